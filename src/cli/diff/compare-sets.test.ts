import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyStep, editRun, SEED } from '../../../testing/arbitraries';
import {
  component,
  COMPONENTS,
  link,
  option,
  prefab,
  template,
  wrapper,
} from '../../../testing/builders';
import { readStarter } from '../../../testing/samples';
import { createDoc, entryOf } from '../../document/convert';
import { createCatalog } from '../../prefab/catalog';
import { canonicalText } from '../../prefab/changes/sameness';
import { compareSets } from './compare-sets';
import { ownCompiler } from './own-compiler';
import { describeDifferences } from './describe-differences';

const setOf = (prefabs, parts = {}) => ({
  name: 'Set',
  prefabs: prefabs.map((each) => ({ prefab: each, isPartial: false })),
  fileProblems: [],
  assets: { components: COMPONENTS, interactions: [], styles: [], script: null, ...parts },
});

const told = async (before, after, toEs5) =>
  (await compareSets(before, after, toEs5)).map(
    ({ breaking, subject, option: key, message, lines = [] }) =>
      [
        `${breaking ? '! ' : ''}${[subject, key].filter(Boolean).join('.')}: ${message}`,
        ...lines,
      ].join('\n'),
  );

const text = (options, more) => component('Text', { options, ...more });
const withOptions = (...options) => setOf([prefab([text(options)])]);
const withComponent = (more, name = 'Dial') =>
  setOf([prefab([component(name)])], {
    components: [template(name, 'CONTENT', [], { jsx: '<dial />', ...more })],
  });

describe('what may break pages', () => {
  const [a, b] = [option('a'), option('b', { type: 'NUMBER' })];

  it.each([
    ['a removed option', withOptions(a, b), withOptions(b), '! Text.a: Removed it.'],
    [
      'a renamed option',
      withOptions(a),
      withOptions({ ...a, key: 'c' }),
      '! Text.c: Renamed it from “a”.',
    ],
    [
      'another type',
      withOptions(a),
      withOptions({ ...a, type: 'COLOR' }),
      '! Text.a: Changed its type from TEXT to COLOR.',
    ],
    [
      'a rename that has missed a node',
      withComponent({}),
      { ...withComponent({}, 'Knob'), prefabs: withComponent({}).prefabs },
      '! Knob: Renamed it from “Dial”.',
    ],
    [
      'a removed parameter',
      setOf([], { interactions: [{ name: 'add', parameters: { a: 'Number' } }] }),
      setOf([], { interactions: [{ name: 'add', parameters: {} }] }),
      '! add: Removed the parameter “a”.',
    ],
    [
      'a removed component',
      setOf([]),
      setOf([], { components: COMPONENTS.slice(1) }),
      '! Box: Removed the component.',
    ],
    [
      'a renamed component, and not its nodes',
      withComponent({}),
      withComponent({}, 'Knob'),
      '! Knob: Renamed it from “Dial”.',
    ],
    [
      'a removed trigger',
      withComponent({ triggers: ['onTurn'] }),
      withComponent({}),
      '! Dial: Removed the trigger “onTurn”.',
    ],
    [
      'a renamed function',
      withComponent({ functions: ['Turn'] }),
      withComponent({ functions: ['Spin'] }),
      '! Dial: The function “Turn” is gone, and “Spin” has come in its place.',
    ],
  ])('flags %s', async (_, before, after, line) => {
    expect(await told(before, after)).toEqual([line]);
  });

  it.each([
    ['a new option', withOptions(a), withOptions(a, b), 'Text.b: Added it: “b”, of type NUMBER.'],
    ['a moved option', withOptions(a, b), withOptions(b, a), 'Text.b: Moved it among the options.'],
    [
      'a default',
      withOptions({ ...a, value: 1 }),
      withOptions({ ...a, value: '1' }),
      'Text.a: Changed the value from 1 to “1”.',
    ],
    [
      'a removed link',
      setOf([prefab([wrapper([link('a', '#a', '#b')], [])])]),
      setOf([prefab([wrapper([], [])])]),
      'Wrapper.a: Removed it.',
    ],
    ['a removed prefab', setOf([prefab([])]), setOf([]), 'Sample: Removed the prefab.'],
    [
      'a renamed prefab',
      setOf([prefab([text([a])])]),
      setOf([prefab([text([a])], { name: 'New' })]),
      'New: Renamed the prefab “Sample” to “New”.',
    ],
    [
      'a moved node',
      setOf([prefab([component('Box', {}, [text([a])]), component('Row')])]),
      setOf([prefab([component('Box'), component('Row', {}, [text([a])])])]),
      ': Moved “Text” from “Box” to “Row”.',
    ],
    [
      'wiring',
      setOf([prefab([])]),
      setOf([prefab([], { interactions: [{ name: 'Hide', sourceEvent: 'Click' }] })]),
      'Sample: Added the interaction “Hide”, on Click.',
    ],
    [
      'code',
      withComponent({}),
      withComponent({ jsx: '<dial on />' }),
      'Dial: Changed its code.\n- <dial />;\n+ <dial on />;',
    ],
  ])('tells %s without a flag', async (_, before, after, line) => {
    expect(await told(before, after)).toEqual([line]);
  });
});

