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
    `const { location, match } = useRouter();
const discover = () => window.fetch('https://provider.example/.well-known/openid-configuration').then((answer) => answer.json()).then(({ issuer }) => history.push('?issuer=' + issuer));
useEffect(() => { if (match.params.loop) window.location.reload(); }, []);
return <><a href="https://example.com/out">Out</a><a href="/login" onClick={(event) => event.preventDefault()}>Stay</a>
<button onClick={discover}>Discover</button><button onClick={() => { window.location.href = '/elsewhere'; }}>Jump</button>
<form method="post" action="/"><input name="typed" /></form><p>{location.pathname} {match.params.issuer} {match.params.typed}</p></>;`,
  ),
  piece(
    'Related',
    `const { data } = B.useAllQuery(options.model, {});
const isMet = B.useLogic(options.logic);
const { name } = window.artifact.properties[options.model.id[0]];
return isMet && data ? <p style={{ color: window.artifact.theme.colors.primary }}>{B.useText(options.text)} has {data.totalCount} {name}</p> : null;`,
  ),
  piece(
    'Lamp',
    `const [isOn, setOn] = useState(false); B.defineFunction('Toggle', () => setOn(!isOn)); return <output>{String(isOn)}</output>;`,
  ),
  piece('Pad', 'return <h1>Pad</h1>;', { triggers: ['onContextMenu'] }),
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

testOfOwnSet(
  'a page’s own code moves within the sample app, and nowhere else',
  async ({ editor }) => {
    await play(editor, [named('Away', 'away')]);
    await editor.play.getByRole('link', { name: 'Stay' }).click();
    await editor.play.getByRole('link', { name: 'Out' }).click();
    await expect(editor.timeline).toHaveText(
      /^Goes to https:\/\/example.com\/out, outside the sample app/,
    );

    await editor.play.getByRole('textbox').fill('kept');
    await editor.play.getByRole('button', { name: 'Discover' }).click();
    await expect(editor.play.getByRole('paragraph')).toHaveText('/ https://provider.example');
    await editor.play.getByRole('textbox').press('Enter');
    await expect(editor.play.getByRole('paragraph')).toHaveText('/ kept');

    await editor.play.getByRole('button', { name: 'Jump' }).click();
    await expect(editor.page.locator('.play-cover')).toContainText(
      'The sample app has no page at /elsewhere.',
    );
    await editor.type(editor.address, '/?loop=1\n');
    await expect(editor.page.locator('.play-cover')).toContainText(
      'Pages keep leading to each other',
    );
  },
);

testOfOwnSet(
  'relations, display logic and declared triggers work, and the timeline tells of dead wiring',
  async ({ editor, page }) => {
    const orders = company.properties.find(({ name }) => name === 'orders');
    const related = named('Related', 'related', [
      option('model', {
        type: 'MODEL_AND_RELATION',
        value: { id: [orders.id], contextModelId: orders.referenceModelId },
      }),
      option('logic', {
        type: 'DISPLAY_LOGIC',
        value: { [companyName.id[0]]: { starts_with: 'Blue' } },
      }),
      option('text', { type: 'VARIABLE', value: [companyName] }),
    ]);
    await play(
      editor,
      [
        named('List', 'list', [option('model', { type: 'MODEL', value: company.id })], [related]),
        named('Pad', 'pad'),
        named('Lamp', 'lamp'),
        named('Counter', 'counter'),
      ],
      [
        on('pad', 'onContextMenu', 'Toggle', 'lamp'),
        on('pad', 'onNever', 'Toggle', 'lamp'),
        on('pad', 'Click', 'Add', 'counter'),
      ],
    );
    await expect(editor.play.getByRole('paragraph')).toHaveText([/^Blue Harbour has \d orders$/]);
    await expect(editor.play.getByRole('paragraph')).toHaveCSS('color', 'rgb(63, 81, 181)');

    await editor.play.getByRole('heading').click({ button: 'right' });
    await expect(editor.play.getByRole('status').first()).toHaveText('true');
    await expect(editor.timeline).toContainText(
      '“Toggle” is also wired to onNever, which pad never fires.',
    );
    await editor.button('Call it once more').click();
    await expect(editor.play.getByRole('status').first()).toHaveText('false');

    await editor.play.getByRole('heading').click();
    await editor.type(page.getByRole('searchbox', { name: 'Search the timeline' }), 'counter');
    await expect(editor.timeline.getByRole('listitem')).toHaveText([/^Add on counter/]);
    await editor.button('Show the 1 trigger that nothing listens to').click();
    await expect(editor.timeline.getByRole('listitem')).toHaveText([
      /^Add/,
      /^counter fires onCount/,
    ]);
  },
);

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
