import { readFileSync } from 'node:fs';
import { component, prefab } from '../testing/builders';
import { Editor, expect, test, valueOf } from './editor';
import { bundle } from './sets';

const fixtureOf = (number) =>
  JSON.parse(readFileSync(`src/editor/storage/fixtures/format-${number}.json`, 'utf8'));
const FORMAT_1 = fixtureOf(1);

const store = (page, stores) =>
  page.evaluate(async (entries) => {
    const opening = indexedDB.open('prefab-editor');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(Object.keys(entries), 'readwrite');
    for (const [name, rows] of Object.entries(entries)) {
      for (const [key, value] of rows) transaction.objectStore(name).put(value, key);
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, stores);

test('edits, and undone edits, are there after a reload', async ({ editor, page }) => {
  await editor.selectPrefab('Feature card');
  await editor.type(editor.field('Name'), 'Kept card');
  await editor.tab('Palette');
  await editor.tile('Divider').click();
  await editor.tile('Image').click();
  await editor.button('Undo').click();
  const outline = await editor.outline();
  expect(outline).toMatch(/Divider$/);
  await editor.saved();
  await page.reload();
  await expect(editor.field('Name')).toHaveValue('Kept card');
  await editor.expectOutline(outline);
});

test('opening another set keeps the first, with its edits', async ({ editor }) => {
  await editor.type(editor.field('Name'), 'Mine');
  await editor.open(bundle(prefab([component('Box')])));
  await editor.menu(/^Set:/, /^Starter set/);
  await expect(editor.library.getByRole('button', { name: 'Mine' })).toBeAttached();
});

test('a dropped folder opens', async ({ editor, page }) => {
  const session = await page.context().newCDPSession(page);
  const data = {
    items: [],
    files: [`${process.cwd()}/public/starter`],
    dragOperationsMask: 1,
  };
  const send = (type) => session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await send('dragEnter');
  await send('dragOver');
  await expect(page.getByText('Drop to open')).toBeVisible();
  await send('dragOver');
  await send('drop');
  await expect(page.getByText('Opened 45 prefabs')).toBeVisible();
  await expect(editor.button('Set: starter')).toBeVisible();
});

test('a file that cannot be read is named with its cause, and changes nothing', async ({
  editor,
}) => {
  const before = await editor.outline();
  await editor.choose({ ...bundle(), 'prefabs.json': '[{"name": "Cut' });
  await expect(editor.dialog).toContainText(
    'prefabs.json, line 1, column 11: it ends in the middle of the JSON',
  );
  await editor.button('OK').click();
  await editor.expectOutline(before);
  await expect(editor.button('Set: Starter set')).toBeVisible();
});

for (const number of [1, 2])
  test(`stored format ${number} opens whole`, async ({ editor, page }) => {
    await store(page, fixtureOf(number));
    await editor.menu(/^Set:/, 'Stored set');
    await editor.expectOutline('Wrapper(Text)');
    const result = await editor.exported();
    expect(Object.keys(result)).toEqual(['name', 'structure', 'icon', 'category']);
    expect(valueOf(result.structure[0].descendants[0], 'content')).toBe('Still here');
  });

test('last edits, preferences and the last place, of format 1, are taken in', async ({
  editor,
  page,
}) => {
  await store(page, FORMAT_1);
  for (const [key, name] of [
    ['last-edits:1:fixture', 'last-edits'],
    ['preferences:1', 'preferences'],
    ['place:1', 'place'],
  ]) {
    const text = readFileSync(`src/editor/storage/fixtures/${name}-1.json`, 'utf8');
    await page.evaluate((entry) => localStorage.setItem(...entry), [`prefab-editor:${key}`, text]);
  }
  await page.evaluate(() => sessionStorage.clear());
  await editor.start();
  await expect(editor.field('Name')).toHaveValue('Kept at the last moment');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect((await editor.inspector.boundingBox()).width).toBe(400);
});

for (const [what, change, message] of [
  [
    'from a newer version',
    { sets: [['fixture', { ...FORMAT_1.sets[0][1], format: 999 }]] },
    'newer Prefab Editor',
  ],
  ['that lacks a record', { records: FORMAT_1.records.slice(0, -1) }, 'damaged'],
]) {
  test(`a stored set ${what} is reported and kept`, async ({ editor, page }) => {
    await store(page, { ...FORMAT_1, ...change });
    await editor.menu(/^Set:/, 'Stored set');
    await expect(editor.dialog).toContainText(message);
    await editor.button('OK').click();
    await editor.button('Set: Starter set').click();
    await expect(page.getByRole('menuitem', { name: 'Stored set' })).toBeVisible();
  });
}

test('a second tab cannot overwrite the first one’s work, and can keep its own', async ({
  editor,
  page,
  context,
}) => {
  const second = new Editor(await context.newPage());
  await second.start();
  await editor.type(editor.field('Name'), 'First');
  await editor.saved();
  await second.type(second.field('Name'), 'Second');
  await second.button('Keep mine as a copy').click();
  await expect(second.button('Set: Starter set copy')).toBeVisible();
  await expect(second.field('Name')).toHaveValue('Second');
  await page.reload();
  await expect(editor.field('Name')).toHaveValue('First');
});
