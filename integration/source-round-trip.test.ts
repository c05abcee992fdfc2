import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createDoc, entryOf } from '../src/document/convert';
import { toBuiltPrefab } from '../src/prefab/build-step';
import { createCatalog } from '../src/prefab/catalog';
import { writePrefabsSource, writeSetSource } from '../src/set/write/write-source';
import { applyStep, editRun, SEED } from '../testing/arbitraries';
import { component, link, option, partial, prefab, wrapper } from '../testing/builders';
import { RARE_PREFAB } from '../testing/rare-prefab';
import { comparable } from '../testing/same-code';
import { readFiles, readStarter } from '../testing/samples';

const NO_ASSETS = { components: [], interactions: [], styles: [], script: null };
const AWKWARD = [
  "it's",
  '"',
  '`',
  '${x}',
  '\\',
  '\\u0041',
  '\n',
  '\r\n',
  '\u2028',
  '\0',
  '\ud800',
  '*/',
  '</script>',
  '{x}',
  '😀',
  '__proto__',
  'constructor',
  'default',
  '../up',
  'a/b',
  'CON',
  '.',
  ' ',
  '',
  '1',
  '-0',
  'A',
  'a',
  "'); evil(); ('",
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const entries = (values) =>
  fc.array(fc.tuple(text, values), { maxLength: 2 }).map(Object.fromEntries);
const value = fc.oneof(
  text,
  fc.array(text, { maxLength: 2 }),
  fc.boolean(),
  fc.integer(),
  entries(text),
);
const anyOption = fc
  .tuple(
    text,
    text,
    fc.constantFrom('TEXT', 'VARIABLE', 'CUSTOM', 'TOGGLE', 'NUMBER', 'COLOR', 'SIZE'),
    value,
    fc.option(entries(value)),
  )
  .map(([key, label, type, content, configuration]) =>
    option(key, { label, type, value: content, ...(configuration && { configuration }) }),
  );
const options = fc.array(anyOption, { maxLength: 4 });
const { node } = fc.letrec((tie) => ({
  children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
  node: fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(fc.oneof(fc.constant('Box'), text), options, text, tie('children'))
        .map(([name, own, id, inner]) => component(name, { options: own, ref: { id } }, inner)),
    },
    fc
      .tuple(text, text, tie('children'))
      .map(([label, id, inner]) => wrapper([link(label, id, label)], inner, { label })),
    text.map((partialId) => partial({ partialId })),
  ),
}));
const anyEntry = fc
  .tuple(text, text, fc.array(node, { maxLength: 3 }), fc.boolean(), fc.option(text))
  .map(([name, category, structure, isPartial, title]) => ({
    isPartial,
    prefab: prefab(structure, {
      name: `${name}!`,
      category,
      ...(title !== null && {
        beforeCreate: `({ components: { Header } }) => React.createElement(Header, { title: ${JSON.stringify(title)} }, ${JSON.stringify(title)})`,
      }),
    }),
  }));

const sorted = (list) =>
  list
    .map(({ prefab: each, isPartial }) => ({ isPartial, prefab: comparable(toBuiltPrefab(each)) }))
    .sort((a, b) => (a.prefab.name + a.isPartial < b.prefab.name + b.isPartial ? -1 : 1));

async function expectIdentity(files, given) {
  for (const path of files.keys()) expect(path).toMatch(/^([\w-]+\/)*[\w.-]+$/);
  expect(new Set([...files.keys()].map((path) => path.toLowerCase())).size).toBe(files.size);
  const set = await readFiles(
    Object.fromEntries(Array.from(files, ([path, content]) => [`set/${path}`, content])),
  );
  expect(set.fileProblems).toEqual([]);
  expect(sorted(set.prefabs)).toEqual(sorted(given));
}

describe.each(['sdk', 'classic'])('%s source, read back,', (format) => {
  const expectSetIdentity = async (given) =>
    expectIdentity(await writeSetSource('Set', given, NO_ASSETS, format), given);

  it('is the identity for awkward text in every place', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(anyEntry, {
          minLength: 4,
          maxLength: 8,
          selector: (entry) => entry.prefab.name,
        }),
        expectSetIdentity,
      ),
      { seed: SEED, numRuns: 15, endOnFailure: true },
    ));

  it('is the identity for what edits make of the starter set', async () => {
    const { prefabs, assets } = await readStarter();
    const catalog = createCatalog(assets);
    await fc.assert(
      fc.asyncProperty(editRun(), async (steps) => {
        const doc = createDoc('Set', prefabs.slice(0, 6));
        for (const step of steps.filter(({ name }) => name !== 'renamePrefab'))
          doc.change(applyStep(step, catalog));
        await expectSetIdentity(doc.read.set().children.map((id) => entryOf(doc.read, id)));
      }),
      { seed: SEED, numRuns: 5, endOnFailure: true },
    );
  });

  it('is the identity for prefabs written one by one, the rarest fields included', async () => {
    const given = [...(await readStarter()).prefabs, { prefab: RARE_PREFAB, isPartial: false }];
    await expectIdentity(await writePrefabsSource(given, format), given);
  });
});

it('writes a component’s options once, and on each node only what differs', async () => {
  const box = (content) =>
    component('Box', {
      options: [option('title', { value: content }), option('note', { label: 'A note' })],
    });
  const files = await writeSetSource(
    'Set',
    [{ prefab: prefab([box('a'), box('a'), box('other')]), isPartial: false }],
    NO_ASSETS,
    'sdk',
  );
  expect([...files.values()].join().match(/A note/g)).toHaveLength(1);
  expect(files.get('src/prefabs/sample.tsx')).toContain("'other'");
});
