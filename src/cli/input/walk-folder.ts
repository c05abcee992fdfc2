import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../../set/files/component-set';
import type { LegacyEncoding } from '../../set/files/encodings';
import { INSTALLED_BUILD, isIgnoredName } from '../../set/files/paths';

export interface DiskFile {
  readonly path: string;
  readonly diskPath: string;
  readonly stats: Stats;
}

/** Undefined for a dangling or circular link. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Follows links only to files and to folders that the build enters. Others could lead anywhere, or loop. */
const mayFollow = (path: string): boolean =>
  /(^|\/)src(\/|$)|\/(prefabs|components|dist|node_modules)$|\.(json|[jt]sx?)$|\/\.prettierrc$/i.test(
    path,
  );

/**
 * A file, or the files in a folder, named from `path` on. Links are followed as the vendor's build
 * follows them, but never to a folder that holds the link.
 */
export function filesAt(diskPath: string, path: string, above: readonly string[] = []): DiskFile[] {
  const stats = statsOf(diskPath);
  if (stats?.isFile()) return [{ path, diskPath, stats }];
  if (!stats?.isDirectory()) return [];
  const real = join(realpathSync(diskPath), '/');
  if (above.some((folder) => folder.startsWith(real))) return [];
  return readdirSync(diskPath, { withFileTypes: true })
    .filter((entry) => !entry.isSymbolicLink() || mayFollow(`${path}/${entry.name}`))
    .map(({ name }) => (name === 'node_modules' ? INSTALLED_BUILD : name))
    .filter((name) => !isIgnoredName(name))
    .flatMap((name) => filesAt(join(diskPath, name), `${path}/${name}`, [...above, real]));
}

export const inputOf = (
  { path, diskPath, stats }: DiskFile,
  encoding?: LegacyEncoding,
): InputFile => ({
  path,
  size: stats.size,
  encoding,
  // For hundreds of small files, a synchronous read is faster than the thread pool.
  read: () => Promise.resolve(readFileSync(diskPath)),
});
