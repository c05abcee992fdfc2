// The files of the linked folder. They are read through links, but no file outside the folder is written.
import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { InputFile } from '../../set/files/component-set';
import type { LegacyEncoding } from '../../set/files/encodings';
import { ServerError } from '../../set/folder-protocol';
import { filesAt, inputOf } from '../input/walk-folder';
import { yieldIfBusy } from './yield-if-busy';

const exists = (path: string): boolean => {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
};

const withYieldingRead = (file: InputFile): InputFile => ({
  ...file,
  read: () => yieldIfBusy().then(() => file.read()),
});

export class FolderFiles {
  readonly root: string;
  private known = new Map<string, { stamp: string; file: InputFile }>();
  /** The real folders of files that are reached through links and lie outside the root. */
  readonly outside = new Set<string>();

  constructor(
    folder: string,
    readonly encoding?: LegacyEncoding,
  ) {
    this.root = realpathSync(folder);
  }

  /** The real path of a file in the folder, which need not exist yet. */
  locate(path: string): string {
    const isPlain = path
      .split('/')
      .every((part) => /^[^\\:\0]+$/.test(part) && !/^\.+$/.test(part));
    const target = join(this.root, path);
    let existing = target;
    while (isPlain && !exists(existing)) existing = dirname(existing);
    const real = isPlain ? this.inside(existing) : undefined;
    if (real === undefined) throw new ServerError(`${path} is outside the linked folder.`, 403);
    return join(real, relative(existing, target));
  }

  /** Null where there is no file. */
  read(path: string): Buffer | null {
    const target = this.locate(path);
    return exists(target) && statSync(target).isFile() ? readFileSync(target) : null;
  }

  /** Paths start with `prefix`. A file that has not changed is the same object as last time. */
  list(prefix: string): InputFile[] {
    const before = this.known;
    this.known = new Map();
    for (const found of filesAt(this.root, prefix)) {
      const { path, diskPath, stats } = found;
      const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
      const kept = before.get(path);
      const isSame = kept?.stamp === stamp;
      this.known.set(
        path,
        isSame ? kept : { stamp, file: withYieldingRead(inputOf(found, this.encoding)) },
      );
      if (!isSame && !path.includes('/node_modules/') && !this.inside(diskPath))
        this.outside.add(dirname(realpathSync(diskPath)));
    }
    return Array.from(this.known.values(), ({ file }) => file);
  }

  /** The real path, if it is in the folder. */
  private inside(path: string): string | undefined {
    try {
      const real = realpathSync(path);
      return real === this.root || real.startsWith(this.root + sep) ? real : undefined;
    } catch {
      return undefined;
    }
  }
}
