// Editing the code of components and global interactions, and what goes wrong in it.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { component, prefab } from '../testing/builders';
import { writeFolder } from '../testing/folders';
import { classicComponent, classicPrefab, sdkPrefab } from '../testing/source-files';
import { expectAccessibleInBothThemes } from './axe';
import { canvasSet, leaf } from './canvas-set';
import { expect, testOfOwnSet as inBrowser } from './editor';
import { test } from './linking';

const [GREETING, CARD, SHOUT] = [
  'src/components/greeting.js',
  'src/prefabs/card.tsx',
  'src/interactions/shout.ts',
];
const GREETING_CODE = classicComponent(
  'Greeting',
  `(() => {
    // In the author’s   own layout
    let words = options.words;
    const press = () => B.triggerEvent('onPress');
    return <button onClick={press}>{words}</button>;
  })()`,
);
const cardNamed = (name) =>
  sdkPrefab(
    name,
    '',
    "component('Greeting', { options: { words: text('Words', { value: 'Hello' }) } }, [])",
  );
const FILES = {
  [GREETING]: GREETING_CODE,
  [CARD]: cardNamed('Card'),
  'src/prefabs/other.tsx': cardNamed('Other'),
};
const LOUD = "if (options.loud) words += '!';";

const save = async (editor, label) => {
  await editor.page.keyboard.press('ControlOrMeta+S');
  await editor.button(label).click();
  await expect(editor.dialog).toHaveCount(0);
};

test('an option and the line that reads it are typed, undone, kept and saved as those lines', async ({
  page,
  link,
}) => {
  const onWindows = (text) => text.replaceAll('\n', '\r\n');
  const { editor, read, write } = await link({ ...FILES, [GREETING]: onWindows(GREETING_CODE) });
  const drawn = editor.canvas.getByRole('button');
  await editor.row('Greeting').click();
  await editor.button('Code').click();
  await editor.button('Used by 2 prefabs').click();
  await expect(page.getByRole('option')).toHaveText([/^Card/, /^Other/]);
  await page.keyboard.press('Escape');

  await editor.typeAfter('let words', '\nB.useT');
  await expect(page.getByRole('option', { name: 'useText' })).toBeVisible();
  await page.keyboard.press('Shift+Home');
  await page.keyboard.type('if (options.');
  await expect(page.getByRole('option')).toHaveText([/^words/]);
  await expect(page.getByRole('alert')).toContainText('Line 9: Syntax error');
  await expect(editor.code.locator('.cm-lintRange-error')).toHaveText('if (options.)');
  await expect(drawn).toHaveText('Hello');

  await page.keyboard.type(LOUD.slice('if (options.'.length));
  await expect(editor.button('Add loud as Toggle')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'component code');
  await editor.button('Add loud as Toggle').click();
  await page.getByRole('switch', { name: 'Loud' }).click();
  await expect(drawn).toHaveText('Hello!');

  await editor.saved();
  await page.reload();
  await expect(drawn).toHaveText('Hello!');
  await page.keyboard.press('c');
  await editor.typeAfter('options.loud', ' words = nowhere;');
  await expect(editor.faults).toContainText(
    'line 9: ReferenceError: nowhere is not defined. Its last good version is drawn.',
  );
  await expect(drawn).toHaveText('Hello!');
  await expect(async () => {
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(editor.button('Undo')).toBeDisabled({ timeout: 200 });
  }).toPass();
  await expect(editor.faults).toHaveCount(0);

  write(GREETING, onWindows(GREETING_CODE.replace('HORIZONTAL', 'VERTICAL')));
  await editor.button('Keep both').click();
  await save(editor, 'Save 1 prefab and 1 component');
  expect(read(GREETING)).toBe(
    onWindows(
      GREETING_CODE.replace('HORIZONTAL', 'VERTICAL').replace('words;', `words;\n    ${LOUD}`),
    ),
  );
  expect(read(CARD)).toContain("loud: toggle('Loud', { value: true })");
  write(GREETING, GREETING_CODE.replace('{words}', 'From disk'));
  await expect(editor.code).toContainText('From disk');
  await expect(drawn).toHaveText('From disk');
  await expect(editor.button('Changes')).toBeVisible();
});

