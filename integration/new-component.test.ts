// A new component with its prefab, in sets of different habits, as the vendor's builds take it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { vendorBuild, vendorBuild25 } from '../peers/vendor-build.js';
import { findProblems } from '../src/cli/check/problems';
import { addPrefab } from '../src/document/edits/prefabs';
import { NO_ASSETS } from '../src/set/files/component-set';
import { newComponentFile, newComponentPrefab } from '../src/set/patch/print/new-component';
import { writeSetSource } from '../src/set/write/write-source';
import { scratchFolder, writeFolder } from '../testing/folders';
import { editing, readTexts } from '../testing/saving';
import { classicComponent, classicPrefab } from '../testing/source-files';

const scratch = scratchFolder(afterAll);
const SDK = '@betty-blocks/component-sdk';
const EMPTY = Object.fromEntries(await writeSetSource('New', [], NO_ASSETS, 'sdk'));

const addOnPart = (name) => ({
  [`src/components/${name.toLowerCase()}.js`]: classicComponent(
    name,
    '<p className={includeStyling()} />',
  ),
  [`src/prefabs/${name.toLowerCase()}.tsx`]: `import { Icon, prefab } from '${SDK}';
import { category } from '../shared';
import { ${name} } from './structures';

export default prefab('${name}', { icon: Icon.PanelIcon, category }, undefined, [${name}({})]);
`,
  [`src/prefabs/structures/${name}/options/index.ts`]: 'export const own = {};\n',
  [`src/prefabs/structures/${name}/index.ts`]: `import { component } from '${SDK}';
import { Setup } from '../Setup';
import { own } from './options';

export const ${name} = (config: Setup) => {
  const label = config.label ? config.label : undefined;
  return component('${name}', { options: config.options || own, label }, []);
};
`,
});

const ADD_ON = {
  ...EMPTY,
  'src/shared.ts': "export const category = 'CONTENT';\n",
  ...addOnPart('BigClock'),
  ...addOnPart('SmallDial'),
  'src/prefabs/structures/index.ts':
    "export { BigClock } from './BigClock';\nexport { SmallDial } from './SmallDial';\n",
  'src/prefabs/structures/Setup.ts': `import { OptionProducer } from '${SDK}';

export interface Setup {
  options?: Record<string, OptionProducer>;
  label?: string;
}
`,
};

/** Gives the files that it writes, and the set's files after that. */
async function withNewComponent(texts, takesChildren = false) {
  const set = await readTexts(texts);
  const wish = { name: 'StarRating', takesChildren };
  const file = await newComponentFile(wish, set.assets, set.assets.codeFiles ?? [], set.source);
  const editor = editing(set);
  editor.doc.change((draft) =>
    addPrefab(draft, { prefab: newComponentPrefab(wish, 'Star rating'), isPartial: false }),
  );
  const written = Object.fromEntries(
    [file, ...(await editor.save()).writes].map(({ path, text }) => [path, text]),
  );
  const all = { ...texts, ...written };
  expect(findProblems(await readTexts(all))).toEqual([]);
  return { written, all };
}

describe('a new component is laid out as the set’s others', () => {
  it('with a structure function and its options', async () => {
    const { written } = await withNewComponent(ADD_ON);
    expect(Object.keys(written)).toEqual([
      'src/components/starrating.js',
      'src/prefabs/starRating.tsx',
      'src/prefabs/structures/StarRating/index.ts',
      'src/prefabs/structures/StarRating/options/index.ts',
      'src/prefabs/structures/index.ts',
    ]);
    expect(written['src/components/starrating.js']).toMatch(
      /type: 'CONTENT',[^]*includeStyling\(classes.root\)/,
    );
    expect(written['src/prefabs/starRating.tsx']).toContain('[StarRating({})]');
    expect(written['src/prefabs/structures/StarRating/index.ts']).toMatch(
      /config: Setup,[^]*const label = config.label \?/,
    );
    expect(written['src/prefabs/structures/index.ts']).toBe(
      `${ADD_ON['src/prefabs/structures/index.ts']}export { StarRating } from './StarRating';\n`,
    );
  });

  it('in classic files, with tabs and double quotes', async () => {
    const restyled = (text) => text.replaceAll("'", '"').replaceAll('  ', '\t');
    const { written } = await withNewComponent({
      ...EMPTY,
      'src/components/big-clock.js': restyled(classicComponent('BigClock')),
      'src/prefabs/clock.js': restyled(classicPrefab('Clock')),
    });
    expect(Object.keys(written)).toEqual([
      'src/components/star-rating.js',
      'src/prefabs/starRating.js',
    ]);
    expect(written['src/components/star-rating.js']).toContain('\n\tname: "StarRating",');
    expect(written['src/components/star-rating.js']).not.toContain('includeStyling');
  });
});

it.each([
  ['an add-on', ADD_ON, false],
  ['a new set', EMPTY, true],
])(
  'builds with both of the vendor’s versions in %s',
  { timeout: 240_000 },
  async (_, texts, takesChildren) => {
    const { all } = await withNewComponent(texts, takesChildren);
    const folder = writeFolder(join(scratch, String(takesChildren)), Object.entries(all));
    for (const build of [vendorBuild25, vendorBuild]) {
      const dist = build(folder);
      const named = (file, name) =>
        JSON.parse(readFileSync(join(dist, file), 'utf8')).find((each) => each.name === name);
      expect(named('prefabs.json', 'Star rating').structure).toMatchObject([
        { name: 'StarRating', options: [{ key: 'content' }, { key: 'textColor' }] },
      ]);
      expect(named('templates.json', 'StarRating').allowedTypes.length > 0).toBe(takesChildren);
    }
  },
);
