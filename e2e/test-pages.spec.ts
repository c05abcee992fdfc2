import { cpSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { ADD_ON_FILES, AMOUNT_FILE, amountPrefab } from '../testing/add-on-set';
import { writeFolder } from '../testing/folders';
import { sdkPrefab } from '../testing/source-files';
import { expectAccessibleInBothThemes } from './axe';
import { Editor, expect, test, valueOf } from './editor';
import { test as linking } from './linking';

const PAGE_FILE = 'prefab-editor/pages/amount.json';

const withAddOn = linking.extend({
  addOn: async ({ page, folder }, use) => {
    writeFolder(folder.root, Object.entries(ADD_ON_FILES));
    const base = join(folder.scratch, 'base');
    cpSync('public/starter/src', join(base, 'src'), { recursive: true });
    const link = async (...flags) => (await folder.serve({ flags })).url;
    await use({ ...folder, editor: new Editor(page), base, link });
  },
});

const notices = ({ page }) => page.getByRole('group', { name: 'State of the page' });
const selectPage = ({ page }) => page.getByRole('button', { name: /^Settings of/ }).click();

async function drop(editor, name) {
  await editor.tab('Palette');
  await editor.tile(name, /This set|Base|Starter/).click();
}

async function dropAmountInForm(editor) {
  await editor.selectPrefab('Amount');
  await editor.radio('Test drop');
  await editor.pick('Property', /^Quantity/, editor.popup);
  await editor.popup.getByRole('checkbox').click();
  await editor.savePopup();
  await expect(editor.canvas.getByText('QUANTITY in pieces')).toBeVisible();
}

async function submitOrder(editor, label) {
  await editor.radio('Play');
  await editor.play.getByLabel('Reference').fill('R-16');
  await editor.play.getByLabel(label).fill('7');
  await editor.page.keyboard.press('Enter');
  await expect(editor.play.getByText('The record has been created.')).toBeVisible();
  await editor.inspector.getByText('Action “Create order”: done').click();
  await expect(editor.inspector.getByText(/INSERT INTO/)).toContainText(/"R-16",7\b/);
}

async function save(editor, what) {
  await editor.page.getByRole('button', { name: /^Changes/ }).click();
  await editor.button(`Save ${what}`).click();
  await expect(editor.toast(`Saved ${what}`)).toBeVisible();
}

withAddOn(
  'an add-on is tried on its base, kept as a page, followed on disk and shared',
  async ({ addOn, page, browser }) => {
    withAddOn.slow();
    const { editor, base, link, write, read } = addOn;
    await editor.start(await link('--base', base));
    await dropAmountInForm(editor);
    await expect(page.getByRole('combobox', { name: 'Where it is dropped' })).toHaveText(
      'In a form',
    );
    await editor.type(editor.field('Note'), '(boxed)');

    // The palette adds to the result, and never to the prefab.
    await selectPage(editor);
    await drop(editor, 'Spoiler');
    await editor.menu('Keep', 'As a test page');
    await expect(editor.toast('Kept as the test page “Amount”')).toBeVisible();
    await editor.tab('Palette');
    await editor.tile('Text', /Base: base/).scrollIntoViewIfNeeded();
    await editor.drag(editor.tile('Text', /Base/), editor.row('Spoiler'));
    await editor.type(editor.field('Content'), 'The butler');
    await editor.tile('Button', /Base/).scrollIntoViewIfNeeded();
    await editor.drag(editor.tile('Button', /Base/), editor.row('Spoiler'), 0.1, 20);
    const outline =
      'ActionForm(TextInput Amount Button Success message Error message) Button Spoiler(Text)';
    await editor.expectOutline(outline);
    await page.keyboard.press('ControlOrMeta+Z');
    await editor.expectOutline(outline.replace(') Button ', ') '));
    await page.keyboard.press('ControlOrMeta+Shift+Z');

    await editor.button('Interactions').first().click();
    await editor.button('Add an interaction').click();
    await editor.pick('When', 'Button (2)');
    await editor.pick('Then', 'Call Reveal on Spoiler');
    await expectAccessibleInBothThemes(page);
    await submitOrder(editor, 'QUANTITY');

    // A new default, and a pop-up that asks in other words and writes another label.
    write(
      AMOUNT_FILE,
      amountPrefab({ unit: 'crates', field: 'Stored in', label: "'Our ' + property.label" }),
    );
    await expect(editor.play.getByText('OUR QUANTITY in crates (boxed)')).toBeVisible();
    await editor.radio('Build');
    await expect(editor.canvas.getByText('OUR QUANTITY in crates (boxed)')).toBeVisible();
    await editor.expectOutline(outline);

    await editor.menu(/^Set:/, 'Base set');
    await editor.button('Keep it in the settings').click();
    await editor.button('Done').click();
    await save(editor, '2 shared files');
    expect(JSON.parse(read('prefab-editor/settings.json'))).toEqual({
      format: 1,
      base: { path: '../base' },
    });
    expect(JSON.parse(read(PAGE_FILE)).changes).toEqual([
      { node: 'amount.amount', values: { note: '(boxed)' } },
      { node: 'text.text', values: { content: ['The butler'] } },
    ]);
    expect(existsSync(join(base, 'prefab-editor'))).toBe(false);

    await editor.button('Export').click();
    const exported = await editor.exported('Whole set');
    expect(exported.map(({ name }) => name)).toEqual(['Amount', 'Spoiler', 'Tally']);
    expect(valueOf(exported[0].structure[0], 'note')).toBe('');

    const colleague = new Editor(await browser.newPage());
    await colleague.start(await link());
    await colleague.openTestPage('Amount');
    await colleague.expectOutline(outline);
    await submitOrder(colleague, 'OUR QUANTITY in crates (boxed)');
    await expect(colleague.play.getByText('The butler')).toBeHidden();
    await colleague.play.getByRole('button', { name: 'Button' }).press('Enter');
    await expect(colleague.play.getByText('The butler')).toBeVisible();
    await expect(colleague.button('Changes')).toBeVisible();
    await colleague.page.close();
  },
);

withAddOn(
  'a page keeps its last result, and says why, when it cannot follow',
  async ({ addOn, page }) => {
    withAddOn.slow();
    const { editor, base, link, write, read } = addOn;
    write('prefab-editor/settings.json', '{ "format": 1, "base": { "path": "../base" } }');
    await editor.start(await link());
    await dropAmountInForm(editor);
    await editor.type(editor.field('Unit'), 'jars');
    await editor.menu('Keep', 'As a test page');
    const last = editor.canvas.getByText('QUANTITY in jars');

    write(AMOUNT_FILE, amountPrefab({ more: 'missing();' }));
    await expect(notices(editor)).toContainText(
      /“Amount” keeps its last result.*missing is not defined/,
    );
    await expect(last).toBeVisible();
    write(AMOUNT_FILE, amountPrefab({ unitKey: 'measure' }));
    await expect(notices(editor)).toContainText(
      'You set “unit” on “Amount”, which no longer has it.',
    );
    await expect(last).toBeVisible();
    await editor.button('Take the new one anyway').click();
    await expect(editor.canvas.getByText('QUANTITY in nothing')).toBeVisible();
    await save(editor, '1 shared file');
    const saved = read(PAGE_FILE);

    renameSync(base, `${base}-away`);
    await page.reload();
    await expect(page.getByRole('alert').filter({ hasText: 'The base set' })).toContainText(
      '../base: there is no such file or folder.',
    );
    await expect(notices(editor)).toContainText('“Action form” keeps its last result.');
    await editor.expectOutline('ActionForm(TextInput Amount Button Success message Error message)');
    renameSync(`${base}-away`, base);
    await expect(editor.canvas.getByRole('button', { name: 'Send' })).toBeVisible();
    await expect(notices(editor)).toBeHidden();

    write(PAGE_FILE, saved.replace('"format": 1', '"format": 9'));
    await expect(page.getByRole('alert').filter({ hasText: PAGE_FILE })).toContainText(
      'newer Prefab Editor',
    );
    await editor.row('Amount').click();
    await editor.button('Answer its pop-up again').click();
    await expect(editor.popup.getByRole('checkbox')).toBeChecked();
    await editor.pick('Property', /^Total/, editor.popup);
    await editor.savePopup();
    await expect(editor.canvas.getByText('TOTAL in nothing')).toBeVisible();
    await editor.button('Undo').click();
    await expect(editor.canvas.getByText('QUANTITY in nothing')).toBeVisible();
    await editor.button('Redo').click();
    await expect(editor.inspector).toContainText('Property: Total');

    // A form for another model has no use for the answers of the input inside it.
    await editor.row('ActionForm').click();
    await editor.button('Answer its pop-up again').click();
    await expect(editor.popup.getByRole('button', { name: 'Remove Reference' })).toBeVisible();
    await editor.pick('Model', /^Category/, editor.popup);
    await editor.pickProperties([/^Name/]);
    await editor.savePopup();
    await expect(notices(editor)).toContainText(
      '“Property” in its pop-up no longer offers “Quantity”.',
    );
    await page.getByRole('button', { name: /^Changes/ }).click();
    await expect(editor.dialog).toContainText('is left as it is');
    await expect(editor.button('Save')).toBeDisabled();
  },
);

withAddOn(
  'without a base the starter set stands in, and one in the browser can be chosen',
  async ({ addOn, page }) => {
    const { editor, root, base, write } = addOn;
    write(
      'src/prefabs/wrong.tsx',
      sdkPrefab('Wrong', '', "component('Divider', { options: {} }, [])"),
    );
    await editor.start();
    await editor.open(root);
    await dropAmountInForm(editor);
    await submitOrder(editor, 'QUANTITY');
    await editor.radio('Test drop');
    await editor.pick('Where it is dropped', 'On an empty page');
    await expect(
      page.getByText('It looks for a form with an action around it, and found none.'),
    ).toBeVisible();

    await editor.selectPrefab('Tally');
    await editor.pick('Where it is dropped', 'In a data container');
    await editor.expectOutline('DataContainer(Tally)');
    await editor.radio('Play');
    await expect(page.getByRole('note', { name: 'Sample values' })).toContainText(
      'the model Order for Tally',
    );
    await expect(editor.play.getByText('33 records')).toBeVisible();

    await editor.radio('Design');
    await editor.menu(/^Set:/, 'Base set');
    const chooser = page.waitForEvent('filechooser');
    await editor.button('Folder…').click();
    await (await chooser).setFiles(base);
    await expect(editor.dialog).toContainText('“base” is the base, with 45 prefabs');
    await editor.button('Done').click();
    await editor.selectPrefab('Wrong');
    await editor.tab('Problems');
    await expect(
      page.getByText(
        /“Divider” is a component of the base set “base”, and the vendor’s build refuses/,
      ),
    ).toBeVisible();
  },
);

test('the starter set’s pages play, and a builder cannot reach into a wrapper', async ({
  editor,
  page,
}) => {
  await editor.openTestPage('Order form');
  await editor.expectOutline(
    'ActionForm(TextInput SelectInput TextInput Button Success message Error message)',
  );
  await editor.radio('Play');
  await editor.play.getByLabel('Total').fill('12.5');
  await page.keyboard.press('Enter');
  await editor.inspector.getByText('Action “Create order”: done').click();
  await expect(editor.inspector.getByText(/INSERT INTO/)).toContainText('12.5');

  await editor.openTestPage('Company card');
  await editor.radio('Play');
  await expect(editor.play.getByText(/^Based in \w+, with \d+ orders\.$/)).toBeVisible();

  await editor.openTestPage('Show an alert again');
  await editor.radio('Play');
  await editor.play.getByRole('button').first().press('Enter');
  await expect(editor.play.getByRole('button')).toHaveCount(1);
  await editor.play.getByRole('button', { name: 'Show it again' }).press('Enter');
  await expect(editor.play.getByRole('button')).toHaveCount(2);

  await editor.button('New test page').click();
  await drop(editor, 'Hero banner');
  await editor.grab(editor.tile('Image', /This set/));
  await editor.moveTo(editor.row('Hero banner'));
  await expect(page.getByText('This wrapper is locked.')).toBeVisible();
  await editor.release();
  await editor.expectOutline('Hero banner');
});

test('a property goes into a text as a chip, which typing keeps and one key deletes', async ({
  editor,
  page,
}) => {
  await editor.selectPrefab('Text');
  await editor.row('Text').click();
  await editor.type(editor.field('Content'), 'No. {{ x }}');
  await expect(editor.inspector.getByText('Typed braces stay text.')).toBeVisible();
  await editor.type(editor.field('Content'), 'No. ok');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await editor.pickVia('Insert a property or variable in Content', /^Reference/);
  await expect(editor.field('Content').locator('.reference-chip')).toHaveText('Order › Reference');
  await expect(editor.field('Content')).toBeFocused();
  await page.keyboard.type('!');
  await expect(editor.canvas.getByText('No. {{ Order.Reference }}!ok')).toBeVisible();
  await expect(
    editor.inspector.getByText(/build takes no property or variable in a default/),
  ).toBeVisible();

  await page.keyboard.press('Tab');
  await editor.field('Content').press('End');
  for (let count = 0; count < 4; count++) await page.keyboard.press('Backspace');
  await expect(editor.field('Content')).toHaveText('No. ');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(editor.field('Content')).toHaveText('No. Order › Reference!ok');
  await editor.inspector.getByRole('button', { name: /^Take it out/ }).click();
  expect(valueOf((await editor.exported()).structure[0], 'content')).toEqual(['No. ', '!ok']);
});
