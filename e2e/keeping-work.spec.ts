import { readFileSync } from 'node:fs';
import { component, option, prefab } from '../testing/builders';
import { Editor, expect, FULL_BROWSER, test, testOfOwnSet } from './editor';
import { bundle } from './sets';

async function reopen(context) {
  const editor = new Editor(await context.newPage());
  await editor.start();
  return editor;
}

async function downloaded(page, click) {
  const started = page.waitForEvent('download');
  await click();
  return readFileSync(await (await started).path(), 'utf8');
}

/** Keeps the database busy, so that no save gets through before the tab closes. */
const holdStorage = (page) =>
  page.evaluate(async () => {
    const opening = indexedDB.open('prefab-editor');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction('sets', 'readwrite').objectStore('sets');
    const spin = () => (store.count().onsuccess = spin);
    spin();
  });

test(
  'closing the tab keeps an edit that is still being saved, and a name still being typed',
  FULL_BROWSER,
  async ({ editor, context }) => {
    await editor.saved();
    const closing = await reopen(context);
    await holdStorage(closing.page);
    await closing.type(closing.field('Name'), 'Last words');
    await closing.tree.getByRole('treeitem').first().dblclick();
    await closing.page.keyboard.type('Half typed');
    await expect(closing.page.getByText('Saving', { exact: true })).toBeVisible();
    const closed = closing.page.waitForEvent('close');
    await closing.page.close({ runBeforeUnload: true });
    await closed;
    const next = await reopen(context);
    await expect(next.field('Name')).toHaveValue('Last words');
    await expect(next.row('Half typed')).toBeVisible();
  },
);

test('two tabs on two sets both save', async ({ editor, page, context }) => {
  const second = await reopen(context);
  await second.open(bundle(prefab([component('Box')])));
  await editor.type(editor.field('Name'), 'First');
  await second.type(second.field('Name'), 'Second');
  await Promise.all([editor.saved(), second.saved()]);
  await Promise.all([page.reload(), second.page.reload()]);
  await expect(editor.field('Name')).toHaveValue('First');
  await expect(second.field('Name')).toHaveValue('Second');
});

test('full storage says so, offers a download, and saves once there is room', async ({
  editor,
  page,
}) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await editor.type(editor.field('Name'), 'No room');
  await expect(page.getByRole('alert')).toContainText('the browser’s storage is full');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  expect(
    await downloaded(page, () => editor.button('Download a workspace file').click()),
  ).toContain('"No room"');
  await page.evaluate(() => void window.makeRoom());
  await editor.button('Try again').click();
  await editor.saved();
  await page.reload();
  await expect(editor.field('Name')).toHaveValue('No room');
});

test('without any storage the editor works, says so, and offers a download', async ({
  editor,
  page,
}) => {
  const blocking = await page.addInitScript(() => {
    for (const name of window === top ? ['indexedDB', 'localStorage', 'sessionStorage'] : [])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Storage is blocked', 'SecurityError');
        },
      });
  });
  await editor.start();
  await editor.type(editor.field('Name'), 'Nowhere');
  await expect(page.getByRole('alert')).toContainText('Storage is blocked');
  expect(
    await downloaded(page, () => editor.button('Download a workspace file').click()),
  ).toContain('"Nowhere"');
  await blocking.dispose();
});

testOfOwnSet(
  'a panel whose code cannot be loaded says so, and leaves the others usable',
  async ({ editor, page }) => {
    await page.route('**/CodePanel-*.js', (route) => route.abort());
    await editor.open(bundle(prefab([component('Box', { options: [option('note')] })])));
    await editor.row('Box').click();
    await editor.button('Code').click();
    await expect(page.getByText('This panel failed: Its code could not be loaded')).toBeVisible();
    await editor.type(editor.inspector.getByRole('textbox').first(), 'Still here');
    expect(JSON.stringify(await editor.exported())).toContain('Still here');
  },
);

test('a deleted prefab is restored after a reload', async ({ editor, page }) => {
  await expect(editor.tree.getByRole('treeitem').first()).toBeVisible();
  const outline = await editor.outline();
  await editor.menu('Prefab actions', 'Delete prefab');
  await editor.saved();
  await page.reload();
  await editor.menu(/^Set:/, 'Restore…');
  await editor.button('Restore: Hero banner').click();
  await expect(editor.field('Name')).toHaveValue('Hero banner');
  await editor.expectOutline(outline);
  await editor.menu(/^Set:/, 'Restore…');
  await expect(editor.dialog).toContainText('Nothing to restore');
});

test('a set is snapshotted before prefabs are replaced, and before it is deleted', async ({
  editor,
}) => {
  await editor.open(bundle(prefab([component('Box')])));
  await editor.choose({ 'one.json': prefab([component('Text')]) });
  await editor.button('Add to this set').click();
  await editor.button('Replace').click();
  await editor.expectOutline('Text');
  await editor.menu(/^Set:/, 'Delete set');
  await editor.button('Delete set').click();
  await expect(editor.button('Set: Starter set')).toBeVisible();
  for (const [reason, outline] of [
    ['Before prefabs were replaced', 'Box'],
    ['Before it was deleted', 'Text'],
  ]) {
    await editor.menu(/^Set:/, 'Restore…');
    await editor.dialog.locator('.backup', { hasText: reason }).getByRole('button').click();
    await editor.expectOutline(outline);
  }
});

test('a workspace file opens whole in another browser, and a damaged one says where', async ({
  editor,
  page,
  browser,
}) => {
  const fixture = readFileSync('src/editor/storage/fixtures/workspace-1.json', 'utf8');
  const reordered = Object.fromEntries(Object.entries(JSON.parse(fixture)).reverse());
  await editor.choose({ 'renamed (1).json': `\ufeff${JSON.stringify(reordered)}` });
  await editor.expectOutline('Wrapper(Text)');
  const text = await downloaded(page, () => editor.menu(/^Set:/, 'Download a workspace file'));
  expect(JSON.parse(text)).toEqual(JSON.parse(fixture));

  const other = await editor.startAnother(browser);
  await other.choose({ 'a.json': text.replace('"mutedRules":[', '"mutedRules":[1,') });
  await expect(other.dialog).toContainText('a.json: it is damaged at records › 0 › mutedRules');
  await other.button('OK').click();
  await other.choose({ 'a.json': text.replace('"allowsNetwork":false', '"allowsNetwork":true') });
  await expect(
    other.page.getByText('Its network access is off until you turn it on.'),
  ).toBeVisible();
  await other.page.close();
});
