import { component, option, prefab } from '../testing/builders';
import { expect, test, testOfOwnSet, valueOf } from './editor';
import { bundle } from './sets';

async function addField(editor, kind) {
  await editor.button('Add a field').last().click();
  await editor.page.getByRole('menuitem', { name: kind, exact: true }).click();
}

async function runTable(editor) {
  await editor.radio('Test drop');
  await editor.pick('Model', 'Order', editor.popup);
  await editor.pickProperties(['Reference', 'Total', 'Company › City']);
  await editor.savePopup();
  await expect(editor.canvas.getByRole('columnheader')).toHaveText(['Reference', 'Total', 'City']);
  const [table] = (await editor.exported()).structure;
  return [valueOf(table, 'model'), ...table.descendants.map((column) => column.options)];
}

test('a data table’s pop-up is designed without code, and works the same from its bundle', async ({
  editor,
  page,
  browser,
}) => {
  await editor.selectPrefab('Data table');
  for (const name of ['Status', 'Due', 'Budget']) {
    await editor.row(name).click();
    await page.keyboard.press('Delete');
  }
  await editor.button('Settings of Data table').click();
  await editor.tab('Pop-up');
  await editor.button('Remove the pop-up').click();
  await editor.button('Design one').click();
  await addField(editor, 'Model');
  await editor.pickVia('Bind to…', 'Set “Model” of DataTable');
  await addField(editor, 'Properties');
  await editor.type(page.getByRole('textbox', { name: 'Label' }), 'Columns');
  await editor.pickVia('Bind to…', 'Repeat Name');
  await editor.pickVia('Fill an option of each copy', /Header.*label/);
  await expect(editor.popup.getByText('Still needed: Model, Columns')).toBeVisible();

  const result = await runTable(editor);
  expect(result).toHaveLength(4);
  await editor.radio('Design');
  const { bytes } = await editor.download('Bundle');

  const afresh = await editor.startAnother(browser);
  await afresh.choose({ 'bundle.zip': bytes });
  await expect(afresh.library.getByRole('group').getByRole('button')).toHaveCount(1);
  expect(await runTable(afresh)).toEqual(result);
  await afresh.page.context().close();
});

testOfOwnSet(
  'a Partial offers its field, and “Edit as code” warns and can be undone',
  async ({ editor, page }) => {
    await editor.open(bundle(prefab([component('Box')])));
    await editor.tab('Palette');
    await editor.tile('Partial').click();
    await editor.button('Add its field').click();
    await editor.button('Open it').click();
    await expect(editor.popup.getByRole('combobox', { name: 'Partial' })).toBeVisible();

    await editor.button('Edit as code…').click();
    await expect(editor.dialog).toContainText('one-way step');
    await editor.button('Edit as code').click();
    await expect(page.getByRole('textbox', { name: 'Pop-up code' })).toContainText('partialId');
    await editor.button('Undo').click();
    await editor.saved();
    await page.reload();
    await editor.tab('Pop-up');
    await editor.button('Edit design').click();
    await editor.pick('Partial', 'Footer', editor.popup);
    await editor.savePopup();
    await expect(page.getByRole('list', { name: 'Changes' })).toContainText('partialId: Footer');
    await editor.button('Show on the canvas').click();
    await expect(editor.canvas.getByText('Footer')).toBeVisible();
  },
);

