import { DEFAULT_APP } from '../src/sample-app/default-app';
import { component, option, prefab } from '../testing/builders';
import { expect, FULL_BROWSER, test, testInOwnTab, testOfOwnSet, valueOf } from './editor';
import { serve } from './local-server';
import { bundle } from './sets';

async function run(editor, beforeCreate) {
  await editor.open(bundle(prefab([component('Box')], { beforeCreate })));
  await editor.radio('Test drop');
}

const withSave = (onSave) =>
  `({ prefab, save, helpers, components: { Footer } }) => <Footer onSave={${onSave}} />`;

test('the data table gets a column for each property, and the prefab stays as it was', async ({
  editor,
}) => {
  await editor.selectPrefab('Data table');
  const before = await editor.download('Bundle');
  await editor.radio('Test drop');
  await editor.pick('Model', 'Order', editor.popup);
  await editor.pickProperties(['Reference', 'Total', 'Company › City']);
  await editor.savePopup();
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
  await editor.pickProperties(['Name', 'In stock']);
  await editor.savePopup();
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
  await editor.savePopup();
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
  testOfOwnSet(`a pop-up that ${fault} says so in place`, async ({ editor }) => {
    await run(editor, code);
    await expect(editor.popup.getByRole('alert')).toContainText(message);
    await editor.expectUntouched('Box');
  });
}

for (const [fault, onSave, message] of [
  ['rejects', 'async () => { throw new Error("Too late"); }', 'Too late'],
  ['saves rubbish', '() => save(42)', 'save() needs a prefab'],
  ['saves a cycle', '() => save(Object.assign(prefab, { self: prefab }))', 'holds itself'],
  ['clones a missing prefab', '() => helpers.cloneStructure("Sampel")', 'no prefab named “Sampel”'],
  ['calls an unknown helper', '() => helpers.teleport()', 'teleport, which is not simulated'],
]) {
  testOfOwnSet(`a pop-up that ${fault} stays open with a message`, async ({ editor }) => {
    await run(editor, withSave(onSave));
    await editor.savePopup();
    await expect(editor.popup.getByRole('alert')).toContainText(message);
    await expect(editor.popup.getByRole('button', { name: 'Save' })).toBeEnabled();
    await editor.expectUntouched('Box');
  });
}

testInOwnTab(
  'a pop-up that hangs past the loop guard is shut down, and the editor lives on',
  FULL_BROWSER,
  async ({ editor, page }) => {
    await run(editor, '() => new Function("for (;;);")()');
    await expect(page.getByText('stopped answering')).toBeVisible({ timeout: 40_000 });
    await editor.expectUntouched('Box');
  },
);

testOfOwnSet(
  'a pop-up reaches neither the editor nor the network',
  FULL_BROWSER,
  async ({ editor }) => {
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
    await editor.savePopup();
    await expect(editor.page.getByRole('heading', { name: 'Result' })).toBeVisible();
    expect((await editor.exported()).name).toBe(Array(5).fill('rejected').join());
    server.close();
    expect(requests).toEqual([]);
  },
);

const entries = (editor, name) => editor.page.getByRole('list', { name }).getByRole('listitem');

testOfOwnSet('a pop-up that saves during render, or twice, is placed once', async ({ editor }) => {
  await run(
    editor,
    `({ prefab, save }) => { save({ ...prefab, name: 'First' }); save({ ...prefab, name: 'Second' }); }`,
  );
  await expect(entries(editor, 'Changes')).toHaveText([/“Sample” → “First”/]);
  await editor.tab('Log');
  await expect(entries(editor, 'Log')).toHaveText([/save\(\)/, /after the pop-up had ended/]);
  await editor.expectUntouched('Box');
});

testOfOwnSet(
  'rubbish inside a saved prefab shows as problems of the result',
  async ({ editor }) => {
    await run(
      editor,
      withSave(
        '() => save({ structure: [7, null, { name: "Box", options: "none", descendants: [[]] }], actions: 3 })',
      ),
    );
    await editor.savePopup();
    await expect(editor.page.getByRole('tab', { name: /Problems.*errors/ })).toBeVisible();
    await editor.expectUntouched('Box');
  },
);

testOfOwnSet(
  'the log gives lines, and flags a key that the node lacks',
  async ({ editor, page }) => {
    await run(
      editor,
      withSave(`() => {
      console.warn('Sizes', [1, 2]);
      helpers.setOption(prefab.structure[0], 'colour', (option) => option);
      [...{ length: 1 }];
      null.missing;
    }`),
    );
    await editor.savePopup();
    await expect(entries(editor, 'Log')).toHaveText([
      /console.warn: Sizes \[1,2\].*line 2/,
      /setOption\(\{Box\}, "colour", ƒ\).*line 3/,
      /Box\} has no option “colour”.*line 3/,
      /no list.*line 4/,
      /TypeError.*line 5/,
    ]);
    await editor.button('line 5').click();
    await expect(page.locator('.cm-activeLine')).toContainText('null.missing');
  },
);

