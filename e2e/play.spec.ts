// Each prefab here is built through the screen, from the starter set's components.
import { expect, test, valueOf } from './editor';

// Wide enough for the frame to be at actual size: Playwright misplaces clicks in a zoomed one.
test.use({ viewport: { width: 1500, height: 850 } });

async function newPrefab(editor) {
  await editor.menu('New', /^Prefab/);
  await editor.page.keyboard.press('Enter');
  await editor.tab('Palette');
}

/** Adds a component inside the named row, or at the top, and labels it. */
async function add(editor, component, label, parent) {
  await (parent ? editor.row(parent) : editor.button('Settings of New prefab')).click();
  await editor.library.getByRole('searchbox').fill(component);
  await editor.tile(component).click();
  await editor.tree.getByRole('treeitem', { selected: true }).press('F2');
  await editor.page.keyboard.type(`${label}\n`);
}

async function wiring(editor) {
  await editor.button('Settings of New prefab').click();
  await editor.tab('Wiring');
}

async function wire(editor, when, fires, then) {
  await wiring(editor);
  await editor.button('Add an interaction').click();
  await editor.pick('When', new RegExp(`^${when}`));
  await editor.pick('Fires', new RegExp(`^${fires}$`));
  await editor.pick('Then', then);
}

const nodesOf = (nodes) => nodes.flatMap((node) => [node, ...nodesOf(node.descendants)]);

async function exported(editor) {
  await editor.radio('Design');
  await expect(editor.page.getByRole('tab', { name: 'Problems none' })).toBeVisible();
  const prefab = await editor.exported();
  const node = (label) => nodesOf(prefab.structure).find((each) => each.label === label);
  const links = prefab.interactions.map(
    ({ sourceComponentId, sourceEvent, name, targetComponentId }) => {
      const labelOf = (id) => id && nodesOf(prefab.structure).find((each) => each.id === id).label;
      return [labelOf(sourceComponentId), sourceEvent, name, labelOf(targetComponentId)]
        .join(' ')
        .trim();
    },
  );
  return { ...prefab, node, links };
}

test('a button hides a panel', async ({ editor }) => {
  await newPrefab(editor);
  await add(editor, 'Box', 'Panel');
  await add(editor, 'Text', 'Note', 'Panel');
  await editor.type(editor.field('Content'), 'Now you see me');
  await add(editor, 'Button', 'Closer');
  await wire(editor, 'Closer', 'Click', 'Call Hide on Panel');
  await expect(editor.inspector).toContainText('When Closer fires Click, call Hide on Panel');
  await expect(editor.inspector).toContainText('1 of 60');

  await editor.radio('Play');
  await expect(editor.play.getByText('Now you see me')).toBeVisible();
  await editor.play.getByRole('button').click();
  await expect(editor.play.getByText('Now you see me')).toBeHidden();
  await expect(editor.timeline).toContainText(/Closer fires Click.*Hide on Panel/);
  await editor.pick('Call a function', 'Show');
  await expect(editor.play.getByText('Now you see me')).toBeVisible();
  expect((await exported(editor)).links).toEqual(['Closer Click Hide Panel']);
});

test('quantity times price goes through a global interaction into a third node', async ({
  editor,
  page,
}) => {
  await newPrefab(editor);
  for (const name of ['Quantity', 'Price']) {
    await add(editor, 'TextInput', name);
    await editor.pick('Kind', 'Number');
  }
  await add(editor, 'Text', 'Total');
  await wire(editor, 'Price', 'onChange', 'Run multiply');
  await page.getByRole('combobox', { name: 'With quantity' }).click();
  await expect(page.getByRole('option')).toHaveText([
    'Not set',
    'Quantity › Number',
    'Price › Number',
  ]);
  await page.getByRole('option', { name: 'Quantity' }).click();
  await editor.pick('With price', 'Price');
  await editor.pick('Result in', 'Total › Content');
  const before = await exported(editor);

  await editor.radio('Play');
  await editor.play.getByRole('spinbutton').first().fill('3');
  await editor.play.getByRole('spinbutton').last().fill('2.5');
  await expect(editor.play.getByText('7.50')).toBeVisible();
  await expect(editor.timeline).toContainText('multiply(quantity: 3, price: 2.5) puts "7.50"');

  const { links, interactions, node } = await exported(editor);
  expect(links).toEqual(['Price onChange multiply Total']);
  expect(interactions[0].parameters).toEqual([
    { parameter: 'quantity', name: 'number', componentId: node('Quantity').id },
    { parameter: 'price', name: 'number', componentId: node('Price').id },
  ]);
  expect(node('Total').options).toEqual(before.node('Total').options);
});