test('a throw in drawing, an effect, a handler or an interaction leads to its line', async ({
  page,
  link,
}) => {
  const node = (name) =>
    `{ name: '${name}', ref: { id: '#${name}' }, options: [], descendants: [] }`;
  const wiring =
    "interactions: [{ name: 'shout', type: 'Global', sourceEvent: 'onPress', parameters: [], ref: { sourceComponentId: '#Presser' } }],";
  const { editor } = await link({
    'dist/bundle.js': 'window.Other = {};',
    'src/components/material.js': classicComponent(
      'Material',
      '(() => {\nconst { Button } = window.MaterialUI.Core;\nreturn <Button />;\n})()',
    ),
    'src/components/hooked.js': classicComponent(
      'Hooked',
      '(() => {\n\nuseEffect(() => void options.a.b, []);\nreturn <p />;\n})()',
    ),
    'src/components/presser.js': classicComponent(
      'Presser',
      "(\n<button onClick={() => {\nB.triggerEvent('onPress');\nthrow new Error('Ouch');\n}}>Press</button>\n)",
    ),
    [SHOUT]: "// Loudly\nfunction shout(): string {\n  throw new Error('Hoarse');\n}\n",
    'src/prefabs/all.js': classicPrefab('All', wiring).replace(
      'structure: []',
      `structure: [${['Material', 'Hooked', 'Presser'].map(node)}]`,
    ),
  });
  const activeLine = editor.code.locator('.cm-activeLine');
  await expect(editor.canvas.getByRole('alert')).toHaveText([
    /Material failed: window.MaterialUI is missing: the set’s bundle does not define it.*material.js, line 7/,
    /Hooked failed: TypeError.*hooked.js, line 8/,
  ]);
  await editor.button('And 1 more').click();
  await editor.button('src/components/hooked.js, line 8').click();
  await expect(activeLine).toContainText('useEffect');

  await editor.radio('Play');
  await editor.play.getByRole('button').press('Enter');
  const timeline = page.getByRole('list', { name: 'Timeline' });
  await timeline.getByRole('button', { name: 'src/components/presser.js, line 9' }).click();
  await expect(activeLine).toContainText('Ouch');
  await timeline.getByRole('button', { name: `${SHOUT}, line 3` }).click();
  await expect(activeLine).toContainText('Hoarse');
  await editor.typeAfter('function shout', " throw new Error('Changed');");
  await expect(async () => {
    await editor.play.getByRole('button').press('Enter');
    await expect(timeline).toContainText(`shout failed. Changed ${SHOUT}, line 2`, {
      timeout: 500,
    });
  }).toPass();
});

test('a new set in a folder gets its first component, which is saved only with its prefab', async ({
  page,
  link,
}) => {
  const { editor, root, read } = await link({}, { flags: ['--new'] });
  await editor.button('New component…').click();
  await editor.type(page.getByRole('textbox', { name: 'Name' }), 'Star rating\n');
  await expect(editor.canvas.getByText('Star rating')).toBeVisible();
  await expect(editor.code).toBeFocused();
  await page.keyboard.press('ControlOrMeta+S');
  await page.getByRole('checkbox', { name: 'Save starRating.js' }).uncheck();
  await expect(editor.dialog).toContainText('It is saved together with the code of StarRating');
  await page.getByRole('checkbox', { name: 'Save starRating.js' }).check();
  await editor.button('Save 1 prefab and 1 component').click();
  await expect(editor.toast('Saved')).toBeVisible();
  expect(read('src/components/starRating.js')).toContain("name: 'StarRating'");
  expect(
    execFileSync(process.execPath, ['bin/prefab-editor.js', 'check', root], { encoding: 'utf8' }),
  ).toBe('1 prefab: 0 errors, 0 warnings.\n');
  await editor.button('Undo').click();
  await save(editor, 'Save 1 prefab and 1 component');
  expect(() => read('src/components/starRating.js')).toThrow('ENOENT');
});

inBrowser(
  'without a linked folder, code leaves as a patch or in an export',
  async ({ editor, page }) => {
    const root = writeFolder(test.info().outputPath('set'), Object.entries(FILES));
    await editor.open(root);
    await editor.row('Greeting').click();
    await editor.button('Code').click();
    await editor.typeAfter('let words', ' words += 1;');
    await expect(editor.canvas.getByRole('button')).toHaveText('Hello1');
    await page.keyboard.press('ControlOrMeta+S');
    const started = page.waitForEvent('download');
    await editor.button('Download patch').click();
    writeFileSync(join(root, 'a.patch'), readFileSync(await (await started).path()));
    execFileSync('git', ['apply', 'a.patch'], {
      cwd: root,
      env: { ...process.env, GIT_CEILING_DIRECTORIES: join(root, '..') },
    });
    expect(readFileSync(join(root, GREETING), 'utf8')).toBe(
      GREETING_CODE.replace('words;', 'words; words += 1;'),
    );
    await editor.button('Mark as applied').click();
    await expect(editor.button('Changes')).toBeVisible();
    await expect(editor.canvas.getByRole('button')).toHaveText('Hello1');

    await editor.typeAfter('let words', ' const = 2;');
    await editor.button('Close the code').click();
    await expect(page.getByRole('tab', { name: /Problems/ })).toContainText('1 error');
    await editor.button('Undo').click();
    await expect(editor.code).toContainText('words += 1;');

    await editor.open(
      canvasSet(
        prefab([component('Built')]),
        leaf('Built', '(() => {\n  return <p>{options.a.b}</p>;\n})()'),
      ),
    );
    await editor.button('line 2 of its jsx').click();
    await expect(editor.code.locator('.cm-activeLine')).toContainText('options.a.b');
    await editor.typeAfter('jsx: (() => {', " return   'Mended';");
    await expect(editor.canvas.getByText('Mended')).toBeVisible();
    const { bytes } = await editor.download('Whole set', 'SDK source');
    expect(strFromU8(unzipSync(bytes)['src/components/built.js'])).toContain("return   'Mended';");

    await editor.menu(/^Set:/, 'New set');
    await editor.type(page.getByRole('textbox', { name: 'Name' }), 'Mine\n');
    await expect(editor.button('New component…')).toBeVisible();
  },
);
