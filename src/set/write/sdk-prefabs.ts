// Prefabs as SDK source: a file for each, with the modules that they share.
import { Icon, InteractionType } from '@betty-blocks/component-sdk';
import { inOlderSyntax } from '../../js/older-syntax';
import { asObject, entriesOf, isList, type Json, without } from '../../prefab/common/json';
import type { PrefabEntry } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { defaultsIn } from './defaults';
import { fileNamer } from './file-names';
import { dataCode, keyCode, listCode, quoted } from './literals';
import { importPath, Modules, sdk } from './modules';
import { NodeWriter } from './sdk-nodes';
import { enumCode, type ModulePaths } from './sdk-options';
import { ATTRIBUTES, typed, WIRING } from './sdk-types';
import { popupAsJsx } from './to-jsx';

export interface PlacedPrefab extends PrefabEntry {
  /** The prefab's own file, from the set's root. */
  readonly path: string;
  /** Without the extension. */
  readonly popupPath: string;
}

// TypeScript 3.9 overlooks the directive if a colon follows it. JSX compiles to the same text
// without an import of React, which many sets do not install.
const POPUP_HEAD = `// @ts-nocheck
// The build stores this function as text, so it can use nothing from outside itself.
// The Page Builder supplies React.`;

/** The text of a pop-up's own module. */
export const popupFile = (source: string): string =>
  `${POPUP_HEAD}\n\nexport const beforeCreate: (args: any) => any = ${source.trim().replace(/;$/, '')}\n`;

/** The code closest to what the author wrote that both versions of the build can parse. */
function popupCode({ prefab, popupSource }: PrefabEntry): string | undefined {
  const built = popupAsJsx(viewPrefab(prefab).beforeCreate);
  return built && (inOlderSyntax(popupSource ?? built) ?? inOlderSyntax(built));
}

function wiringCode(key: string, items: readonly Json[]): string | undefined {
  const [typeName, schema] = WIRING.get(key) ?? [];
  const itemCode = (item: Json): string =>
    dataCode(item, (value, field, owner) =>
      key === 'interactions' && field === 'type' && owner === item
        ? enumCode('InteractionType', InteractionType, value)
        : undefined,
    );
  return (
    typeName &&
    `const ${key}: ${sdk(typeName)}[] = ${listCode(items.map((item) => typed(itemCode(item), schema, item)))};`
  );
}

function prefabCode(
  { prefab, path, popupPath }: PlacedPrefab,
  nodes: NodeWriter,
  hasPopupFile: boolean,
): string {
  const fields = asObject(prefab);
  const { name, structure, beforeCreate } = fields;
  const imports = hasPopupFile
    ? `import { beforeCreate } from ${importPath(path, popupPath)};`
    : '';
  if (typeof name !== 'string' || !isList(structure)) return `export default ${dataCode(prefab)};`;

  const attributes = without(fields, 'name', 'structure', 'beforeCreate');
  const lists = new Map(
    entriesOf(attributes).map(([key, value]) => [
      key,
      isList(value) ? wiringCode(key, value) : undefined,
    ]),
  );
  const icon = enumCode('Icon', Icon, fields.icon);
  const entries = entriesOf(attributes).map(([key, value]) =>
    lists.get(key) ? key : `${keyCode(key)}: ${(key === 'icon' && icon) || dataCode(value)}`,
  );
  const isTyped =
    icon !== undefined && [...WIRING.keys()].every((key) => !lists.has(key) || lists.get(key));
  const call = `${sdk('prefab')}(${quoted(name)}, attributes, ${hasPopupFile ? 'beforeCreate' : 'undefined'}, ${nodes.structureCode(structure)})`;
  return [
    imports,
    ...lists.values(),
    `const attributes = ${typed(`{ ${entries.join(', ')} }`, isTyped ? ATTRIBUTES : undefined, attributes)};`,
    // A pop-up that is no function, or that TypeScript 3.9 cannot parse, can only be kept as text.
    `export default ${hasPopupFile || beforeCreate === undefined ? call : `{ ...${call}, beforeCreate: ${dataCode(beforeCreate)} }`};`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A module for each component, or all in one. */
export function modulePathsIn(folder: string, isSplit: boolean): ModulePaths {
  if (!isSplit)
    return {
      helpers: `${folder}/options`,
      templates: `${folder}/options`,
      ofComponent: () => `${folder}/options`,
    };
  const nameFile = fileNamer(['helpers', 'templates']);
  const files = new Map<string, string>();
  const ofComponent = (name: string): string => {
    const file = files.get(name) ?? nameFile(name, 'component');
    files.set(name, file);
    return `${folder}/${file}`;
  };
  return { helpers: `${folder}/helpers`, templates: `${folder}/templates`, ofComponent };
}

/** The files by path, not yet formatted. */
export function sdkFiles(
  prefabs: readonly PlacedPrefab[],
  modulePaths: ModulePaths,
): Map<string, string> {
  const modules = new Modules();
  const nodes = new NodeWriter(
    modules,
    modulePaths,
    defaultsIn(prefabs.map(({ prefab }) => viewPrefab(prefab).structure)),
  );
  const popups = new Map<string, string>();
  const files = modules.finish(
    new Map(
      prefabs.map((placed) => {
        const popup = popupCode(placed);
        if (popup !== undefined) popups.set(`${placed.popupPath}.tsx`, popupFile(popup));
        return [placed.path, prefabCode(placed, nodes, popup !== undefined)];
      }),
    ),
  );
  for (const { path } of prefabs) {
    const text = files.get(path) ?? '';
    if (/^import .* from "\.\./m.test(text)) continue;
    files.set(
      path,
      `// The build skips TypeScript prefabs unless one imports from outside src/prefabs.\nimport ${importPath(path, modulePaths.helpers)};\n${text}`,
    );
    if (!files.has(`${modulePaths.helpers}.ts`))
      files.set(`${modulePaths.helpers}.ts`, 'export {};');
  }
  return new Map([...files, ...popups]);
}
