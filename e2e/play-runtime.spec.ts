import { DEFAULT_APP } from '../src/sample-app/default-app';
import { component, option, prefab, template } from '../testing/builders';
import { expect, test, testOfOwnSet } from './editor';

const [, company] = DEFAULT_APP.models;
const companyName = { id: [company.properties[1].id], type: 'PROPERTY' };
// Wide enough for the frame to be at actual size: Playwright misplaces clicks in a zoomed one.
test.use({ viewport: { width: 1500, height: 850 } });

const named = (name, id, options = [], descendants = []) =>
  component(name, { label: id, ref: { id: `#${id}` }, options }, descendants);
const on = (source, sourceEvent, name, target) => ({
  name,
  type: 'Custom',
  sourceEvent,
  ref: { sourceComponentId: `#${source}`, targetComponentId: `#${target}` },
});
const piece = (name, body, more) =>
  template(name, 'ANY', ['ANY'], { jsx: `(() => { ${body} })()`, ...more });

const PIECES = [
  piece(
    'Counter',
    `const [count, setCount] = useState(0);
    B.defineFunction('Add', () => setCount(count + 1));
    useEffect(() => { if (count) B.triggerEvent('onCount'); }, [count]);
    return <output>{B.env} {count}</output>;`,
  ),
  piece(
    'Press',
    'return <button onClick={(event) => event.stopPropagation()}>{B.useText(options.text)}</button>;',
  ),
  piece('Area', 'return <div>{children}<p>Beside</p></div>;'),
  piece(
    'List',
    `const { data } = B.useAllQuery(options.model, { take: 3 });
    return (data ? data.results : []).map((record) => (
      <B.ModelProvider key={record.id} id={options.model} value={record}><B.InteractionScope>{children}</B.InteractionScope></B.ModelProvider>
    ));`,
  ),
  piece(
    'Away',
    `return <><a href="https://example.com/out">Out</a><button onClick={() => { window.location.href = '/elsewhere'; }}>Jump</button></>;`,
  ),
];

const press = (text = ['Press']) =>
  named('Press', 'press', [option('text', { type: 'VARIABLE', value: text })]);

async function play(editor, structure, interactions) {
  await editor.open({
    'prefabs.json': [prefab(structure, { interactions })],
    'templates.json': PIECES,
  });
  await editor.radio('Play');
}

testOfOwnSet(
  'a cycle is stopped and reported, and the document stays as it was',
  async ({ editor }) => {
    await play(
      editor,
      [press(), named('Counter', 'a'), named('Counter', 'b')],
      [
        on('press', 'Click', 'Add', 'a'),
        on('a', 'onCount', 'Add', 'b'),
        on('b', 'onCount', 'Add', 'a'),
      ],
    );
    await editor.play.getByRole('button').click();
    await expect(editor.timeline).toContainText('A cycle was stopped: onCount of a');
    await expect(editor.play.getByRole('status')).toHaveText(['prod 9', 'prod 8']);
    await editor.expectUntouched('press a b');
  },
);

testOfOwnSet('each record’s row keeps its interactions to itself', async ({ editor }) => {
  const list = named(
    'List',
    'list',
    [option('model', { type: 'MODEL', value: company.id })],
    [press([companyName]), named('Counter', 'row')],
  );
  await play(
    editor,
    [list, named('Counter', 'all')],
    [on('press', 'Click', 'Add', 'row'), on('press', 'Click', 'Add', 'all')],
  );
  await editor.play.getByRole('button', { name: 'Blue Harbour' }).click();
  await expect(editor.play.getByRole('status')).toHaveText([
    'prod 0',
    'prod 1',
    'prod 0',
    'prod 1',
  ]);
});

testOfOwnSet(
  'a click that a button keeps to itself does not reach the node around it',
  async ({ editor }) => {
    await play(
      editor,
      [named('Area', 'area', [], [press()]), named('Counter', 'outer'), named('Counter', 'inner')],
      [on('area', 'Click', 'Add', 'outer'), on('press', 'Click', 'Add', 'inner')],
    );
    await editor.play.getByRole('button').click();
    await editor.play.getByText('Beside').click();
    await expect(editor.play.getByRole('status')).toHaveText(['prod 1', 'prod 1']);
  },
);

