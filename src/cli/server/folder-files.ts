// The files of the linked folder. Nothing outside it is read or written, not through a link either.
import { lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { InputFile } from '../../component-set/component-set';
import { isIgnoredName } from '../../component-set/paths';
import { LinkError } from '../../link/protocol';

const exists = (path: string): boolean => {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
};

export class FolderFiles {
  readonly root: string;
  private known = new Map<string, { stamp: string; file: InputFile }>();

  constructor(folder: string) {
    this.root = realpathSync(folder);
  }

  /** Where a path from the folder really is, which need not exist yet. */
  locate(path: string): string {
    const isPlain = path
      .split('/')
      .every((part) => /^[^\\:\0]+$/.test(part) && !/^\.+$/.test(part));
    const target = join(this.root, path);
    let existing = target;
    while (isPlain && !exists(existing)) existing = dirname(existing);
    const real = isPlain ? this.inside(existing) : undefined;
    if (real === undefined) throw new LinkError(`${path} is outside the linked folder.`, 403);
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
    const visit = (folder: string, path: string): void => {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (isIgnoredName(entry.name)) continue;
        const [diskPath, name] = [join(folder, entry.name), `${path}/${entry.name}`];
        if (entry.isDirectory()) visit(diskPath, name);
        // A linked folder could lead in a circle, so only linked files count.
        const stats =
          entry.isFile() || (entry.isSymbolicLink() && this.inside(diskPath))
            ? statSync(diskPath, { throwIfNoEntry: false })
            : undefined;
        if (!stats?.isFile()) continue;
        const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
        const kept = before.get(name);
        const file = {
          path: name,
          size: stats.size,
          read: () => Promise.resolve(readFileSync(diskPath)),
        };
        this.known.set(name, kept?.stamp === stamp ? kept : { stamp, file });
      }
    };
    visit(this.root, prefix);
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
