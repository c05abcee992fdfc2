// What we write as source, built by the vendor's real build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { buildWithVersion } from '../../../peers/vendor-build.js';
import { component, prefab, template } from '../../../testing/builders';
import { scratchFolder, writeFolder } from '../../../testing/folders';
import { STYLED_ASSETS, STYLED_PREFAB } from '../../../testing/rare-prefab';
import { comparable } from '../../../testing/same-code';
import { readStarter } from '../../../testing/samples';
import { compilePopupSource } from '../../js/compile';
import { writeBundle } from '../files/write-bundle';
import { writePrefabSource, writeSetSource } from './write-source';
import templates from '../../../testing/cases/templates.json';
import cases from '../../../testing/cases/validation.json';

const scratch = scratchFolder(afterAll);
const byName = (text) => comparable(JSON.parse(text)).sort((a, b) => a.name.localeCompare(b.name));

/** Version 25 differs in its TypeScript, which is slow, and which classic prefabs never meet. */
const VERSIONS = { sdk: [26, 25], classic: [26] };

/** `added` are written one by one, as files to add to the set. */
async function expectSameBuild(label, prefabs, assets, format, { stubs = [], added = [] } = {}) {
  const components = [...assets.components, ...stubs];
  const files = await writeSetSource(label, prefabs, { ...assets, components }, format);
  const folder = writeFolder(join(scratch, label), files);
  for (const [index, entry] of added.entries()) {
    const path = `src/prefabs/added${index}.${format === 'sdk' ? 'tsx' : 'js'}`;
    writeFolder(folder, await writePrefabSource(entry, path));
  }
  const isCompared = (name, each) =>
    name !== 'templates.json' || !stubs.some((other) => other.name === each.name);
  for (const version of VERSIONS[format]) {
    const built = await buildWithVersion(version, folder);
    for (const [name, text] of writeBundle([...prefabs, ...added], assets)) {
      const found = byName(readFileSync(join(built, name), 'utf8'));
      expect(
        found.filter((each) => isCompared(name, each)),
        `${name} of version ${version}`,
      ).toEqual(byName(text));
    }
  }
}

const asEntry = (prefab) => ({ prefab, isPartial: false });

const NEWER_POPUPS = [
  '({ prefab, components: { Header } }) => { prefab.keywords ??= []; return <Header />; }',
  '({ prefab, components: { Header } }) => <Header title={prefab.name satisfies string} />',
  '({ prefab, save }) => { prefab.structure.at(0).label ||= prefab.name; save(prefab); }',
].map((popupSource, index) => ({
  ...asEntry(
    prefab([component('Box')], {
      name: `Newer syntax ${index}`,
      beforeCreate: compilePopupSource(popupSource),
    }),
  ),
  popupSource,
}));

// As one set, since each build takes many seconds.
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
    await expectSameBuild(format, [...prefabs, ...clean], assets, format, {
      stubs: named,
      added: NEWER_POPUPS,
    });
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
