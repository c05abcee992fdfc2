// The vendor's build type-checks, so source that evaluates right may still not build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { buildWithVersion } from '../../peers/vendor-build.js';
import { checkPrefabs } from '../../src/prefab/checks/set';
import { encodeText, PLAIN_UTF8 } from '../../src/set/files/encodings';
import { withWrites } from '../../src/set/files/set-source';
import { writeBundle } from '../../src/set/files/write-bundle';
import { helperFiles } from '../../src/set/patch/print/helpers';
import { SEED } from '../../testing/arbitraries';
import { AUTHOR_EDITS } from '../../testing/author-edits';
import { scratchFolder, writeFolder } from '../../testing/folders';
import { HAND_WRITTEN_SET, STUBBORN_FILES } from '../../testing/hand-written-set';
import { comparable } from '../../testing/same-code';
import { edited, editStep, readBack, readTexts } from '../../testing/saving';
import fc from 'fast-check';

const scratch = scratchFolder(afterAll);
const hand = await readTexts(HAND_WRITTEN_SET);
const byName = (text) => comparable(JSON.parse(text)).sort((a, b) => a.name.localeCompare(b.name));

/** With a node whose options can only be changed around its call. */
async function withChangedDial(source) {
  const added = Object.entries(STUBBORN_FILES).map(([path, text]) => ({
    path,
    text,
    encoding: PLAIN_UTF8,
  }));
  const set = await readBack(withWrites(source, added));
  const at = set.prefabs.findIndex(({ prefab }) => prefab.name === 'Dial');
  const saved = await edited(set, [{ name: 'addOption', at, a: 0, b: 0 }]).save();
  // Gauge depends on Dial having run, and version 26 runs prefabs in no fixed order.
  return withWrites(saved.source, [{ path: 'src/prefabs/gauge.ts', text: null }]);
}

/** Of the nodes that Steps makes in a loop: an option added, one removed, and a child. */
const LOOP_STEPS = [
  { name: 'addOption', a: 1, b: 0 },
  { name: 'removeOption', a: 2, b: 1 },
  { name: 'insert', a: 4, b: 0, c: 1 },
].map((step) => ({ ...step, at: hand.prefabs.findIndex(({ prefab }) => prefab.name === 'Steps') }));

/** As a file of its own, since random edits may write the loop out. */
async function changedLoop() {
  const { source } = await edited(hand, LOOP_STEPS).save();
  const { text } = source.files.find(({ path }) => path.endsWith('steps.tsx'));
  expect(text).toMatch(/name === 'Three'\s+\?[^]*name === 'One' &&[^]*name === 'Two' &&/);
  return {
    path: 'src/prefabs/loop.tsx',
    text: text.replace("'Steps'", "'Loop'"),
    encoding: PLAIN_UTF8,
  };
}

const isBuildable = (steps) => {
  const editor = edited(hand, steps);
  return checkPrefabs(editor.entries(), editor.catalog).every(
    ({ severity }) => severity !== 'error',
  );
};

it.each([25, 26])(
  'builds with version %s after edits of every kind',
  { timeout: 240_000 },
  async (version) => {
    const steps = Object.keys(AUTHOR_EDITS)
      .filter((name) => name !== 'deletePrefab')
      .flatMap((name, index) =>
        fc.sample(editStep([name]), { seed: SEED + index + version, numRuns: 2 }),
      )
      .reduce((kept, step) => (isBuildable([...kept, step]) ? [...kept, step] : kept), []);
    const { source: saved, outcomes } = await edited(hand, steps).save();
    const source = withWrites(await withChangedDial(saved), [await changedLoop()]);
    expect(source.files.map(({ path }) => path)).toEqual(
      expect.arrayContaining([...helperFiles('src/').keys()]),
    );
    expect(outcomes.flatMap(({ obstacle }) => obstacle ?? [])).toEqual([]);
    const folder = writeFolder(join(scratch, String(version)), [
      ...Object.entries(HAND_WRITTEN_SET).filter(([path]) => path.startsWith('src/components/')),
      ...source.files.map(({ path, text, encoding }) => [path, encodeText(text, encoding)]),
    ]);
    const built = await buildWithVersion(version, folder);
    const { prefabs, assets } = await readBack(source);
    for (const [name, text] of writeBundle(prefabs, assets))
      if (name !== 'templates.json')
        expect(byName(readFileSync(join(built, name), 'utf8')), name).toEqual(byName(text));
  },
);
