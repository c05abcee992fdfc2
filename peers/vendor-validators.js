// The vendor's validators, called in the order in which its build calls them.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const SOURCE = join(import.meta.dirname, 'node_modules/@betty-blocks/cli/build');
const OUT = join(import.meta.dirname, `node_modules/.cache/validators`);
const MODULES = [
  'validations/prefab',
  'validations/component',
  'validations/styles',
  'validations/interaction',
  'utils/validation',
];

/** Their imports have no extensions, so Node can load them only once they are bundled. */
async function load() {
  const input = Object.fromEntries(
    MODULES.map((name) => [name.replace('/', '-'), join(SOURCE, `${name}.js`)]),
  );
  await build({
    configFile: false,
    root: import.meta.dirname,
    logLevel: 'error',
    ssr: { external: ['joi', 'chalk'] },
    build: {
      ssr: true,
      outDir: OUT,
      rolldownOptions: {
        input,
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-shared.mjs' },
      },
    },
  });
  return Promise.all(
    Object.keys(input).map((name) => import(pathToFileURL(join(OUT, `${name}.mjs`)))),
  );
}

const [prefab, component, style, interaction, references] = await load();

/** Throws at the first fault. Everything is in source form: no hashes, and styles with `states`. */
export function validatePrefabs({ prefabs, partials, components, styles }) {
  const stylesByType = {};
  for (const each of styles)
    stylesByType[each.type] = { ...stylesByType[each.type], [each.name]: each };
  const context = {
    styles: stylesByType,
    availableComponentNames: components.map(({ name }) => name),
    componentStyleMap: Object.fromEntries(
      components.map(({ name, styleType }) => [name, { styleType }]),
    ),
  };
  references.checkNameReferences(prefabs, components);
  prefab.default({ ...context, prefabs });
  prefab.default({ ...context, prefabs: partials, prefabType: 'partial' });
  references.checkOptionCategoryReferences(prefabs);
}

export function validateAssets({ components, styles, interactions }) {
  style.default(
    styles,
    components.map(({ name }) => name),
  );
  component.default(
    components,
    styles.map(({ type }) => type),
  );
  interaction.default(interactions);
}
