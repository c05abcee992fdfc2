// A linked set comes on screen only when it is whole, and up to date with its folder.
import { packJson, unpackJson } from '../src/prefab/common/packed-json';
import { writeFolder } from '../testing/folders';
import { classicComponent, sdkPrefab } from '../testing/source-files';
import { Editor, expect } from './editor';
import { test } from './linking';

const sourceOf = (name, words) =>
  sdkPrefab(
    name,
    '',
    `component('Text', { options: { words: text('Words', { value: '${words}' }) } }, [])`,
  );
const FILES = {
  'src/prefabs/card.tsx': sourceOf('Card', 'Hello'),
  'src/prefabs/note.tsx': sourceOf('Note', 'Aside'),
  'src/components/text.js': classicComponent('Text', '<p>{options.words}</p>'),
};

/** Makes the server seem as slow as it is on a large set. Returns what lets it finish. */
async function holdReading(page) {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  await page.route(/api\/(start|folder)$/, (route) => finished.then(() => route.continue()));
  let link;
  await page.route('**/api/link', async (route) => {
    link ??= unpackJson(await (await route.fetch()).json());
    const progress = { done: 1, total: 2, file: 'src/prefabs/note.tsx' };
    await route.fulfill({ json: packJson({ ...link, progress }) });
  });
  return finish;
}

async function expectOnlyProgress({ page, library }) {
  await expect(page.getByRole('progressbar', { name: 'Opening set' })).toHaveAttribute(
    'value',
    '1',
  );
  await expect(page.getByText('note.tsx')).toBeVisible();
  await expect(library).toHaveCount(0);
}

/** Opens the address in a tab, whose reading then lasts until `finish` is called. */
async function openWhileReading(page, url) {
  const editor = new Editor(page);
  const finish = await holdReading(page);
  await page.goto(url);
  await expectOnlyProgress(editor);
  return { editor, finish };
}

test('a folder shows its progress until it is whole, and Cancel leads to another set', async ({
  page,
  folder,
}) => {
  writeFolder(folder.root, Object.entries(FILES));
  const { editor, finish } = await openWhileReading(page, (await folder.serve()).url);
  await editor.button('Cancel').click();
  await expect(editor.button('Set: Starter set')).toBeVisible();

  await page.reload();
  await expectOnlyProgress(editor);
  finish();
  await expect(editor.library.getByRole('group').getByRole('button')).toHaveText(['Card', 'Note']);
  await expect(editor.button('Changes')).toBeVisible();
});

test('a stored set first takes over what has changed in its folder, also from the set menu', async ({
  page,
  link,
}) => {
  const { editor, server, read, write } = await link(FILES);
  await editor.row('Text').click();
  await editor.type(editor.field('Words'), 'Mine');
  await editor.saved();
  await page.goto('about:blank');
  write('src/components/text.js', classicComponent('Text', '<p>{options.words}!</p>'));
  const { finish } = await openWhileReading(page, server.url);
  finish();
  await expect(editor.canvas.getByText('Mine!')).toBeVisible();

  await editor.menu(/^Set:/, 'New copy of the starter set');
  await expect(editor.button('Set: Starter set')).toBeVisible();
  write('src/prefabs/zed.tsx', sourceOf('Zed', 'New'));
  await editor.menu(/^Set:/, /^set/);
  await expect(editor.button('Zed')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await editor.button('Save 1 prefab').click();
  await expect.poll(() => read('src/prefabs/card.tsx')).toBe(sourceOf('Card', 'Mine'));
});

test('a stored set whose folder cannot be reached opens, says so, and can be saved once it can', async ({
  page,
  link,
}) => {
  const { editor } = await link(FILES);
  await page.route('**/api/folder', (route) => route.abort());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('prefab-editor has stopped');
  await expect(editor.canvas.getByText('Hello')).toBeVisible();
  await expect(editor.button('Changes')).toHaveCount(0);
  await page.unrouteAll();
  await expect(editor.button('Changes')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('two tabs that wait for the first reading both get a set that keeps its edits', async ({
  page,
  context,
  folder,
}) => {
  writeFolder(folder.root, Object.entries(FILES));
  const { url } = await folder.serve();
  const tabs = [
    await openWhileReading(page, url),
    await openWhileReading(await context.newPage(), url),
  ];
  for (const { finish } of tabs) finish();
  for (const { editor } of tabs) await editor.saved();
  const second = tabs[1].editor;
  await second.type(second.field('Name'), 'Kept');
  await second.saved();
  await second.page.reload();
  await expect(second.field('Name')).toHaveValue('Kept');
});

test('a command that stops during the first reading is named as the cause', async ({
  page,
  folder,
}) => {
  writeFolder(folder.root, Object.entries(FILES));
  const server = await folder.serve();
  const { editor, finish } = await openWhileReading(page, server.url);
  await server.stop();
  finish();
  await expect(page.getByText('No set is open')).toBeVisible();
  await expect(editor.dialog).toContainText('set: prefab-editor has stopped.');
});
