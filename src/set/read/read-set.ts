// Decides what a user's pick is (a folder, a zip, loose files, text) and finds the set in it.
import { READ_LIMITS } from '../../prefab/common/limits';
import { walkNodes } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { normalizePath } from '../evaluate/resolve-import';
import type { SourceEvaluator } from '../evaluate/source-types';
import { type ComponentSet, fileOf, type InputFile, ReadError } from '../files/component-set';
import { isTextInBundle } from '../files/packages';
import { withoutCodeFence } from '../files/parse-json';
import { baseName, folderOf, hasExtension, isIgnoredName, isIgnoredPath } from '../files/paths';
import { readBytes, readText } from '../files/read-file';
import { isCodeFile, isPrettierSettings, rootOf } from '../files/set-source';
import { looksShared, readSharedFiles } from '../files/shared-files';
import { filesInZip } from '../files/zip';
import { LOCK_FILES } from '../vendor-build/refused-imports';
import { bundlePartOf, readBundle } from './read-bundle';
import { type FileAt, readBundleEntry, readPageFiles } from './read-page-parts';
import { isGitKeep, readLooseSource, readSourceFolder, sourceFolderOf } from './read-source';

const isJsonFile = (path: string): boolean => hasExtension(path, '.json');
const isScript = (path: string): boolean => bundlePartOf(path) === 'script';
const isUsable = (path: string): boolean => isJsonFile(path) || isCodeFile(path);

function bundleFolderOf(path: string): string | undefined {
  return ['prefabs', 'pages', 'partials', 'components'].includes(bundlePartOf(path) ?? '')
    ? folderOf(path)
    : undefined;
}

/** A set is named after the nearest folder whose name is not generic, like "dist". */
export function nameFor(path: string): string {
  const names = path.split('/').map((name) => name.replace(/\.(zip|json|[jt]sx?)$/i, ''));
  return names.findLast((name) => !/^(dist|bundle|build|src|)$/i.test(name)) ?? 'Component set';
}

function nearestFolder(
  picked: string,
  candidates: readonly (string | undefined)[],
): string | undefined {
  const depthOf = (folder: string): number => folder.split('/').length;
  const [nearest, ...rest] = [...new Set(candidates)]
    .filter((folder) => folder !== undefined)
    .sort((a, b) => depthOf(a) - depthOf(b));
  const rivals = rest.filter((folder) => depthOf(folder) === depthOf(nearest ?? ''));
  if (rivals.length > 0)
    throw new ReadError(
      picked,
      `it holds several sets (${[nearest, ...rivals].join(', ')}). Open one of them.`,
    );
  return nearest;
}

/** Where among a folder's files its set is. Throws a `ReadError` unless there is exactly one. */
function locateSet(
  picked: string,
  paths: readonly string[],
): { folder: string; isSource: boolean } {
  const inSrc = paths
    .map(sourceFolderOf)
    .filter((folder) => baseName(folder ?? '').toLowerCase() === 'src');
  const bundleFolder =
    inSrc.length > 0 ? undefined : nearestFolder(picked, paths.map(bundleFolderOf));
  if (bundleFolder !== undefined) return { folder: bundleFolder, isSource: false };
  const folder = nearestFolder(picked, inSrc.length > 0 ? inSrc : paths.map(sourceFolderOf));
  if (folder === undefined) {
    throw new ReadError(
      picked,
      'it holds no component set. Source has src/prefabs and src/components; a bundle has prefabs.json and templates.json.',
    );
  }
  return { folder, isSource: true };
}

const isWanted = ({ path }: InputFile): boolean =>
  !isIgnoredPath(path) && !isIgnoredName(baseName(path));

/** The name that `readSet` will give a folder's set, if that is source. No file is read. */
export function nameOfSourceIn(picked: string, files: readonly InputFile[]): string | undefined {
  const paths = files.filter(isWanted).map(({ path }) => path);
  if (!paths.some((path) => sourceFolderOf(path) !== undefined)) return undefined;
  const { folder, isSource } = locateSet(
    picked,
    paths.filter((path) => !looksShared(path)),
  );
  return isSource ? nameFor(folder || picked) : undefined;
}

async function readFolder(
  picked: string,
  files: readonly InputFile[],
  evaluate: SourceEvaluator,
): Promise<ComponentSet> {
  const { folder, isSource } = locateSet(
    picked,
    files.map(({ path }) => path),
  );
  if (!isSource) {
    return readBundle(
      nameFor(folder),
      files.filter(({ path }) => folderOf(path) === folder && bundlePartOf(path)),
    );
  }
  const set = await readSourceFolder(
    nameFor(folder || picked),
    folder,
    files.filter(({ path }) => !isScript(path)),
    evaluate,
  );
  const root = folderOf(folder);
  const script = files.find(
    ({ path }) => isScript(path) && [`${root}/dist`, root].includes(folderOf(path)),
  );
  return script ? { ...set, assets: { ...set.assets, script: await readText(script) } } : set;
}

function merge(first: ComponentSet, second: ComponentSet): ComponentSet {
  const [a, b] = [first.assets, second.assets];
  const components =
    a.components || b.components ? [...(a.components ?? []), ...(b.components ?? [])] : null;
  return {
    ...first,
    origins: second.origins,
    prefabs: [...first.prefabs, ...second.prefabs],
    fileProblems: [...first.fileProblems, ...second.fileProblems],
    assets: { ...a, components },
  };
}