it('takes no layout, quote, comment or order of keys for a difference', async () => {
  const before = withComponent({
    jsx: '(() => { const a = "x"; return <p className="b">{a} and more</p> })()',
  });
  const after = withComponent({
    jsx: "(() => {\n  // Why.\n  const a = 'x';\n  return (\n    <p className='b'>\n      {/* So. */}\n      {a} and\n      more\n    </p>\n  );\n})()",
  });
  before.prefabs[0].prefab = prefab([{ ...component('Dial'), type: 'COMPONENT', style: {} }], {
    beforeCreate: '({save}) => <p/>',
    interactions: [],
  });
  after.prefabs[0].prefab = {
    beforeCreate: "({ save }) => React.createElement('p', null)",
    ...prefab([component('Dial')]),
  };
  expect(await told(before, after)).toEqual([]);
});

it('sees through what the vendor’s builds do to a pop-up and a global interaction', async () => {
  const setWith = (beforeCreate, code) =>
    setOf([prefab([], { beforeCreate })], { interactions: [{ name: 'add', function: code }] });
  const source = setWith(
    "({ save }) => { const kind = 'plain'; const on = true; save({ kind, on }); }",
    'function add({ a }) { const b = a + 1; return b; }',
  );
  const built = (kind, step) =>
    setWith(
      `({ save }) => { save({ kind: "${kind}", on: !0 }); }`,
      `function add(_a) {\n var a = _a.a;\n var b = a + ${step};\n return b;\n}`,
    );
  // Each has the compiler of one version of the build installed.
  for (const toEs5 of [ownCompiler(['peers']), ownCompiler(['peers/cli25'])]) {
    expect(await told(source, built('plain', 1), toEs5)).toEqual([]);
    expect(await told(source, built('bold', 2), toEs5)).toEqual([
      'add: Changed its code.\n- var b = a + 1;\n+ var b = a + 2;',
      'Sample: Changed the words in the pop-up’s code.\n+ bold\n- plain',
    ]);
  }
  expect(await told(source, built('plain', 1))).toEqual([
    expect.stringContaining('+ var a = _a.a;'),
  ]);
});

it('tells a shared change once, with the prefabs and the child templates that it reaches', async () => {
  const setWith = (label) => {
    const node = text([option('title', { label })]);
    const offer = option('add', {
      type: 'ADD_CHILD',
      value: { children: [prefab([node], { name: 'One' })] },
    });
    return setOf([
      prefab([node], { name: 'One' }),
      prefab([component('Box', {}, [node, node])], { name: 'Two' }),
      prefab([component('Box', { options: [offer] })], { name: 'Form\u001b' }),
    ]);
  };
  expect(describeDifferences(await compareSets(setWith('Title'), setWith('Heading')))).toEqual([
    'Shared by several prefabs',
    '  Option “title” of Text: Changed the label from “Title” to “Heading”.',
    '      In “One”, “Two”.',
    '      In a child that a builder can add to “Form\uFFFD”.',
    '',
    '1 difference.',
  ]);
});

it('finds a difference exactly when edits have changed a prefab’s meaning', async () => {
  const starter = await readStarter();
  const catalog = createCatalog(starter.assets);
  const before = {
    ...starter,
    prefabs: starter.prefabs.filter(({ prefab: { name } }) => name === 'Price calculator'),
  };
  await fc.assert(
    fc.asyncProperty(editRun(), async (steps) => {
      const doc = createDoc('Set', before.prefabs);
      for (const step of steps.slice(0, 2)) doc.change(applyStep(step, catalog));
      const prefabs = doc.read.set().children.map((id) => entryOf(doc.read, id));
      const isSame =
        canonicalText(prefabs.map((each) => each.prefab)) ===
        canonicalText(before.prefabs.map((each) => each.prefab));
      expect((await compareSets(before, { ...before, prefabs })).length === 0).toBe(isSame);
    }),
    { seed: SEED, numRuns: 150 },
  );
});
