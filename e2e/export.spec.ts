import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { component, option, prefab } from '../testing/builders';
import { expect, test, testOfOwnSet } from './editor';
import { bundle } from './sets';

const filesIn = ({ bytes }) =>
  Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]),
  );

test('the whole set, unedited, is the bundle that was opened', async ({ editor }, {
  outputDir: folder,
}) => {
  execFileSync(
    process.execPath,
    ['bin/prefab-editor.js', 'export', 'public/starter', '--format', 'bundle', '--out', folder],
    { stdio: 'pipe' },
  );
  const fromSource = filesIn(await editor.download('Whole set', 'Bundle'));
  await editor.open(folder);
  const opened = readdirSync(folder).map((name) => [
    name,
    readFileSync(`${folder}/${name}`, 'utf8'),
  ]);
  expect(filesIn(await editor.download('Whole set', 'Bundle'))).toEqual(Object.fromEntries(opened));
  // The browser read the starter's source in its sandbox, and the command line on its own.
  expect(fromSource).toEqual(Object.fromEntries(opened));
});

test('several prefabs export as a bundle, with what their pop-ups clone', async ({
  editor,
  page,
}) => {
  await editor.button('Export').click();
  await editor.radio('Several');
  await editor.radio('Bundle');
  await page.getByRole('checkbox', { name: 'Data table' }).check();
  await editor.button('Include it').click();
  const names = JSON.parse(filesIn(await editor.download())['prefabs.json']).map(
    ({ name }) => name,
  );
  expect(names.sort()).toEqual(['Data table', 'Hero banner', 'Table column']);
});

test('resolved JSON can be copied', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.button('Export').click();
  await editor.button('Copy').click();
  await expect(page.getByText('Copied')).toBeVisible();
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText())).name).toBe(
    'Hero banner',
  );
});

testOfOwnSet(
  'errors block an export, lead to their node, and can be fixed',
  async ({ editor, page }) => {
    const text = component('Text', { stray: true, options: [option('body', { label: '' })] });
    await editor.open(bundle(prefab([component('Box', {}, [text])])));
    await editor.button('Export').click();
    await expect(editor.dialog.getByRole('alert')).toContainText('2 errors block this export');
    await expect(editor.button('Download')).toBeDisabled();

    await editor.dialog.getByRole('button', { name: 'label cannot be empty' }).click();
    await expect(editor.row('Text')).toHaveAttribute('aria-selected', 'true');
    await editor.type(editor.field('Option label'), 'Body');
    await editor.tab('Problems');
    await page
      .getByRole('list', { name: 'Problems' })
      .getByRole('button', { name: 'stray is not allowed' })
      .click();
    await editor.button('Remove stray').click();
    await expect(page.getByText('No problems found')).toBeVisible();
    expect((await editor.exported()).structure[0].descendants).toEqual([
      component('Text', { options: [option('body', { label: 'Body' })] }),
    ]);
  },
);

test('the JSON panel follows edits', async ({ editor, page }) => {
  await editor.tab('JSON');
  await editor.type(editor.field('Name'), 'Renamed');
  await expect(page.getByRole('region', { name: 'JSON', exact: true })).toContainText(
    '"name": "Renamed"',
  );
});

test('source follows edits in the dock, and a whole set’s source opens again', async ({
  editor,
  page,
}) => {
  await editor.tab('Source');
  const source = page.getByRole('region', { name: 'Source', exact: true });
  await expect(source).toContainText('src/prefabs/heroBanner.tsx');
  await editor.radio('Classic');
  await editor.type(editor.field('Name'), 'It’s new');
  await page.keyboard.press('Tab');
  await expect(source).toContainText("name: 'It’s new'");

  const { name, bytes } = await editor.download('Whole set', 'SDK source');
  await editor.open({ [name]: bytes });
  await editor.selectPrefab('It’s new');
  await expect(editor.canvas.getByRole('button').first()).toBeVisible();
});