/** Reads files that came without their folder. `imports` are only there to be imported. */
export async function readLoose(
  picked: string,
  files: readonly InputFile[],
  evaluate: SourceEvaluator,
  imports: readonly InputFile[] = [],
): Promise<ComponentSet> {
  const unusable = files.find(({ path }) => !isUsable(path));
  if (unusable) {
    throw new ReadError(
      unusable.path,
      'this kind of file cannot be opened. Choose a set’s folder, one zip, or JSON, JavaScript or TypeScript files.',
    );
  }
  const name = files.length === 1 ? nameFor(baseName(files[0]?.path ?? '')) : 'Component set';
  const code = files.filter(({ path }) => isCodeFile(path) && !isScript(path));
  const bundle = await readBundle(
    name,
    files.filter((file) => !code.includes(file)),
  );
  const set =
    code.length > 0 ? merge(bundle, await readLooseSource(name, code, imports, evaluate)) : bundle;
  if (set.prefabs.length === 0 && set.assets.components === null)
    throw new ReadError(picked, 'it holds no prefabs or components.');
  return withinLimits(picked, set);
}

export function withinLimits(picked: string, set: ComponentSet): ComponentSet {
  let count = set.prefabs.length;
  for (const { prefab } of set.prefabs) {
    const nodes = walkNodes(viewPrefab(prefab).structure);
    while (count <= READ_LIMITS.nodes && !nodes.next().done) count++;
  }
  if (count <= READ_LIMITS.nodes) return set;
  throw new ReadError(
    picked,
    `it has more than ${READ_LIMITS.nodes.toLocaleString('en')} prefabs and nodes.`,
  );
}

/** Files are named from inside what was picked, as in `src/prefabs/card.tsx`. */
function withInnerPaths(set: ComponentSet): ComponentSet {
  const { source, shared, assets } = set;
  const inner = (path: string): string => path.replace(/^[^/]*\//, '');
  return {
    ...set,
    prefabs: set.prefabs.map((entry) => ({ ...entry, file: entry.file && inner(entry.file) })),
    fileProblems: set.fileProblems.map((problem) => ({ ...problem, file: inner(problem.file) })),
    ...(set.origins && {
      origins: set.origins.map((origin) => ({ ...origin, file: inner(origin.file) })),
    }),
    ...(assets.codeFiles && {
      assets: {
        ...assets,
        codeFiles: assets.codeFiles.map((file) => ({ ...file, path: inner(file.path) })),
      },
    }),
    ...(shared && { shared: { ...shared, folder: inner(shared.folder) } }),
    ...(source && {
      source: {
        folder: inner(source.folder),
        files: source.files.map((file) => ({ ...file, path: inner(file.path) })),
      },
    }),
  };
}

/** Opens a set. `picked` names what the user chose, for messages. Throws a `ReadError`. */
export async function readSet(
  picked: string,
  input: readonly InputFile[],
  evaluate: SourceEvaluator,
): Promise<ComponentSet> {
  const files = input.filter(isWanted);
  const [first] = files;
  const isZip = first !== undefined && files.length === 1 && hasExtension(first.path, '.zip');
  if (first && !isZip && files.every(({ path }) => !path.includes('/')))
    return readLoose(picked, files, evaluate);

  const contents = isZip
    ? filesInZip(
        baseName(first.path),
        await readBytes(first),
        (path) =>
          isUsable(path) ||
          isPrettierSettings(path) ||
          isGitKeep(path) ||
          isTextInBundle(path) ||
          path.endsWith('.d.ts') ||
          LOCK_FILES.includes(baseName(path)),
      ).map((file) => ({ ...file, encoding: first.encoding }))
    : files;
  const set = await readFolder(
    picked,
    contents.filter(({ path }) => !looksShared(path)),
    evaluate,
  );
  const [top = ''] = contents[0]?.path.split('/') ?? [];
  const root = (set.source && rootOf(set.source)) || `${top}/`;
  const shared = await readSharedFiles(root, contents);
  const byPath = new Map(contents.map((file) => [normalizePath(file.path), file]));
  const fileAt: FileAt = (path) => byPath.get(root + path);
  const entry =
    set.source &&
    set.assets.script === null &&
    (await readBundleEntry(fileAt, set.source.folder.slice(root.length)));
  const pageFiles = await readPageFiles(fileAt, shared);
  const assets = {
    ...set.assets,
    ...(entry && { entry }),
    ...(pageFiles.length > 0 && { pageFiles }),
  };
  return withInnerPaths(withinLimits(picked, { ...set, assets, shared }));
}

/** Reads pasted text as the kind of file that it looks like. */
export function readPasted(pasted: string, evaluate: SourceEvaluator): Promise<ComponentSet> {
  const text = withoutCodeFence(pasted);
  const start = text.replace(/^(\s|\/\/.*|\/\*[^]*?\*\/)+/, '');
  const extension = /^([[{<]|$)/.test(start)
    ? 'json'
    : /^(import|export)\b/m.test(text)
      ? 'tsx'
      : 'js';
  return readLoose(
    'The pasted text',
    [fileOf(`Pasted text.${extension}`, new TextEncoder().encode(text))],
    evaluate,
  );
}
