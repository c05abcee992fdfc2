import { hasHashFirst, toSourcePrefab, toSourceStyle } from '../../prefab/build-step';
import type { FileProblem } from '../../prefab/checks/file-problem';
import { isList, isObject, type Json } from '../../prefab/common/json';
import { JsonPool } from '../../prefab/common/json-pool';
import type { PrefabEntry } from '../../prefab/fields';
import {
  BUNDLE_FILES,
  type ComponentSet,
  type InputFile,
  ReadError,
  type SetAssets,
} from '../files/component-set';
import { parseJson } from '../files/parse-json';
import { baseName } from '../files/paths';
import { readFileText } from '../files/read-file';

type BundlePart = keyof typeof BUNDLE_FILES;

const PARTS: readonly BundlePart[] = [
  'prefabs',
  'pages',
  'partials',
  'components',
  'interactions',
  'styles',
  'script',
];

export function bundlePartOf(path: string): BundlePart | undefined {
  // Browsers name a second download "prefabs (1).json".
  const name = baseName(path)
    .toLowerCase()
    .replace(/ ?\(\d+\)(?=\.)/, '');
  return PARTS.find((part) => BUNDLE_FILES[part].toLowerCase() === name);
}

function entriesIn(file: InputFile, text: string): readonly Json[] {
  const value = parseJson(file.path, text);
  if (isList(value)) return value;
  if (isObject(value)) return [value];
  throw new ReadError(file.path, 'it holds a single value where a list or an object is expected.');
}

/** For a file that does not have a bundle's name, its content tells what it is. */
function partByContent(file: InputFile, entries: readonly Json[]): BundlePart {
  const have = (...keys: string[]): boolean =>
    entries.some((entry) => isObject(entry) && keys.every((key) => key in entry));
  if (have('structure')) return 'prefabs';
  if (have('jsx')) return 'components';
  if (have('function', 'parameters')) return 'interactions';
  if (have('type', 'content')) return 'styles';
  if (have('icon', 'category')) return 'prefabs';
  throw new ReadError(
    file.path,
    'it holds no prefabs or components. A prefab has a name and a structure.',
  );
}

/** Reads the files of one bundle, or loose JSON files that hold parts of one. */
export async function readBundle(name: string, files: readonly InputFile[]): Promise<ComponentSet> {
  const prefabs: PrefabEntry[] = [];
  const fileProblems: FileProblem[] = [];
  const assets: SetAssets = { components: null, interactions: [], styles: [], script: null };
  const pool = new JsonPool();
  const rank = ({ path }: InputFile): number => PARTS.indexOf(bundlePartOf(path) ?? 'script');
  for (const file of files.toSorted((a, b) => rank(a) - rank(b))) {
    const namedPart = bundlePartOf(file.path);
    const { text, problems } = await readFileText(file);
    fileProblems.push(...problems);
    if (namedPart === 'script') {
      assets.script = text;
      continue;
    }
    const entries = entriesIn(file, text);
    const part = namedPart ?? partByContent(file, entries);
    if (part === 'components' || part === 'interactions' || part === 'styles') {
      assets[part] = [...(assets[part] ?? []), ...entries];
      continue;
    }
    for (const entry of entries) {
      prefabs.push({
        prefab: pool.share(entry),
        isPartial: part === 'partials',
        file: file.path,
      });
    }
  }
  return {
    name,
    prefabs: prefabs.map((entry) => ({
      ...entry,
      prefab: toSourcePrefab(entry.prefab, assets.styles.length > 0),
    })),
    assets: {
      ...assets,
      styles: assets.styles.map(toSourceStyle),
      ...(hasHashFirst(prefabs) && { hasHashFirst: true }),
    },
    fileProblems,
  };
}