testOfOwnSet(
  'the code editor completes, marks faults, and reloads the dialog without losing its answers',
  async ({ editor, page }) => {
    const beforeCreate = [
      '({ components: { Header, ModelSelector } }) => {',
      "  const [id, setId] = React.useState('');",
      '  const title = "One";',
      '',
      '  return <><Header title={title} /><ModelSelector value={id} onChange={setId} /></>;',
      '}',
    ].join('\n');
    await editor.open(
      bundle(prefab([component('Box', { ref: { id: '#outerBox' } })], { beforeCreate })),
    );
    await editor.tab('Pop-up');
    await editor.button('Edit code').click();
    await editor.pick('Model', 'Product', editor.popup);
    const lines = page.locator('.cm-line');
    await lines.nth(2).click();
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
    await page.keyboard.type(' more');
    await expect(editor.popup.getByRole('heading')).toHaveText('One more');
    await expect(editor.popup.getByRole('combobox')).toHaveText('Product');

    // The list ignores a click while it is being made anew for the last key typed.
    const complete = (name) =>
      expect(async () => {
        const option = page.getByRole('option', { name });
        if (!(await lines.nth(3).textContent()).includes(name)) {
          if (!(await option.isVisible())) await page.keyboard.press('Control+Space');
          await option.click({ timeout: 2000 });
        }
        await expect(lines.nth(3)).toContainText(name, { timeout: 1000 });
      }).toPass({ timeout: 15_000 });
    await lines.nth(3).click();
    await page.keyboard.type("const ref: string = '#ou");
    await complete('#outerBox');
    await page.keyboard.press('End');
    await page.keyboard.type(' + Model');
    await expect(page.getByRole('option', { name: 'ModelRelationSelector' })).toBeVisible();
    await expect(page.getByRole('option', { name: 'ModelSelector', exact: true })).toHaveCount(1);
    for (let left = 'Model'.length; left > 0; left--) await page.keyboard.press('Backspace');
    await page.keyboard.type('prepareA');
    await complete('prepareAction');
    await expect(page.getByRole('alert')).toContainText(
      'Line 4: prepareAction is not defined here',
    );
    await expect(page.getByRole('list', { name: 'Log' })).toContainText(/ReferenceError.*line 4/);
    await page.keyboard.type(' +;');
    await expect(page.getByRole('alert')).toContainText('Line 4: Unexpected token');
    await expect(page.locator('.cm-lintRange-error')).toHaveText(';');

    while (await editor.button('Undo').isEnabled()) await page.keyboard.press('ControlOrMeta+Z');
    await expect(editor.popup.getByRole('heading')).toHaveText('One');
  },
);

testOfOwnSet(
  'the sample app is edited, kept with the set, and is what a pop-up sees',
  async ({ editor, page }) => {
    const beforeCreate = `({ components: { PropertySelector, Text }, helpers, modelId }) => (
    <><PropertySelector /><Text>{helpers.getPageName()} {helpers.usePrefabSelector().name} {modelId === helpers.useModelIdSelector() && 'in scope'}</Text></>
  )`;
    await editor.open(
      bundle(
        prefab([component('Box', { options: [option('model', { type: 'MODEL' })] })], {
          beforeCreate,
        }),
      ),
    );
    await editor.button('Sample app').click();
    await editor.button('Add a model').click();
    await editor.type(page.getByRole('textbox', { name: 'Model name' }), 'Order');
    await expect(page.getByRole('alert')).toHaveText('The name has already been taken.');
    await editor.type(page.getByRole('textbox', { name: 'Model name' }), 'Invoice\n');
    await editor.button('Add a property').click();
    await editor.type(page.getByRole('textbox', { name: 'Label' }), 'Customer\n');
    await editor.pick('Kind', 'Belongs to');
    await editor.pick('Related model', 'Company');
    await editor.button('Place of the drop').click();
    await editor.pick('Dropped on', 'Orders');
    await editor.pick('Model around it', 'Invoice');
    await page.getByRole('switch', { name: 'Inside a form' }).click();
    await editor.saved();
    await page.reload();

    await editor.row('Box').click();
    await editor.pick('model', 'Invoice');
    await editor.radio('Test drop');
    await expect(editor.popup.getByText('Orders Create Form in scope')).toBeVisible();
    await editor.popup.getByRole('combobox').click();
    await expect(editor.popup.getByRole('option', { name: 'Customer › City' })).toBeEnabled();
  },
);