testOfOwnSet('navigation is logged, and not followed', async ({ editor }) => {
  await play(editor, [named('Away', 'away')]);
  await editor.play.getByRole('link').click();
  await editor.play.getByRole('button').click();
  await expect(editor.timeline).toContainText(
    /Goes to https:\/\/example.com\/out.*Goes to \/elsewhere/,
  );
  await expect(editor.play.getByRole('link')).toBeVisible();
});

testOfOwnSet(
  'sample records are edited, kept through a reload, and reset',
  async ({ editor, page }) => {
    await play(editor, [
      named(
        'List',
        'list',
        [option('model', { type: 'MODEL', value: company.id })],
        [press([companyName])],
      ),
    ]);
    const openRecords = async () => {
      await editor.button('Records').click();
      await page.getByRole('navigation').getByRole('button', { name: 'Company' }).click();
    };
    await openRecords();
    await editor.type(
      page
        .getByRole('row', { name: 'Record 1', exact: true })
        .getByRole('textbox', { name: 'Name' }),
      'Mine\n',
    );
    await editor.button('Delete record 2').click();
    await expect(page.getByText('11 records')).toBeVisible();
    await editor.button('Back').click();
    await expect(editor.play.getByRole('button')).toHaveText([
      'Mine',
      'Copper Lane',
      'Delta Foods',
    ]);
    await page.reload();
    await editor.radio('Play');
    await expect(editor.play.getByRole('button').first()).toHaveText('Mine');
    await openRecords();
    await editor.button('Reset records…').click();
    await editor.button('Reset records').click();
    await editor.button('Back').click();
    await expect(editor.play.getByRole('button').first()).toHaveText('Acorn Works');
  },
);

test('a test drop’s result plays, slowly if asked, and is still there afterwards', async ({
  editor,
}) => {
  await editor.selectPrefab('Create form');
  await editor.radio('Test drop');
  await editor.pick('Model', 'Product', editor.popup);
  await editor.pickProperties(['Name']);
  await editor.savePopup();
  await expect(editor.canvas.getByText('New product')).toBeVisible();
  await editor.radio('Play');
  await editor.radio('Slow');
  await editor.play.getByRole('button', { name: 'Create' }).click();
  await expect(editor.play.getByRole('form')).toHaveAttribute('aria-busy', 'true');
  await expect(editor.play.getByText('The record has been created.')).toBeVisible();
  await editor.radio('Test drop');
  await expect(editor.canvas.getByText('New product')).toBeVisible();
});

testOfOwnSet(
  'the references show loose ends, jump to either end, and rename everywhere',
  async ({ editor, page }) => {
    const sample = prefab([press(), named('Counter', 'a')], {
      interactions: [on('press', 'Click', 'Add', 'a'), on('press', 'Click', 'Add', 'gone')],
      beforeCreate: '() => ["#a", "#away"]',
    });
    await editor.open({ 'prefabs.json': [sample], 'templates.json': PIECES });
    await editor.tab('References');
    const bundles = page.getByRole('list', { name: 'References' }).getByRole('listitem');
    await expect(bundles.first().getByRole('img', { name: 'Loose end' })).toBeVisible();
    await bundles.last().getByRole('button', { name: 'a', exact: true }).click();
    await editor.expectSelected('a');
    await bundles.last().getByRole('button', { name: 'Click: Add' }).click();
    await expect(editor.inspector.getByRole('combobox', { name: 'When' })).toHaveText('press');

    await editor.button('Rename #a').click();
    await page.keyboard.type('press');
    await expect(page.getByText('already uses')).toBeVisible();
    await page.keyboard.type('es\n');
    await editor.tab('JSON');
    const { structure, interactions, beforeCreate } = await editor.exported();
    expect([interactions[0].targetComponentId, beforeCreate]).toEqual([
      structure[1].id,
      '() => ["#presses", "#away"]',
    ]);
  },
);
