import { component, prefab } from '../testing/builders';
import { classicComponent, classicPrefab, sdkPrefab } from '../testing/source-files';
import { zipOf } from '../testing/zips';
import { expect, FULL_BROWSER, test, testInOwnTab, testOfOwnSet } from './editor';
import { serve } from './local-server';
import { bundle } from './sets';

const sourceZip = (files) => ({
  'mine.zip': zipOf({
    'src/components/text.js': classicComponent('Text'),
    'src/prefabs/good.tsx': sdkPrefab('Good', "import '../shared';"),
    'src/shared.ts': '',
    ...files,
  }),
});

async function openUrl(editor, url) {
  await editor.menu(/^Set:/, 'Open from a URL');
  await editor.type(editor.dialog.getByRole('textbox', { name: 'URL' }), `${url}\n`);
}

test('a source folder opens, and its pop-ups are edited as they were written', async ({
  editor,
  page,
}) => {
  await editor.open('public/starter');
  await editor.selectPrefab('Data table');
  await editor.tab('Pop-up');
  await editor.button('Edit code').click();
  const code = page.getByRole('textbox', { name: 'Pop-up code' });
  await expect(code).toContainText(': BeforeCreateArgs');
  await code.click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(
    '({ components: { Header } }: Args) => <Header title={"Retitled" as string} />',
  );
  await editor.button('Back').click();
  await editor.button('Run it').click();
  await expect(editor.popup.getByRole('heading', { name: 'Retitled' })).toBeVisible();
});

testOfOwnSet(
  'broken files are listed with their lines, and hold up only an export of the whole set',
  async ({ editor, page }) => {
    await editor.open(
      sourceZip({
        'src/prefabs/loop.ts': sdkPrefab('Loop', 'for (;;);'),
        'src/prefabs/typo.js': classicPrefab('Typo', ')'),
      }),
    );
    await editor.button('Show why').click();
    await expect(page.getByRole('list', { name: 'Problems' }).getByRole('listitem')).toHaveText([
      /src\/prefabs\/typo.js, line 5: Syntax error/,
      /src\/prefabs\/loop.ts, line 2: A loop ran/,
    ]);
    expect((await editor.exported()).name).toBe('Good');
    await editor.button('Export').click();
    await editor.radio('Whole set');
    await expect(editor.button('Download')).toBeDisabled();
    await page.keyboard.press('Escape');
    await editor.button('Go on without').click();
    expect(await editor.exported('Whole set')).toHaveLength(1);
  },
);

const HANGS = { 'src/prefabs/hang.ts': sdkPrefab('Hang', 'new Function("for (;;);")();') };

testInOwnTab(
  'a file that hangs the sandbox is left out',
  FULL_BROWSER,
  async ({ editor, page }) => {
    await editor.choose(sourceZip(HANGS));
    await editor.button('Show why').click({ timeout: 40_000 });
    await expect(page.getByText('It never finished')).toBeVisible();
    await expect(editor.field('Name')).toHaveValue('Good');
  },
);

test(
  'opening shows its progress, and Cancel changes nothing',
  FULL_BROWSER,
  async ({ editor, page }) => {
    await editor.choose(sourceZip(HANGS));
    await expect(page.getByText('hang.ts')).toBeVisible();
    await editor.button('Cancel').click();
    await expect(page.locator('iframe[title="Source reader"]')).toHaveCount(0);
    await expect(editor.field('Name')).toHaveValue('Hero banner');
    await expect(editor.dialog).toHaveCount(0);
  },
);

testOfOwnSet(
  'source code reaches neither storage nor the network',
  FULL_BROWSER,
  async ({ editor }) => {
    const server = await serve();
    const attempts = [
      `const x = new XMLHttpRequest(); x.open('GET', '${server.url}', false); x.send()`,
      `importScripts('${server.url}')`,
      "indexedDB.open('prefab-editor')",
    ];
    const keywords = attempts.map(
      (code) => `(() => { try { ${code}; return 'reached'; } catch { return 'refused'; } })()`,
    );
    await editor.open(
      sourceZip({ 'src/prefabs/a.js': classicPrefab('A', `keywords: [${keywords}],`) }),
    );
    expect((await editor.exported()).keywords).toEqual(['refused', 'refused', 'refused']);
    server.close();
    expect(server.requests).toEqual([]);
  },
);

test('pasted text opens apart, with its component names unchecked', async ({ editor }) => {
  await editor.menu(/^Set:/, 'Paste text');
  await editor.dialog
    .getByRole('textbox')
    .fill(sdkPrefab('Pasted', '', "component('Unknown', { options: {} }, [])"));
  await editor.button('Open').click();
  await editor.button('Open apart').click();
  await editor.expectOutline('Unknown');
  expect((await editor.exported()).name).toBe('Pasted');
});

for (const [answer, names, outline] of [
  ['Keep both', ['Extra', 'Sample', 'sample 2'], 'Box'],
  ['Replace', ['Extra', 'sample'], 'Text'],
  ['Skip', ['Extra', 'Sample'], 'Box'],
]) {
  testOfOwnSet(`adding prefabs asks about a name clash: ${answer}`, async ({ editor }) => {
    await editor.open(bundle(prefab([component('Box')])));
    await editor.choose({
      'more.json': [prefab([component('Text')], { name: 'sample' }), prefab([], { name: 'Extra' })],
    });
    await editor.button('Add to this set').click();
    await editor.button(answer).click();
    const rows = editor.library.getByRole('group').getByRole('button');
    await expect(rows).toHaveText(names);
    await rows.nth(1).click();
    await editor.expectOutline(outline);
    await editor.button('Undo').click();
    await expect(rows).toHaveText(['Sample']);
  });
}

testOfOwnSet(
  'a served bundle opens by its URL, though the host hides what it lacks',
  async ({ editor }) => {
    const files = bundle(prefab([component('Box')]));
    const server = await serve(({ url }, response) => {
      const content = files[url.replace('/my-set/', '')];
      if (content) response.setHeader('Access-Control-Allow-Origin', '*');
      response.writeHead(content ? 200 : 404).end(JSON.stringify(content));
    });
    await openUrl(editor, `${server.url}/my-set`);
    await expect(editor.button('Set: my-set')).toBeVisible();
    await editor.expectOutline('Box');
    server.close();
  },
);

testOfOwnSet('a URL that cannot be used says why', async ({ editor }) => {
  const server = await serve(({ url }, response) => {
    if (!url.startsWith('/private')) response.setHeader('Access-Control-Allow-Origin', '*');
    response.writeHead(url.startsWith('/gone') ? 404 : 200).end('<html>');
  });
  const expectRefusal = async (url, message) => {
    await openUrl(editor, url);
    await expect(editor.dialog).toContainText(message);
    await editor.button('OK').click();
  };
  await expectRefusal(
    `${server.url}/private`,
    '/private/prefabs.json: the server refuses to be read from another site',
  );
  await expectRefusal(`${server.url}/gone`, 'the server answered 404');
  await expectRefusal(`${server.url}/page.json`, 'page.json: it holds a web page');
  await expectRefusal('ftp://127.0.0.1/set', 'not a web address');
  server.close();
  await expectRefusal(server.url, 'could not be reached');
});
