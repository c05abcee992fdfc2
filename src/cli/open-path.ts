import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { type ComponentSet, type InputFile, ReadError } from '../component-set/component-set';
import { isIgnoredName } from '../component-set/paths';
import { readSet } from '../component-set/read-set';

function listFiles(diskPath: string, path: string, mayEnter: boolean): InputFile[] {
  const stats = statSync(diskPath, { throwIfNoEntry: false });
  if (stats?.isFile()) return [{ path, size: stats.size, read: () => readFile(diskPath) }];
  if (!stats?.isDirectory() || !mayEnter) return [];
  return (
    readdirSync(diskPath, { withFileTypes: true })
      .filter(({ name }) => !isIgnoredName(name))
      // A linked folder could lead in a circle.
      .flatMap((entry) =>
        listFiles(join(diskPath, entry.name), `${path}/${entry.name}`, !entry.isSymbolicLink()),
      )
  );
}

export function openPath(path: string): Promise<ComponentSet> {
  if (!statSync(path, { throwIfNoEntry: false })) {
    throw new ReadError(path, 'there is no such file or folder.');
  }
  return readSet(path, listFiles(path, basename(resolve(path)), true));
}
