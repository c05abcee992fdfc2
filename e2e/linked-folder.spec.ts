import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { classicComponent, sdkPrefab } from '../testing/source-files';
import { expectAccessibleInBothThemes } from './axe';
import { Editor, expect } from './editor';
import { test as base } from './linking';

const [CARD, NOTE, TEXT] = [
  'src/prefabs/card.tsx',
  'src/prefabs/note.tsx',
  'src/components/text.js',
];
const sourceOf = (name, words) =>
  sdkPrefab(
    name,
    '// By hand',
    `component('Text', { options: { words: text('Words', { value: '${words}' }) } }, [])`,
  );
const textWith = (mark) => classicComponent('Text', `<p>{options.words}${mark}</p>`);

const test = base.extend({
  linked: async ({ page, link }, use) => {
    const linked = await link({
      [CARD]: sourceOf('Card', 'Hello'),
      [NOTE]: sourceOf('Note', 'Aside'),
      [TEXT]: textWith(''),
    });
    await linked.editor.row('Text').click();
    const saveButton = page.getByRole('button', { name: /^Changes/ });
    await use({ ...linked, saveButton, words: linked.editor.field('Words') });
  },
});

test('a saved file shows up, and the selection and other edits stay', async ({ page, linked }) => {
  const { editor, root, write, words, saveButton } = linked;
  expect(page.url()).not.toContain('token');
  await editor.selectPrefab('Note');
  await editor.row('Text').click();
  await editor.type(words, 'Mine');
  await editor.selectPrefab('Card');
  await editor.row('Text').click();

  write(CARD, sourceOf('Card', 'From disk'));
  await expect(words).toHaveValue('From disk');
  write(TEXT, textWith('!'));
  await expect(editor.canvas.getByText('From disk!')).toBeVisible();
  write(CARD, 'export default (');
  await expect(page.getByRole('alert')).toContainText('1 file of this set could not be read');
  await expect(words).toHaveValue('From disk');
  write(CARD, sourceOf('Card', 'Fixed'));
  await expect(words).toHaveValue('Fixed');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await editor.expectSelected('Text');

  await editor.saved();
  await page.reload();
  await expect(saveButton).toHaveText('Changes 1');
  renameSync(join(root, CARD), join(root, 'src/prefabs/moved.tsx'));
  write('src/prefabs/extra.tsx', sourceOf('Extra', 'More'));
  await editor.selectPrefab('Extra');
  await editor.selectPrefab('Note');
  await expect(editor.canvas.getByText('Mine!')).toBeVisible();
  await expect(editor.library.getByRole('button', { name: 'Card', exact: true })).toHaveCount(1);
});

test('undo takes back the user’s own edit, never a change from disk', async ({ page, linked }) => {
  const { editor, write, words, saveButton } = linked;
  await editor.type(words, 'Mine');
  write(NOTE, sourceOf('Note', 'Changed'));
  write('src/prefabs/zed.tsx', sourceOf('Zed', 'New'));
  await expect(editor.library.getByRole('button', { name: 'Zed' })).toBeVisible();
  await editor.button('Undo').click();
  await expect(words).toHaveValue('Hello');
  await expect(editor.button('Undo')).toBeDisabled();
  await expect(saveButton).toHaveText('Changes');

  await editor.button('Redo').click();
  write(CARD, sourceOf('Card', 'Theirs'));
  await expect(page.getByRole('alert')).toContainText('has changed on disk');
  await editor.button('Undo').click();
  await expect(words).toHaveValue('Theirs');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await editor.radio('Play');
  write(CARD, sourceOf('Card', 'Played'));
  await expect(editor.play.getByText('Played')).toBeVisible();
  write(TEXT, textWith('!'));
  await expect(editor.play.getByText('Played!')).toBeVisible();
});

test('a pop-up’s design outlasts its file going away and coming back, and reaches a colleague', async ({
  linked,
  browser,
}) => {
  const { editor, root, write, read, saveButton, server } = linked;
  const card = editor.library.getByRole('button', { name: 'Card', exact: true });
  await card.click();
  await editor.tab('Pop-up');
  await editor.button('Design one').click();
  await editor.button('Back').click();
  await saveButton.click();
  await editor.button('Save 1 prefab and 1 shared file').click();
  await expect(editor.dialog).toHaveCount(0);
  const saved = read(CARD);
  rmSync(join(root, CARD));
  await expect(card).toHaveCount(0);
  write(CARD, saved);
  await card.click();
  await expect(editor.button('Edit design')).toBeVisible();
  await expect(saveButton).toHaveText('Changes');

  const colleague = new Editor(await browser.newPage());
  await colleague.start(server.url);
  await colleague.selectPrefab('Card');
  await colleague.tab('Pop-up');
  await expect(colleague.button('Edit design')).toBeVisible();
  await expect(colleague.button('Changes')).toBeVisible();
  await colleague.page.close();
});