const FORM_POPUP = `({ prefab, save, close, components, helpers }) => {
  const { Footer, Field, FormField, Toggle, TextArea, DeleteButton, CircleQuestion, BBTooltip, Marquee } = components;
  const [isOn, setOn] = React.useState(false);
  const [label, setLabel] = React.useState('');
  const [deleted, setDeleted] = React.useState('');
  const create = async () => {
    const model = await helpers.addModelAndProperties('Survey', [{ label: 'Due', kind: 'DATE' }]);
    const { action, variables } = await helpers.prepareAction('form', model.properties[0], [model.properties[1]], 'update');
    const [[property, variable]] = Object.values(variables);
    const input = helpers.makeBettyUpdateInput(helpers.BettyPrefabs.DATE, model, property, variable);
    const links = { due: helpers.linkOption({ label: 'Due', value: { ref: { componentId: '#due' } } }) };
    prefab.structure[0].id = action.actionId;
    prefab.structure[0].descendants.push(helpers.createWrapper({ label: label + deleted, options: links }, [input]));
    if (isOn) save(prefab);
  };
  return <>
    <Field label="Really"><FormField onClick={() => setOn(!isOn)}><Toggle checked={isOn} onChange={() => null} /></FormField></Field>
    <TextArea onChange={(event) => setLabel(event.target.value)} />
    <DeleteButton label="X" value={7} onClick={(event) => setDeleted(event.target.value)} />
    <CircleQuestion data-tip="Why <br /> not" data-for="tip" /><BBTooltip id="tip" /><Marquee />
    <Footer onSave={create} onClose={close} />
  </>;
}`;

testOfOwnSet(
  'what a pop-up creates lasts only with its result, which exports and can be kept',
  async ({ editor, page }) => {
    const options = [
      option('actionVariableId'),
      option('property', { type: 'PROPERTY' }),
      option('value', { type: 'VARIABLE', value: [] }),
    ];
    await editor.open(
      bundle(
        prefab([component('Box')], { beforeCreate: FORM_POPUP }),
        prefab([component('Text', { options })], { name: 'Date Picker' }),
      ),
    );
    await editor.selectPrefab('Sample');
    await editor.radio('Test drop');
    await expect(
      editor.popup.getByText('The kit component Marquee is not simulated.'),
    ).toBeVisible();
    await editor.popup.getByRole('button', { name: 'Help' }).hover();
    await expect(editor.popup.getByRole('tooltip')).toHaveText('Why not');
    await editor.savePopup();
    await editor.savePopup();
    await expect(editor.popup.getByRole('alert')).toContainText('has already been taken');
    await editor.popup.getByRole('button', { name: 'Cancel' }).click();

    await editor.button('Drop again').click();
    await editor.popup.getByRole('switch').click();
    await editor.popup.getByRole('textbox').fill('Row ');
    await editor.popup.getByRole('button', { name: 'Delete' }).click();
    await editor.savePopup();
    await expect(entries(editor, 'Changes')).toHaveText([
      /Box\s*id/,
      /Row 7/,
      /Model “Survey”/,
      /Action “Update survey”, with 2 variables/,
    ]);
    const [added] = (await editor.exported()).structure[0].descendants;
    expect(added.options[0]).toMatchObject({ key: 'due', type: 'LINKED_OPTION' });
    expect(valueOf(added.descendants[0], 'value')).toMatchObject([{ name: '{{ Survey.Due }}' }]);

    await editor.menu('Keep', 'As a prefab');
    await expect(editor.dialog).toContainText('Box: id');
    await editor.button('Keep the rest').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sample result');
    await editor.expectOutline('Box(Row 7(Text))');
    expect((await editor.download('Bundle')).name).toMatch(/\.zip$/);
  },
);

