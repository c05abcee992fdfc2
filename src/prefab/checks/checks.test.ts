import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { component, link, option, prefab, wrapper } from '../../../testing/builders';
import { CATALOG, readStarter } from '../../../testing/samples';
import { createCatalog } from '../catalog';
import { checkDroppedNode } from './drop-result';
import { isError, RULES } from './problem';
import { checkPrefab, checkPrefabs } from './set';
import templates from '../../../testing/cases/templates.json';
import cases from '../../../testing/cases/validation.json';

const check = (value, catalog = CATALOG) =>
  checkPrefab({ prefab: value, isPartial: false }, catalog);

describe('the shared cases', () => {
  const catalog = createCatalog({ components: templates, styles: [] });
  it.each(cases.map((each) => [each.prefab.name, each]))('%s', (_, each) => {
    const problems = check(each.prefab, catalog);
    expect(problems.some(isError) ? 'error' : problems.length > 0 ? 'warning' : 'clean').toBe(
      each.expect,
    );
  });
});

it('finds nothing in the starter set', async () => {
  const { prefabs, assets } = await readStarter();
  expect(checkPrefabs(prefabs, createCatalog(assets))).toEqual([]);
});

it('lists every problem, in plain words and with its path', () => {
  const faulty = prefab(
    [
      wrapper(
        [link('title', '#gone', '#gone')],
        [
          component('Txet', {
            label: 'Intro',
            colour: 'red',
            options: [{ key: 'body', type: 'VARIABLE', value: 'Hello' }],
          }),
        ],
      ),
    ],
    { icon: 'TabIkon' },
  );
  expect(
    check(faulty).map(({ severity, path, message }) => `${severity} ${path.join('.')} ${message}`),
  ).toEqual([
    'error icon Prefab: icon is “TabIkon”, which the build does not know. Did you mean “TabIcon”?',
    'error structure.0.descendants.0.colour Intro: colour is not allowed here. Remove it.',
    'error structure.0.descendants.0.options.0.label Intro, option “body”: label is missing. Give it one.',
    'error structure.0.descendants.0.options.0.value Intro, option “body”: value must be a list, not “Hello”.',
    'error structure.0.descendants.0.name Intro: the set has no component named “Txet”. Did you mean “Text”?',
    'warning structure.0.options.0.value Wrapper, option “title” links to a node that is not in the prefab. Point it elsewhere, or remove it.',
  ]);
});

it('reports both of two prefabs with one name, but lets a partial share it', () => {
  const entries = [false, false, true].map((isPartial, index) => ({
    prefab: prefab([], { name: index ? 'CARD' : 'Card' }),
    isPartial,
  }));
  expect(checkPrefabs(entries, CATALOG)).toMatchObject(
    [0, 1].map((index) => ({ rule: 'duplicate-name', index })),
  );
});

it('reports a malformed prefab, and goes on to the others', () => {
  const entries = [
    null,
    'text',
    { structure: [null, { descendants: 3 }] },
    prefab([component('Nope')]),
  ];
  const problems = checkPrefabs(
    entries.map((each) => ({ prefab: each, isPartial: false })),
    CATALOG,
  );
  expect(new Set(problems.filter(isError).map(({ index }) => index))).toEqual(
    new Set([0, 1, 2, 3]),
  );
});

it.each([
  [1e15, false],
  [1e20, true],
])('as the build does, refuses a choice of %d: %s', (value, isRefused) => {
  const options = [option('a', { configuration: { allowedInput: [{ value }] } })];
  expect(check(prefab([component('Text', { options })])).some(isError)).toBe(isRefused);
});

it('has every rule in the docs', () => {
  const documented = readFileSync('docs/checks.md', 'utf8').matchAll(/^\| `([a-z\d-]+)`/gm);
  expect(Array.from(documented, ([, rule]) => rule)).toEqual(Object.keys(RULES));
});

it('lets a pop-up’s result hold what the build would refuse, but not a broken node', () => {
  const context = { catalog: CATALOG, inPartial: false, variants: new Map(), isVariant: false };
  const filled = component('Text', {
    id: 'preset',
    options: [option('body', { type: 'VARIABLE', value: [{ type: 'PROPERTY' }] })],
  });
  expect(checkDroppedNode(filled, context)).toEqual([]);
  expect(checkDroppedNode({ name: 'Text' }, context).filter(isError)).toHaveLength(2);
});
