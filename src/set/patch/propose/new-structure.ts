// The first prefab of a component, in a set that gives each of its components a structure function.
import { asList, asObject } from '../../../prefab/common/json';
import { nodeKind, type PrefabEntry } from '../../../prefab/fields';
import { viewNode, viewPrefab } from '../../../prefab/views';
import { importsIn, isRelative } from '../../evaluate/resolve-import';
import { folderOf } from '../../files/paths';
import { commonest, isKeyable } from '../../write/defaults';
import { quoted } from '../../write/literals';
import { sdk } from '../../write/modules';
import { parseFile } from '../syntax/parsed-file';
import { insertAt, type Patch, statement } from '../text/edit';
import { specifierFor } from '../text/imports';
import { symbol } from '../text/symbols';
import { newFile } from './files';
import type { Context } from './subject';

/** How one of the set's structure functions is laid out. */
interface Model {
  readonly path: string;
  readonly text: string;
  /** The modules that re-export it. */
  readonly indexes: readonly string[];
  readonly layout: {
    readonly folder: string;
    /** What follows the component's name in the path: an extension, or `/index` and an extension. */
    readonly ending: string;
    readonly startsLower: boolean;
    /** What follows the component's name in the path of its options file, if there is one. */
    readonly optionsEnding: string | undefined;
  };
}

function modelsIn({ revision, printer }: Context): Model[] {
  return [...printer.conventions().structureFunctions.values()].flatMap(([first]) => {
    const paths = first?.names.map(({ path }) => path) ?? [];
    const textOf = (path: string): string => revision.files.get(path)?.text ?? '';
    const path = paths.find((each) => /\bcomponent\(/.test(textOf(each))) ?? '';
    const [, folder, stem, ending] =
      /^(.*\/)(?!index\.)([^/]+?)((?:\/index)?\.tsx?)$/.exec(path) ?? [];
    if (folder === undefined || stem === undefined || ending === undefined) return [];
    const optionsEnding = importsIn(textOf(path))
      .map((specifier) => revision.resolve(path, specifier) ?? '')
      .find(
        (each) =>
          each.startsWith(folder + stem) &&
          /options/i.test(each.slice(folder.length + stem.length)),
      )
      ?.slice(folder.length + stem.length);
    const layout = { folder, ending, startsLower: /^[a-z]/.test(stem), optionsEnding };
    return [{ path, text: textOf(path), indexes: paths.filter((each) => each !== path), layout }];
  });
}

/** The type of a model's settings, and its source lines for the settings that it only forwards. */
function configIn(
  { revision }: Context,
  { path, text }: Model,
): { type: string; lines: Map<string, string> } | undefined {
  const [, name] = /\(\s*config\s*:\s*(\w+)\s*[,)=]/.exec(text) ?? [];
  const [, specifier = ''] =
    new RegExp(
      String.raw`import (?:type )?\{[^}]*\b${name ?? '$'}\b[^}]*\} from ['"](.+?)['"]`,
    ).exec(text) ?? [];
  const source = isRelative(specifier) ? revision.resolve(path, specifier) : undefined;
  if (name === undefined || source === undefined || !text.includes('config.options'))
    return undefined;
  const lines = [...text.matchAll(/const (style|ref|label) =\s([^;\n]*)/g)]
    .filter(
      ([, key = '', value = '']) =>
        value.trim() !== '' &&
        !/\w/.test(value.replaceAll(`config.${key}`, '').replaceAll('undefined', '')),
    )
    .map(([line, key = '']) => [key, `${line};`] as const);
  return { type: symbol([{ path: source, name }]), lines: new Map(lines) };
}

const FORWARDED_FIELDS = ['ref', 'label', 'style'];

/** Returns undefined unless the prefab is a single node, of a component that the set does not use yet. */
export function newStructure(context: Context, entry: PrefabEntry): Patch | undefined {
  const { revision, printer } = context;
  const [first, ...more] = viewPrefab(entry.prefab).structure;
  const node = asObject(first);
  const { name, descendants } = viewNode(node);
  if (
    printer.values.isClassic ||
    more.length > 0 ||
    descendants.length > 0 ||
    nodeKind(node) !== 'COMPONENT'
  )
    return undefined;
  const { users, structureFunctions } = printer.conventions();
  if (
    !/^[A-Z]\w*$/.test(name) ||
    users.has(name) ||
    structureFunctions.has(name) ||
    !isKeyable(node.options)
  )
    return undefined;
  const all = modelsIn(context);
  const layout = commonest(all.map((model) => model.layout));
  if (!layout || all.length * 2 < users.size) return undefined;
  const lower = name.charAt(0).toLowerCase() + name.slice(1);
  const start = layout.folder + (layout.startsLower ? lower : name);
  const isTaken = [...revision.files.keys()].some(
    (path) =>
      /^[/.]/.test(path.slice(start.length)) && path.toLowerCase().startsWith(start.toLowerCase()),
  );
  if (isTaken) return undefined;

  const [path, optionsPath] = [
    start + layout.ending,
    start + (layout.optionsEnding ?? layout.ending),
  ];
  const named = (exported: string): string => symbol([{ path: optionsPath, name: exported }]);
  const settings = all
    .toSorted((a, b) => a.text.length - b.text.length)
    .map((model) => configIn(context, model))
    .filter((each) => each !== undefined)
    .sort((a, b) => b.lines.size - a.lines.size)[0];
  const hasCategories = asList(node.optionCategories).length > 0;
  const definitions = [
    ...(hasCategories
      ? [`export const categories = ${printer.values.at(node, ['optionCategories'])};`]
      : []),
    `export const ${lower}Options = ${printer.options().spelledOut(node.options)};`,
  ];
  const attributes = [
    ...(settings ? ['options', ...settings.lines.keys()] : ['...config', 'options']),
    ...(hasCategories ? [`optionCategories: ${named('categories')}`] : []),
  ];
  const make = `export const ${name} = (
    config: ${settings?.type ?? `Partial<Parameters<typeof ${sdk('component')}>[1]>`},
    descendants: ${sdk('PrefabReference')}[] = [],
  ) => {
    const options = { ...(config.options || ${named(`${lower}Options`)}) };
    ${[...(settings?.lines.values() ?? [])].join('\n')}

    return ${sdk('component')}(${quoted(name)}, { ${attributes.join(', ')} }, descendants);
  };`;
  const own =
    path === optionsPath
      ? [[path, [...definitions, make].join('\n\n')] as const]
      : ([
          [path, make],
          [optionsPath, definitions.join('\n\n')],
        ] as const);

  const given = FORWARDED_FIELDS.filter((key) => node[key] !== undefined).map(
    (key) => `${key}: ${printer.fieldCode(node, key)}`,
  );
  const prefab = newFile(context, entry, [`${symbol([{ path, name }])}({ ${given.join(', ')} })`]);
  const index = commonest(
    all.map(
      ({ indexes }) => indexes.find((each) => folderOf(each) === layout.folder.slice(0, -1)) ?? '',
    ),
  );
  const file = index && revision.files.get(index);
  const edits = file
    ? [
        insertAt(
          parseFile(file),
          file.text.trimEnd().length,
          '\n',
          statement(`export { ${name} } from ${specifierFor(file.path, path)};`),
        ),
      ]
    : [];
  return { edits, files: new Map([...own, ...(prefab.files ?? [])]) };
}