test('a form creates a row that shows in a table filtered across a relation', async ({
  editor,
  page,
}) => {
  await newPrefab(editor);
  await wiring(editor);
  await editor.pickVia('Add a variable', 'Construct');
  await editor.pickVia('Add an action', 'Classic');
  await editor.pickVia('Add an event', 'Create');
  await editor.pick('Model', 'Order', page.getByRole('group', { name: 'Event 1' }), page);
  for (const name of ['Reference', 'Company']) await editor.pickVia('Assign', name);

  await add(editor, 'Form', 'Order form');
  await editor.pick('Model', 'Order');
  await editor.pick('Action', 'New action');
  await editor.type(editor.field('Input variable'), 'form_data');
  await add(editor, 'TextInput', 'Reference', 'Order form');
  await editor.pick('Property', /^Reference/);
  await add(editor, 'SelectInput', 'Company', 'Order form');
  await editor.pick('Property', /^Company\s*Belongs/);
  await add(editor, 'Button', 'Send', 'Order form');
  await editor.pick('On click', 'Submit the form');

  await add(editor, 'DataTable', 'Orders');
  await editor.pick('Model', 'Order');
  await editor.pickVia('Filter: add a rule', 'Company › Name');
  await editor.type(editor.field('Company › Name, value'), 'Evergreen');
  for (const name of ['Reference', 'Company › Category › Name']) {
    await add(editor, 'DataTableColumn', `${name} column`, 'Orders');
    await editor.pick('Property', new RegExp(`^${name}`));
  }
  await wire(editor, 'Order form', 'onSuccess', 'Call Refetch on Orders');

  await editor.radio('Play');
  await expect(editor.timeline).toContainText('Query Order');
  const submit = async (reference, company) => {
    await editor.play.getByRole('textbox').fill(reference);
    await editor.play.getByRole('combobox').selectOption({ label: company });
    await editor.play.getByRole('button', { name: 'Button' }).click();
    await expect(editor.play.getByRole('textbox')).toHaveValue('');
  };
  await submit('For another', 'Foxglove');
  await submit('For Evergreen', 'Evergreen');
  await expect(editor.play.getByRole('row').last()).toHaveText(/^For Evergreen\w+/);
  await expect(editor.play.getByText('For another')).toHaveCount(0);
  await editor.timeline.getByText('Query Order').last().click();
  await expect(editor.timeline.locator('[open]')).toContainText(
    /LEFT JOIN "category" "company.category"[^]*"company"."name" IS \?/,
  );

  await editor.radio('Failing');
  await editor.play.getByRole('button', { name: 'Button' }).click();
  await page.getByRole('button', { name: /that nothing listens to$/ }).click();
  await expect(editor.timeline).toContainText(/set to fail.*fires onError/);

  const { links, node, actions, variables } = await exported(editor);
  const [{ options }] = actions[0].events;
  expect(links).toEqual(['Order form onSuccess Refetch Orders']);
  expect(valueOf(node('Order form'), 'action')).toBe(actions[0].id);
  expect([options.modelId, variables[0].endpointId]).toEqual([
    valueOf(node('Orders'), 'model'),
    actions[0].endpointId,
  ]);
  expect(options.assign.map(({ leftHandSide, path }) => [leftHandSide, path[0]])).toEqual(
    ['Reference', 'Company'].map((label) => [
      valueOf(node(label), 'property').id[0],
      variables[0].id,
    ]),
  );
});

test('a login fails, and then succeeds', async ({ editor, page }) => {
  await newPrefab(editor);
  await wiring(editor);
  await editor.pickVia('Add an action', 'New runtime');
  await editor.pickVia('Add an event', 'Authenticate user');
  await editor.pick('Profile', 'Users');
  await editor.button('Edit username').click();
  await editor.type(
    page.getByRole('group', { name: 'username' }).getByRole('textbox', { name: 'Name' }),
    'email\n',
  );

  await add(editor, 'Form', 'Login');
  await editor.pick('Model', 'User');
  await editor.pick('Action', 'New action');
  await editor.field('Input variable').fill('');
  for (const name of ['Email', 'Password']) {
    await add(editor, 'TextInput', name, 'Login');
    await editor.pick('Property', new RegExp(`^${name}`));
  }
  await add(editor, 'Button', 'Send', 'Login');
  await editor.pick('On click', 'Submit the form');
  await add(editor, 'Alert', 'Refusal');
  await editor.type(editor.field('Message'), 'Not this time');
  await wire(editor, 'Login', 'OnActionError', 'Call Show on Refusal');
  await wire(editor, 'Login', 'OnActionSuccess', 'Call Hide on Refusal');
  await wire(editor, 'Login', 'Success', 'Run Login');

  await editor.radio('Play');
  const signIn = async (password) => {
    await editor.play.getByRole('textbox').first().fill('robin.birch@example.com');
    await editor.play.getByRole('textbox').last().fill(password);
    await page.keyboard.press('Enter');
  };
  const visitor = page.getByRole('combobox', { name: 'Signed in' });
  await signIn('guess');
  await expect(editor.play.getByText('Not this time')).toBeVisible();
  await expect(visitor).toHaveText('Nobody');
  await signIn('password');
  await expect(visitor).toHaveText('robin.birch@example.com');
  await expect(editor.play.getByText('Not this time')).toBeHidden();

  await editor.tab('Endpoint');
  await editor.field('Body').fill('{"email": "sam.alder@example.com", "password": "no"}');
  await editor.radio('Slow');
  await editor.tab('Timeline');
  await editor.tab('Endpoint');
  await editor.button('Send').click();
  await expect(page.getByText('Waiting for the action')).toBeVisible();
  await expect(page.getByRole('status', { name: 'Request' })).toContainText('sam.alder');
  await expect(page.getByRole('status', { name: 'Response' })).toContainText('statusCode: 401');

  const { links, node, actions, variables } = await exported(editor);
  const [{ options }] = actions[0].events;
  expect(links).toEqual([
    'Login OnActionError Show Refusal',
    'Login OnActionSuccess Hide Refusal',
    'Login Success Login',
  ]);
  expect(valueOf(node('Login'), 'action')).toBe(actions[0].id);
  expect(variables.map(({ id, actionId }) => [id, actionId])).toEqual(
    [options.username, options.password].map((id) => [id, actions[0].id]),
  );
  expect(actions[0].options.result).toBe(options.jwtAs);
});
