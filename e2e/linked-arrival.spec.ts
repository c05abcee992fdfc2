// A linked set is on screen before its folder has been read whole.
import { PARTLY_READ } from '../src/prefab/checks/file-problem';
import { packJson, unpackJson } from '../src/prefab/common/packed-json';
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

/** Makes the server as slow as it is on a large set, and gives what lets it finish. */
async function holdReading(page) {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  await page.route('**/api/folder', (route) => finished.then(() => route.continue()), { times: 1 });
  await page.route('**/api/start', async (route) => {
    const whole = unpackJson(await (await route.fetch()).json());
    const fileProblems = [{ rule: 'broken-file', file: 'src/prefabs', message: PARTLY_READ }];
    const entries = whole.entries.slice(0, 1);
    await route.fulfill({ json: packJson({ ...whole, entries, fileProblems }) });
  });
  return finish;
}

const reading = (page) => page.getByRole('progressbar', { name: 'Reading the folder' });

test('the first prefabs can be edited at once, and an export waits for the rest', async ({
  browser,
  link,
}) => {
  const { server, read } = await link(FILES);
  const editor = new Editor(await browser.newPage());
  const { page } = editor;
  const finish = await holdReading(page);
  await page.goto(server.url);
  await expect(editor.canvas.getByText('Hello')).toBeVisible();
  await expect(reading(page)).toBeVisible();
  const note = editor.library.getByRole('button', { name: 'Note', exact: true });
  await expect(note).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await editor.row('Text').click();
  await editor.type(editor.field('Words'), 'Early');
  await editor.button('Export').click();
  await expect(editor.dialog).toHaveCount(0);

  finish();
  await expect(editor.dialog).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(note).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(editor.field('Words')).toHaveValue('Early');
  await page.keyboard.press('ControlOrMeta+S');
  await editor.button('Save 1 prefab').click();
  await expect(editor.dialog).toHaveCount(0);
  expect(read('src/prefabs/card.tsx')).toBe(sourceOf('Card', 'Early'));
  await page.close();
});

test('a set whose rest never comes says so, and is not exported as a whole', async ({
  browser,
  link,
}) => {
  const { server } = await link(FILES);
  const editor = new Editor(await browser.newPage());
  const { page } = editor;
  await holdReading(page);
  await page.route('**/api/folder', (route) => route.abort());
  await page.goto(server.url);
  await expect(page.getByRole('alert').filter({ hasText: PARTLY_READ })).toBeVisible();
  await editor.button('Export').click();
  await editor.radio('Whole set');
  await expect(editor.button('Download')).toBeDisabled();
  await page.close();
});

test('the stored set shows while the folder is read, and Ctrl+S waits for what has changed there', async ({
  page,
  link,
}) => {
  const { editor, server, write } = await link(FILES);
  await editor.row('Text').click();
  await editor.type(editor.field('Words'), 'Mine');
  await editor.saved();
  await page.goto('about:blank');
  write('src/components/text.js', classicComponent('Text', '<p>{options.words}!</p>'));
  const finish = await holdReading(page);
  await page.goto(server.url);
  await expect(editor.canvas.getByText('Mine', { exact: true })).toBeVisible();
  await expect(reading(page)).toBeVisible();
  await editor.row('Text').click();
  await page.keyboard.press('ControlOrMeta+S');

  finish();
  await expect(editor.button('Save 1 prefab')).toBeEnabled();
  await expect(editor.canvas.getByText('Mine!')).toBeVisible();
  await expect(reading(page)).toHaveCount(0);
});
