// Warnings about values' forms, and about the code of pop-ups and components.
import { describe, expect, it } from 'vitest';
import { createDoc } from '../src/document/convert';
import { LiveChecks } from '../src/document/live-checks';
import { createCatalog } from '../src/prefab/catalog';
import { checkAssets } from '../src/prefab/checks/assets';
import { checkPrefabs } from '../src/prefab/checks/set';
import { component, option, prefab, showIf, template } from '../testing/builders';

const catalog = createCatalog({
  styles: [],
  components: [
    template('Box', 'BOX', ['BOX']),
    template('Item', 'BOX', [], { jsx: '<b>{options.a}{options.b}{options.c}{options.d}</b>' }),
    template('Count', 'BOX', [], { jsx: '<b>{options.start + 1} {options.size * 2}</b>' }),
  ],
});
const rulesOf = (value) =>
  checkPrefabs([{ prefab: value, isPartial: false }], catalog).map(({ rule }) => rule);
const withOptions = (...options) => prefab([component('Box', { options })]);

describe('a value', () => {
  const colored = (value) => withOptions(option('fill', { type: 'COLOR', value }));

  it.each([
    'Primary',
    'accent1',
    '[Inherit]',
    'rebeccapurple',
    '#C0FFEE80',
    'rgba(0, 0, 0, .5)',
    '',
  ])('may be the colour %j', (value) => expect(rulesOf(colored(value))).toEqual([]));

  it.each([
    ['c0ffee', '#c0ffee'],
    ['Primry', 'Primary'],
    ['#12345', undefined],
  ])('is no colour as %s', (value, meant) => {
    const [found] = checkPrefabs([{ prefab: colored(value), isPartial: false }], catalog);
    expect([found.rule, found.fix?.value]).toEqual(['value-form', meant]);
  });

  it('may be a number as text, unless the code adds to it', () => {
    const counting = (start, size) =>
      prefab([
        component('Count', {
          options: Object.entries({ start, size }).map(([key, value]) =>
            option(key, { type: 'NUMBER', value }),
          ),
        }),
      ]);
    expect([rulesOf(counting(1, '2')), rulesOf(counting('1', 2))]).toEqual([[], ['value-form']]);
  });

  it('is not off as the text “false”', () => {
    expect(rulesOf(withOptions(option('on', { type: 'TOGGLE', value: 'false' })))).toEqual([
      'value-form',
    ]);
  });

  it.each([
    ['https://example.test', 'page', ['hidden-value']],
    ['https://example.test', 'url', []],
    ['This field is required', 'page', []],
  ])('%s while the kind is %s', (text, kind, rules) => {
    const link = option('link', {
      value: text,
      configuration: { condition: showIf('kind', 'url') },
    });
    expect(rulesOf(withOptions(option('kind', { value: kind }), link))).toEqual(rules);
  });
});

it('warns of an option that nothing reads, unless it shows or hides another', () => {
  const item = (...more) =>
    prefab([
      component('Item', { options: [...['a', 'b', 'c'].map((key) => option(key)), ...more] }),
    ]);
  const bold = option('isBold', { type: 'TOGGLE', value: false });
  expect(rulesOf(item(option('d'), bold))).toEqual(['option-not-read']);
  expect(
    rulesOf(item(option('d', { configuration: { condition: showIf('isBold', true) } }), bold)),
  ).toEqual([]);
});

describe('a pop-up', () => {
  const running = (code) =>
    prefab(
      [
        component('Box', { options: [option('title')] }, [
          component('Box', { ref: { id: '#inner' }, options: [option('note')] }),
        ]),
      ],
      {
        beforeCreate: `({ prefab, find, helpers: { setOption, cloneStructure } }) => {\n${code}\n}`,
      },
    );

  it.each([
    ["setOption(prefab.structure[0], 'title')", []],
    ["setOption(prefab.structure[0], 'note')", ['popup-missing-option']],
    ["const inner = find('#inner', prefab); setOption(inner, 'note')", []],
    ["const inner = find('#inner', prefab); setOption(inner, 'title')", ['popup-missing-option']],
    ["prefab.structure.forEach((each) => setOption(each, 'note'))", []],
    ["prefab.structure.forEach((each) => setOption(each, 'other'))", ['popup-missing-option']],
    ["setOption(cloneStructure('Sample'), 'other')", []],
    [
      "prefab.structure.unshift(cloneStructure('Sample')); setOption(prefab.structure[0], 'other')",
      [],
    ],
    [
      "find({ name: 'Count', options: [{ key: 'start' }], descendants: [] })",
      ['option-not-supplied'],
    ],
    ["find({ name: 'Count', options: [...find()], descendants: [] })", []],
    ['return <Header title={typeof maybe} at={window.location} />', ['undefined-name']],
    ['const { Header } = find; return <Header><p>{JSON.stringify({ key: 1 })}</p></Header>', []],
  ])('%s', (code, rules) => expect(rulesOf(running(code))).toEqual(rules));

  it('leaves a result that is warned of as the set is', () => {
    const checksOf = (value, ofSet) => {
      const doc = createDoc('Set', [{ prefab: value, isPartial: false }]);
      return [new LiveChecks(doc, catalog, ofSet), doc.read.set().children[0]];
    };
    const [ofSet] = checksOf(withOptions());
    const result = running("setOption(prefab.structure[0], 'gone')");
    result.structure.push(
      component('Count', {
        id: 'preset',
        options: [option('fill', { type: 'COLOR', value: 'fff' })],
      }),
    );
    const [checks, id] = checksOf(result, ofSet);
    expect(checks.problemsOf(id).map(({ rule }) => rule)).toEqual([
      'value-form',
      'option-not-supplied',
    ]);
  });
});

it.each([
  [{ jsx: '<Missing.Part />' }, ['undefined-name']],
  [{ styles: '(B) => (t) => ({ root: { color: theme.color } })' }, ['undefined-name']],
  [{ jsx: '<p>{options.a?.b}</p>' }, ['optional-chaining']],
  [{ jsx: '(() => { const [a] = useState(B.env); return <p>{a}{children}</p>; })()' }, []],
  [{ jsx: "<p>{document.createElement('script') && google.maps}</p>" }, []],
  [
    {
      jsx: '<p>{charts.draw()}</p>',
      dependencies: [{ label: 'C', package: 'npm:charts@1.0.0', imports: ['*'] }],
    },
    [],
  ],
])('a component with %j', (code, rules) => {
  const components = [
    template('Note', 'BOX', [], { functions: [], triggers: [], interactions: {}, ...code }),
  ];
  expect(checkAssets({ components, styles: [], interactions: [] }).map(({ rule }) => rule)).toEqual(
    rules,
  );
});
