// Reports changes to a folder's files, or to those that its links lead to, once the changes have stopped.
import { relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isIgnoredName } from '../../set/files/paths';

/** Editors save in several steps, and a pull changes many files at once. */
const SETTLE_MS = 15;

export class FolderWatcher {
  private watcher: FSWatcher | undefined;
  private readonly others = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  isClosed = false;

  /** Resolves when no later change can be missed. */
  async start(root: string, onChange: () => void): Promise<void> {
    if (this.isClosed) return;
    const watcher = (this.watcher = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      atomic: false,
      ignored: (path) => relative(root, path).split(sep).some(isIgnoredName),
    }));
    // The watcher drops an event that closely follows another, so raw events also trigger a check.
    const changed = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(onChange, SETTLE_MS);
    };
    watcher
      .on('all', changed)
      .on('raw', changed)
      .on('error', (error) => console.error(`Watching the folder failed: ${String(error)}`));
    // Not `once`, which would fail on an error: a folder that cannot be watched can still be used.
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
  }

  add(folders: Iterable<string>): void {
    for (const folder of folders)
      if (this.watcher && !this.others.has(folder)) {
        this.others.add(folder);
        this.watcher.add(folder);
      }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.watcher?.close();
  }
}