test('saving shows a diff, touches only what was edited, and keeps a copy', async ({
  page,
  linked,
}) => {
  const { editor, root, read, words, saveButton } = linked;
  await editor.type(words, 'It’s `mine`');
  await saveButton.click();
  await expect(editor.dialog.getByRole('checkbox')).toHaveCount(1);
  await expect(editor.dialog.locator('[data-kind="added"]')).toContainText(['It’s `mine`']);
  expect(read(CARD)).toBe(sourceOf('Card', 'Hello'));
  await expectAccessibleInBothThemes(page, 'save');
  await editor.button('Save 1 prefab').click();
  await expect(saveButton).toHaveText('Changes');
  expect(read(CARD)).toBe(sourceOf('Card', 'It’s `mine`'));
  expect(read(NOTE)).toBe(sourceOf('Note', 'Aside'));
  const [backup] = readdirSync(join(root, '.prefab-editor/backups'));
  expect(read(`.prefab-editor/backups/${backup}/${CARD}`)).toBe(sourceOf('Card', 'Hello'));

  await editor.library
    .getByRole('button', { name: 'Card', exact: true })
    .click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Duplicate prefab' }).click();
  await editor.library
    .getByRole('button', { name: 'Card', exact: true })
    .click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete prefab' }).click();
  await saveButton.click();
  await editor.button('Save 2 prefabs').click();
  await expect(editor.dialog).toHaveCount(0);
  expect(readdirSync(join(root, 'src/prefabs'))).toEqual(['cardCopy.tsx', 'note.tsx']);
  expect(read('src/prefabs/cardCopy.tsx')).toContain('It’s `mine`');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a change on both sides is asked about, and nothing is overwritten unseen', async ({
  page,
  linked,
}) => {
  const { editor, root, write, read, words, saveButton } = linked;
  await editor.type(words, 'Mine');
  write(CARD, sourceOf('Card', 'Theirs'));
  await expect(page.getByRole('alert')).toContainText(
    `${CARD} or a file that it imports has changed on disk`,
  );
  await expect(words).toHaveValue('Mine');
  await expectAccessibleInBothThemes(page, 'conflict');
  await editor.button('Take the folder’s').click();
  await expect(words).toHaveValue('Theirs');
  await editor.button('Undo').click();
  await expect(words).toHaveValue('Mine');

  rmSync(join(root, CARD));
  await expect(page.getByRole('alert')).toContainText('has been removed on disk');
  write(CARD, sourceOf('Card', 'Theirs again'));
  await expect(page.getByRole('alert')).toContainText('has changed on disk');
  await editor.button('Keep mine').click();
  await saveButton.click();
  await expect(editor.dialog).toContainText('Theirs again');
  write(CARD, `// A late thought\n${sourceOf('Card', 'Theirs again')}`);
  await expect(editor.dialog).toContainText('A late thought');
  await editor.button('Save 1 prefab').click();
  await expect.poll(() => read(CARD)).toBe(`// A late thought\n${sourceOf('Card', 'Mine')}`);
});

test('the Page Builder gets each edit, and the last good bundle while there are errors', async ({
  page,
  linked,
}) => {
  const { editor, write, words, server } = linked;
  await editor.button('Serve to the Page Builder').click();
  await expect(page.getByRole('textbox', { name: 'Port' })).toHaveValue('5002');
  await editor.type(page.getByRole('textbox', { name: 'Port' }), '0');
  await expectAccessibleInBothThemes(page, 'serve');
  await editor.button('Start serving').click();
  const url = await page.getByRole('textbox', { name: 'Address' }).inputValue();
  await editor.button('Done').click();
  const served = async () => (await fetch(`${url}/prefabs.json`)).text();

  await editor.type(words, 'Live');
  await expect.poll(served).toContain('"Live"');
  write(NOTE, sourceOf('Note', 'Aside').replace("'Text'", "'Nope'"));
  await expect(page.getByText('the Page Builder gets the last good bundle')).toBeVisible();
  await editor.type(words, 'Held back');
  expect(await served()).toContain('"Live"');
  write(NOTE, sourceOf('Note', 'Aside'));
  await expect.poll(served).toContain('"Held back"');

  await server.stop();
  await expect(page.getByRole('alert')).toContainText('prefab-editor has stopped');
});

test('a file that the vendor’s build refuses is fixed on disk', async ({ linked }) => {
  const { editor, write, read } = linked;
  write(TEXT, `// Mine\n${textWith('')}`);
  await expect(editor.page.getByRole('tab', { name: 'Problems' })).toContainText('1 error');
  await editor.tab('Problems');
  await editor.button('Move it inside').click();
  await expect(editor.page.getByText('No problems found.')).toBeVisible();
  expect(read(TEXT)).toBe(textWith('').replace('\n', '\n  // Mine\n'));
});
