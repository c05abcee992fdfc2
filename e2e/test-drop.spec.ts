import { expect, test, valueOf } from './editor';
import { serve } from './local-server';
import { bundle, component, prefab } from './sets';

async function run(editor, beforeCreate) {
  await editor.open(bundle(prefab([component('Box')], { beforeCreate })));
  await editor.radio('Test drop');
}

const withSave = (onSave) =>
  `({ prefab, save, helpers, components: { Footer } }) => <Footer onSave={${onSave}} />`;
const save = (editor) => editor.popup.getByRole('button', { name: 'Save' }).click();

async function pickProperties(editor, names) {
  await editor.popup.getByRole('combobox').last().click();
  for (const name of names) await editor.popup.getByRole('option', { name }).first().click();
  await editor.page.keyboard.press('Escape');
}

test('the data table gets a column for each property, and the prefab stays as it was', async ({
  editor,
}) => {
  await editor.selectPrefab('Data table');
  const before = await editor.download('Bundle');
  await editor.radio('Test drop');
  await editor.pick('Model', 'Order', editor.popup);
  await pickProperties(editor, ['Reference', 'Total', 'Company › City']);
  await save(editor);
  await editor.expectOutline('DataTable(Reference Total City)');
  await expect(editor.canvas.getByRole('columnheader')).toHaveCount(3);
  const [table] = (await editor.exported()).structure;
  expect(table.descendants.map((column) => valueOf(column, 'property').id.length)).toEqual([
    1, 1, 2,
  ]);

  await editor.radio('Design');
  await expect(editor.button('Undo')).toBeDisabled();
  expect((await editor.download('Bundle')).bytes.length).toBe(before.bytes.length);
  await editor.expectOutline('DataTable(Name Status Due Budget)');
});

test('a classic pop-up in raw JSX fills its action', async ({ editor }) => {
  await editor.selectPrefab('Create form');
  await editor.radio('Test drop');
  await editor.pick('Model', 'Product', editor.popup);
  await pickProperties(editor, ['Name', 'In stock']);
  await save(editor);
  await expect(editor.canvas.getByText('In stock')).toBeVisible();
  const { actions, variables } = await editor.exported();
  expect(actions[0].events[0].options.assign.map(({ path }) => path[0])).toEqual([
    variables[0].id,
    variables[0].id,
  ]);
});

test('the page’s pop-up fills its Partials, and closing it places nothing', async ({
  editor,
  page,
}) => {
  await editor.selectPrefab('App page');
  await editor.radio('Test drop');
  await editor.popup.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Nothing was placed')).toBeVisible();
  await editor.button('Drop again').click();
  await expect(editor.popup.getByRole('combobox').first()).toHaveText('Top menu');
  await save(editor);
  await expect(page.getByRole('heading', { name: 'Result' })).toBeVisible();
  await expect(editor.canvas.getByRole('navigation').first()).toBeVisible();
  expect(
    (await editor.download()).bytes.toString().match(/"partialId": "[\da-f]{32}"/g),
  ).toHaveLength(2);
});

for (const [fault, code, message] of [
  ['throws while drawing', '() => { throw new Error("No luck"); }', 'No luck'],
  ['does not parse', '() => <div>', 'SyntaxError'],
  ['loops for ever', '() => { for (;;); }', 'A loop ran for more than'],
]) {
  test(`a pop-up that ${fault} says so in place`, async ({ editor }) => {
    await run(editor, code);
    await expect(editor.popup.getByRole('alert')).toContainText(message);
  });
}

for (const [fault, onSave, message] of [
  ['rejects', 'async () => { throw new Error("Too late"); }', 'Too late'],
  ['saves rubbish', '() => save(42)', 'save() needs a prefab'],
  ['clones a missing prefab', '() => helpers.cloneStructure("Sampel")', 'no prefab named “Sampel”'],
  ['calls an unknown helper', '() => helpers.teleport()', 'teleport, which is not simulated'],
]) {
  test(`a pop-up that ${fault} stays open with a message`, async ({ editor }) => {
    await run(editor, withSave(onSave));
    await save(editor);
    await expect(editor.popup.getByRole('alert')).toContainText(message);
    await expect(editor.popup.getByRole('button', { name: 'Save' })).toBeEnabled();
  });
}

test('a pop-up that hangs past the loop guard is shut down, and the editor lives on', async ({
  editor,
  page,
}) => {
  await run(editor, '() => new Function("for (;;);")()');
  await expect(page.getByText('stopped answering')).toBeVisible({ timeout: 40_000 });
  await editor.radio('Design');
  await editor.expectOutline('Box');
});

test('a pop-up reaches neither the editor nor the network', async ({ editor }) => {
  const server = await serve();
  const { url, requests } = server;
  await run(
    editor,
    withSave(`async () => {
      const tries = [
        () => parent.document.title,
        () => localStorage.length,
        () => indexedDB.open('prefab-editor'),
        () => fetch('${url}', { mode: 'no-cors' }),
        () => new Promise((onload, onerror) => Object.assign(new Image(), { onload, onerror, src: '${url}' })),
      ];
      const results = await Promise.allSettled(tries.map(async (each) => each()));
      save({ ...prefab, name: results.map(({ status }) => status).join() });
    }`),
  );
  await save(editor);
  await expect(editor.page.getByRole('heading', { name: 'Result' })).toBeVisible();
  expect((await editor.exported()).name).toBe(Array(5).fill('rejected').join());
  server.close();
  expect(requests).toEqual([]);
});
