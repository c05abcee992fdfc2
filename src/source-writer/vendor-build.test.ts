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
import { readStarter, template } from '../testing/samples';
import { writeSetSource } from './write-source';

const scratch = scratchFolder(afterAll);
const byName = (text) => comparable(JSON.parse(text)).sort((a, b) => a.name.localeCompare(b.name));

async function expectSameBuild(label, prefabs, assets, format, stubs = []) {
  const components = [...assets.components, ...stubs];
  const files = await writeSetSource(label, prefabs, { ...assets, components }, format);
  const built = vendorBuild(writeFolder(join(scratch, label), files));
  const isCompared = (name, each) =>
    name !== 'templates.json' || !stubs.some((other) => other.name === each.name);
  for (const [name, text] of writeBundle(prefabs, assets)) {
    const found = byName(readFileSync(join(built, name), 'utf8'));
    expect(
      found.filter((each) => isCompared(name, each)),
      name,
    ).toEqual(byName(text));
  }
}

const asEntry = (prefab) => ({ prefab, isPartial: false });

// As one set, since each build takes a quarter of a minute.
it.each(['sdk', 'classic'])(
  'builds the %s export of the starter set and the clean cases',
  { timeout: 240_000 },
  async (format) => {
    const { prefabs, assets } = await readStarter();
    const clean = cases
      .filter((each) => each.expect === 'clean')
      .map(({ prefab }) => asEntry(prefab));
    // The cases' components are only names, with nothing in them to compare.
    const named = templates.filter(
      ({ name }) => !assets.components.some((own) => own.name === name),
    );
    await expectSameBuild(format, [...prefabs, ...clean], assets, format, named);
  },
);

it('builds a set with styles', { timeout: 240_000 }, async () => {
  const button = template('Button', 'CONTENT', [], {
    styleType: 'Button',
    functions: [],
    triggers: [],
    interactions: {},
  });
  const assets = {
    components: [button],
    styles: STYLED_ASSETS.styles,
    interactions: [],
    script: null,
  };
  await expectSameBuild('styled', [asEntry(STYLED_PREFAB)], assets, 'sdk');
});
