// Decides what a user's pick is (a folder, a zip, loose files) and finds the set in it.
import { type ComponentSet, type InputFile, ReadError } from './component-set';
import { baseName, folderOf, hasExtension, isIgnoredPath } from './paths';
import { bundlePartOf, readBundle } from './read-bundle';
import { readBytes } from './read-file';
import { filesInZip } from './zip';

const isBundleFile = (path: string): boolean => bundlePartOf(path) !== undefined;

function holdsSet({ path }: InputFile): boolean {
  const part = bundlePartOf(path);
  return part === 'prefabs' || part === 'pages' || part === 'partials' || part === 'components';
}

/** A set is called after the nearest folder whose name says more than "dist". */
function nameFor(path: string): string {
  const names = path.split('/').map((name) => name.replace(/\.(zip|json)$/i, ''));
  return names.findLast((name) => !/^(dist|bundle|build|)$/i.test(name)) ?? 'Component set';
}

function findBundleFolder(picked: string, files: readonly InputFile[]): string {
  const folders = [...new Set(files.filter(holdsSet).map(({ path }) => folderOf(path)))];
  const depthOf = (folder: string): number => folder.split('/').length;
  const least = Math.min(...folders.map(depthOf));
  const [nearest, ...rivals] = folders.filter((folder) => depthOf(folder) === least);
  if (nearest === undefined) {
    throw new ReadError(
      picked,
      'it holds no built set. A bundle has prefabs.json and templates.json.',
    );
  }
  if (rivals.length > 0) {
    throw new ReadError(
      picked,
      `it holds several sets (${[nearest, ...rivals].join(', ')}). Open one of them.`,
    );
  }
  return nearest;
}

function readFolder(picked: string, files: readonly InputFile[]): Promise<ComponentSet> {
  const folder = findBundleFolder(picked, files);
  const bundle = files.filter(({ path }) => folderOf(path) === folder && isBundleFile(path));
  return readBundle(nameFor(folder), bundle);
}

/** Opens a set. `picked` names what the user chose, for messages. Throws a `ReadError`. */
export async function readSet(picked: string, input: readonly InputFile[]): Promise<ComponentSet> {
  const files = input.filter(({ path }) => !isIgnoredPath(path));
  const [first] = files;
  if (!first || files.some(({ path }) => path.includes('/'))) return readFolder(picked, files);
  if (files.length === 1 && hasExtension(first.path, '.zip')) {
    return readFolder(picked, filesInZip(first.path, await readBytes(first), isBundleFile));
  }
  const unusable = files.find(({ path }) => !hasExtension(path, '.json') && !isBundleFile(path));
  if (unusable) {
    throw new ReadError(
      unusable.path,
      'this kind of file cannot be opened. Choose a bundle’s JSON files, its folder, or one zip.',
    );
  }
  const set = await readBundle(
    files.length === 1 ? nameFor(baseName(first.path)) : 'Component set',
    files,
  );
  if (set.prefabs.length === 0 && set.assets.components === null) {
    throw new ReadError(picked, 'it holds no prefabs or components.');
  }
  return set;
}
