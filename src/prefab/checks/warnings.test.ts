import { describe, expect, it } from 'vitest';
import {
  component,
  COMPONENTS,
  link,
  option,
  partial,
  prefab,
  showIf,
  template,
  wrapper,
} from '../../../testing/builders';
import { createCatalog } from '../catalog';
import { checkPrefabs } from './set';

const catalog = createCatalog({
  styles: [],
  interactions: [
    { name: 'double', parameters: { event: 'Event', amount: 'Number' }, type: 'Number' },
  ],
  components: [
    ...COMPONENTS,
    template('Panel', 'CONTENT', [], { functions: ['Hide'], triggers: ['onOpen'] }),
    template('Badge', 'CONTENT', [], {
      jsx: '(() => { const { tone, size = 1 } = options; return <b>{options.caption}</b>; })()',
    }),
  ],
});

const check = (...prefabs) =>
  checkPrefabs(
    prefabs.map((each, index) => ({ prefab: { ...each, name: `P${index}` }, isPartial: false })),
    catalog,
  );
const withOptions = (...options) => prefab([component('Text', { ref: { id: '#text' }, options })]);
const choice = (value) =>
  option('tone', {
    type: 'CUSTOM',
    value,
    configuration: { allowedInput: [{ value: 'calm' }, { value: 2 }] },
  });
const when = (key, value) => option('other', { configuration: { condition: showIf(key, value) } });

const wired = (interaction, more = {}) =>
  prefab(
    [
      component('Panel', {
        ref: { id: '#panel' },
        options: [option('count', { type: 'NUMBER' }), option('title')],
      }),
    ],
    {
      interactions: [
        {
          name: 'Hide',
          type: 'Custom',
          sourceEvent: 'onOpen',
          ref: { sourceComponentId: '#panel', targetComponentId: '#panel' },
          ...interaction,
        },
      ],
      ...more,
    },
  );
const passing = (more = {}) => ({
  parameter: 'amount',
  name: 'count',
  ref: { componentId: '#panel' },
  ...more,
});
const global = (more = {}) =>
  wired({
    type: 'Global',
    name: 'double',
    targetOptionName: 'count',
    parameters: [passing()],
    ...more,
  });
const twoTexts = [
  component('Text', { ref: { id: '#one' } }),
  component('Text', {
    label: 'Second',
    ref: { id: '#two' },
    options: [option('a', { ref: { id: '#a' } })],
  }),
];

it.each([
  [
    'undeclared-ref',
    wired({ ref: { sourceComponentId: '#pannel', targetComponentId: '#panel' } }),
    'Did you mean “#panel”?',
  ],
  ['duplicate-ref', withOptions(option('a', { ref: { id: '#text' } })), 'as does Text'],
  ['ref-as-value', withOptions(option('a', { value: '#text' })), 'Put it inside a ref'],
  [
    'broken-link',
    prefab([wrapper([link('a', '#one', '#a')], twoTexts)]),
    'but an option of Second',
  ],
  [
    'condition-on-missing-option',
    withOptions(choice('calm'), when('tome', 'calm')),
    'Did you mean “tone”?',
  ],
  [
    'depends-on-missing-option',
    withOptions(option('a', { configuration: { dependsOn: 'model' } })),
    'depends on “model”',
  ],
  [
    'condition-never-met',
    withOptions(choice('calm'), when('tone', 'Calm')),
    'Did you mean “calm”?',
  ],
  ['default-not-offered', withOptions(choice('loud')), 'not among its choices'],
  [
    'default-wrong-type',
    withOptions(option('a', { type: 'SIZES', value: ['M'] })),
    'needs four sizes',
  ],
  [
    'option-not-supplied',
    prefab([component('Badge', { options: [option('tone')] })]),
    'reads “caption”',
  ],
  [
    'child-not-allowed',
    prefab([component('Row', {}, [wrapper([], [component('Text')])])]),
    'Row takes only Column',
  ],
  [
    'unfilled-partial',
    prefab([partial()], { beforeCreate: '({ prefab, save }) => save(prefab)' }),
    'never sets a partialId',
  ],
  ['popup-syntax', prefab([], { beforeCreate: '() => {\n<b></i>\n}' }), 'on line 2'],
  [
    'missing-clone',
    prefab([], { beforeCreate: '({ helpers }) => helpers.cloneStructure("Gone")' }),
    'clones “Gone”',
  ],
  ['interaction-without-target', wired({ ref: { sourceComponentId: '#panel' } }), 'has no target'],
  ['unknown-trigger', wired({ sourceEvent: 'onopen' }), 'Did you mean “onOpen”?'],
  ['unknown-function', wired({ name: 'Vanish' }), 'Use one of Hide'],
  ['unknown-global-interaction', global({ name: 'triple' }), 'not one of the set’s'],
  ['interaction-parameter', global({ parameters: [] }), 'does not pass “amount”'],
  [
    'interaction-parameter',
    global({ parameters: [passing(), passing({ parameter: 'extra' })] }),
    'which it does not take',
  ],
  ['interaction-option', global({ targetOptionName: 'cuont' }), 'Did you mean “count”?'],
  ['interaction-type', global({ targetOptionName: 'title' }), 'its result is a number'],
  ['interaction-type', global({ parameters: [passing({ name: 'title' })] }), 'Use a NUMBER option'],
])('%s', (rule, value, words) => {
  expect(check(value)).toMatchObject([
    { severity: 'warning', rule, message: expect.stringContaining(words) },
  ]);
});

