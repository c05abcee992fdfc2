// Sets of different habits, and adding a new component with its prefab to one.
import { expect } from 'vitest';
import { findProblems } from '../src/cli/check/problems';
import { addPrefab } from '../src/document/edits/prefabs';
import { NO_ASSETS } from '../src/set/files/component-set';
import { newComponentFile, newComponentPrefab } from '../src/set/patch/print/new-component';
import { writeSetSource } from '../src/set/write/write-source';
import { editing, readTexts } from './saving';
import { classicComponent } from './source-files';

const SDK = '@betty-blocks/component-sdk';
export const EMPTY = Object.fromEntries(await writeSetSource('New', [], NO_ASSETS, 'sdk'));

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

export const ADD_ON = {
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
export async function withNewComponent(texts, takesChildren = false) {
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
