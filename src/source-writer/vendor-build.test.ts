// What we write as source, built by the vendor's real build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { vendorBuild } from '../../peers/vendor-build.js';
import { writeBundle } from '../component-set/write-bundle';
import templates from '../testing/cases/templates.json';
import cases from '../testing/cases/validation.json';
import { scratchFolder, writeFolder } from '../testing/folders';
import { STYLED_ASSETS, STYLED_PREFAB } from '../testing/rare-prefab';
import { comparable } from '../testing/same-code';
import { readStarter } from '../testing/samples';
import { writeSetSource } from './write-source';

const scratch = scratchFolder(afterAll);
const byName = (text) => comparable(JSON.parse(text)).sort((a, b) => a.name.localeCompare(b.name));

/** One set, since each build takes a quarter of a minute. */
async function starterWithCases() {
  const starter = await readStarter();
  const clean = cases.filter((each) => each.expect === 'clean').map(({ prefab }) => prefab);
  const own = starter.assets.components;
  return {
    prefabs: [
      ...starter.prefabs,
      ...[...clean, STYLED_PREFAB].map((prefab) => ({ prefab, isPartial: false })),
    ],
    assets: {
      ...starter.assets,
      // In a set with styles, a style type must be a component's name.
      components: own.map((each) => (each.styleType ? { ...each, styleType: each.name } : each)),
      styles: STYLED_ASSETS.styles,
    },
    others: templates.filter(({ name }) => !own.some((each) => each.name === name)),
  };
}

it.each(['sdk', 'classic'])(
  'builds the %s export of the starter set and the clean cases, and gives every prefab back',
  { timeout: 240_000 },
  async (format) => {
    const { prefabs, assets, others } = await starterWithCases();
    const files = await writeSetSource(
      'Both',
      prefabs,
      { ...assets, components: [...assets.components, ...others] },
      format,
    );
    const built = vendorBuild(writeFolder(join(scratch, format), files));
    const expected = writeBundle(prefabs, assets);
    expect(expected.size).toBe(6);
    for (const [name, text] of expected) {
      const found = byName(readFileSync(join(built, name), 'utf8'));
      const isOther = (each) =>
        name === 'templates.json' && others.some((other) => other.name === each.name);
      expect(
        found.filter((each) => !isOther(each)),
        name,
      ).toEqual(byName(text));
    }
  },
);