it.each([
  ['sound interactions', global()],
  ['a standard trigger', wired({ sourceEvent: 'Click' })],
  [
    'a name that the pop-up declares',
    wired(
      { ref: { sourceComponentId: '#later', targetComponentId: '#panel' } },
      { beforeCreate: "({ add }) => add('#later')" },
    ),
  ],
  [
    'a colour that looks like a ref',
    prefab([
      component('Text', {
        ref: { id: '#add' },
        options: [option('a', { type: 'COLOR', value: '#add' })],
      }),
    ]),
  ],
  ['a number offered as text', withOptions(choice('2'), when('tone', '2'))],
  [
    'an option that hides itself for good',
    withOptions({
      ...choice('calm'),
      configuration: { ...choice().configuration, condition: showIf('tone', 'never') },
    }),
  ],
  [
    'a Partial that its wrapper offers',
    prefab([
      wrapper(
        [{ key: 'a', type: 'LINKED_PARTIAL', value: { ref: { componentId: '#slot' } } }],
        [partial({ ref: { id: '#slot' } })],
      ),
    ]),
  ],
  ['a pop-up in raw JSX', prefab([], { beforeCreate: '() => <></>' })],
])('does not warn of %s', (_, value) => {
  expect(check(value)).toEqual([]);
});

it('never runs a pop-up to check it', () => {
  check(
    prefab([], { beforeCreate: '0); globalThis.wasRun = true; (0' }),
    prefab([], { beforeCreate: '0)}); globalThis.wasRun = true; (function(){(0' }),
  );
  expect(globalThis.wasRun).toBeUndefined();
});

describe('an option that a node lacks', () => {
  const badge = (...keys) => component('Badge', { options: keys.map((key) => option(key)) });
  const embedding = (node) => prefab([component('Box', {}, [node])]);
  const warned = (...prefabs) => check(...prefabs).map((problem) => problem.prefab);

  it('is reported on a copy that lags behind the component’s own prefab', () => {
    expect(warned(prefab([badge('tone', 'caption')]), embedding(badge('tone')))).toEqual(['P1']);
  });

  it('is reported once, on that prefab, when it lacks it too', () => {
    expect(warned(prefab([badge('tone')]), embedding(badge('tone')))).toEqual(['P0']);
  });

  it('is not offered to be added beside one that differs only in case', () => {
    expect(check(prefab([badge('Tone')])).map(({ fix }) => fix?.keys)).toEqual([
      undefined,
      ['caption'],
    ]);
  });

  it('is reported on two prefabs, and taken as optional when three do without it', () => {
    const own = prefab([badge('tone')]);
    expect(warned(own, own, embedding(badge('tone')))).toEqual(['P0', 'P1']);
    expect(warned(own, own, own, embedding(badge('tone')))).toEqual([]);
  });
});