const FORM_WIZARD = `({ components: { CreateFormWizard, Dropdown, Field }, prefab, prefabs, save, close }) => {
  const [size, setSize] = React.useState('');
  const [tone, setTone] = React.useState('calm');
  return <>
    <Field label="Size"><Dropdown value={size} onChange={(event) => setSize(event.target.value)}>
      <option value="">Any size</option><option value="L">Large</option>
    </Dropdown></Field>
    <Field label="Tone"><Dropdown onChange={(event) => setTone(event.target.value)}>
      <option value="calm">Calm</option><option value="loud">Loud</option>
    </Dropdown></Field>
    <CreateFormWizard prefab={{ ...prefab, name: size + tone }} {...{ prefabs, save, close }} />
  </>;
}`;

const INPUT_WIZARD = `({ components: { CreateFormInputWizard }, prefab, save, close }) =>
  <CreateFormInputWizard supportedKinds={['INTEGER']} actionVariableOption="variable" labelOptionKey="caption" {...{ prefab, save, close }} />`;

testOfOwnSet('the wizards make a form and add an input to it', async ({ editor }) => {
  const [order] = DEFAULT_APP.models;
  const input = (label) =>
    component('Text', {
      label,
      options: [
        option('variable', { type: 'ACTION_JS_VARIABLE' }),
        option('source', { type: 'ACTION_JS_PROPERTY' }),
        option('caption'),
      ],
    });
  const options = [option('run', { type: 'ACTION_JS' }), option('of', { type: 'MODEL' })];
  await editor.open(
    bundle(
      prefab([component('Box', { options })], { beforeCreate: FORM_WIZARD }),
      prefab([component('Text', { label: 'Older' })], { name: 'Text Field' }),
      prefab([input('Words')], { name: 'Text Field Next' }),
      prefab([input('Counter')], { name: 'Counter Next', beforeCreate: INPUT_WIZARD }),
      prefab([component('Button')], { name: 'Submit Button' }),
    ),
  );
  await editor.selectPrefab('Sample');
  await editor.radio('Test drop');
  await editor.pick('Size', 'Large', editor.popup);
  await editor.pick('Tone', 'Loud', editor.popup);
  await editor.pick('Model', 'Order', editor.popup);
  await editor.pickProperties(['Reference', 'Quantity']);
  await editor.savePopup();
  await editor.expectOutline('Box(Words Counter Button)');
  await expect(entries(editor, 'Changes').last()).toHaveText(/“Create order”, with 2 variables/);

  // The answers are given again, so this saves the same.
  await editor.button('Answer its pop-up again').click();
  await expect(editor.popup.getByRole('button', { name: 'Remove Quantity' })).toBeVisible();
  await expect(editor.popup.getByRole('combobox', { name: 'Tone' })).toHaveText('Loud');
  await editor.savePopup();
  await editor.expectOutline('Box(Words Counter Button)');
  const { name, structure } = await editor.exported();
  expect(name).toBe('Lloud');
  expect(valueOf(structure[0], 'of')).toBe(order.id);
  expect(valueOf(structure[0], 'run')).toMatch(/^[\da-f]{32}$/);

  await editor.radio('Design');
  await editor.selectPrefab('Counter Next');
  await editor.radio('Test drop');
  await editor.pick('Property', 'Quantity', editor.popup);
  await editor.savePopup();
  await editor.expectOutline('Box(Words Counter Button)');
  const [counter] = (await editor.exported()).structure;
  expect(valueOf(counter, 'caption')).toBe('Quantity');
  expect(valueOf(counter, 'variable')).toMatch(/^[\da-f]{32}$/);
  expect(valueOf(counter, 'source').modelProperty.id).toEqual([
    order.properties.find((each) => each.name === 'quantity').id,
  ]);
});
