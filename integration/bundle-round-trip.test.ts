import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { createDoc, entryOf } from '../src/document/convert';
import { writeBundle } from '../src/set/files/write-bundle';
import { roughPrefab, SEED } from '../testing/arbitraries';
import { component, COMPONENTS, option, prefab } from '../testing/builders';
import { readFiles, readStarter } from '../testing/samples';
import fc from 'fast-check';

const ASSETS = { components: COMPONENTS, interactions: [], styles: [], script: null };
const plain = (value) => ({ prefab: value, isPartial: false });
const read = (files) =>
  readFiles(Object.fromEntries(Array.from(files, ([name, text]) => [`set/${name}`, text])));

function throughEditor({ prefabs, assets }) {
  const { read: doc } = createDoc('Set', prefabs);
  return writeBundle(
    doc.set().children.map((id) => entryOf(doc, id)),
    assets,
  );
}

it('writes the starter set’s bundle back byte for byte', async () => {
  const built = throughEditor(await readStarter());
  expect(throughEditor(await read(built))).toEqual(built);
});

it('read then write is the identity, for any bundle', async () => {
  const entries = fc.array(fc.record({ prefab: roughPrefab, isPartial: fc.boolean() }), {
    maxLength: 4,
  });
  const property = fc.asyncProperty(entries, async (prefabs) => {
    const files = writeBundle(prefabs, { ...ASSETS, script: 'window.MaterialUI = {};' });
    expect(throughEditor(await read(files))).toEqual(files);
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

it('hashes options and keys style states on writing, but not in pages, and undoes both on reading', async () => {
  const content = { color: { type: 'STATIC', value: 'red' } };
  const node = component('Button', {
    options: [option('é')],
    style: { name: 'Solid', overwrite: [{ name: 'hover', content }] },
  });
  const prefabs = [plain(prefab([node])), plain(prefab([node], { type: 'page' }))];
  const files = writeBundle(prefabs, ASSETS);
  expect(JSON.parse(files.get('prefabs.json'))[0].structure).toEqual([
    {
      ...node,
      style: { name: 'Solid', overwrite: { hover: content } },
      hash: createHash('sha256').update(JSON.stringify(node.options)).digest('hex'),
    },
  ]);
  expect(JSON.parse(files.get('pagePrefabs.json'))[0].structure).toEqual([node]);
  expect((await read(files)).prefabs.map((entry) => entry.prefab)).toEqual(
    prefabs.map((entry) => entry.prefab),
  );
});

it('keeps a key that was added after the hash where it is', async () => {
  const [built] = JSON.parse(
    writeBundle([plain(prefab([component('Text')]))], ASSETS).get('prefabs.json'),
  );
  built.structure[0].added = true;
  const text = `${JSON.stringify([built])}\n`;
  expect(throughEditor(await read([['prefabs.json', text]])).get('prefabs.json')).toBe(text);
});
