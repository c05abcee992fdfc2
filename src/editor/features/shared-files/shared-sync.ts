// Keeps the set in step with its folder `prefab-editor/`, as `FolderSync` does for the prefabs.
import { createStore } from 'zustand';
import type { Edit } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { seededId } from '../../../prefab/common/ids';
import type { SharedFile, SharedFiles } from '../../../set/files/component-set';
import { PLAIN_UTF8 } from '../../../set/files/encodings';
import { usualLineEnd, withPlainLineEnds } from '../../../set/files/line-ends';
import type { Write } from '../../../set/files/set-source';
import { SHARED_FOLDER } from '../../../set/files/shared-files';
import type { Session } from '../../state/session';
import {
  isDesignPath,
  isUnreadable,
  sharedFilesOf,
  tryTakeSharedFile,
} from '../../storage/shared-formats';
import type { SyncState } from '../../storage/sync-state';

type Tracked = NonNullable<SyncState['shared']>[number];

/** A file that differs from the editor's version. */
export interface SharedChange {
  /** Inside the shared folder. */
  readonly path: string;
  readonly title: string;
  readonly write: Write;
  /** Why the file cannot be saved now. */
  readonly obstacle?: string;
  /** For a pop-up's design, which is saved only together with its prefab. */
  readonly prefabId?: Id;
}

interface SharedState {
  /** The paths of the files that have changed on both sides. */
  readonly conflicts: readonly string[];
  /** Why each file that was skipped could not be read. */
  readonly problems: readonly string[];
}

const hashOf = (file: { readonly text: string; readonly failure?: string } | undefined): string =>
  file ? seededId(withPlainLineEnds(file.text), file.failure ?? '') : '';

export class SharedSync {
  readonly state = createStore<SharedState>(() => ({ conflicts: [], problems: [] }));
  folder = `${SHARED_FOLDER}/`;
  private disk = new Map<string, SharedFile>();
  private readonly tracked: Map<string, Tracked>;

  constructor(
    private readonly session: Session,
    tracked: readonly Tracked[] = [],
  ) {
    this.tracked = new Map(tracked.map((each) => [each.path, each]));
  }

  get stored(): Tracked[] {
    return [...this.tracked.values()].filter(({ diskHash, ownHash }) => diskHash || ownHash);
  }

  /** The paths of the files that have changed in the editor. */
  edited(own = sharedFilesOf(this.session.doc.read)): Set<string> {
    const paths = [...own.keys(), ...this.tracked.keys()];
    return new Set(
      paths.filter((path) => hashOf(own.get(path)) !== (this.tracked.get(path)?.ownHash ?? '')),
    );
  }

  unsaved(): SharedChange[] {
    const own = sharedFilesOf(this.session.doc.read);
    return [...this.edited(own)].sort().flatMap((path) => {
      const [mine, theirs] = [own.get(path), this.disk.get(path)];
      if (hashOf(mine) === hashOf(theirs)) return [];
      const text = mine?.text.replaceAll('\n', usualLineEnd(theirs?.text ?? ''));
      const write = {
        path: this.folder + path,
        text: text ?? null,
        expected: theirs?.text ?? null,
        encoding: theirs?.encoding ?? PLAIN_UTF8,
      };
      return {
        path,
        title: mine?.title ?? path,
        write,
        obstacle: this.whyCannotSave(path),
        prefabId: mine?.prefabId,
      };
    });
  }

  /**
   * Takes over the folder's shared files. `edited` must date from before the prefabs were taken over,
   * since that can change a design, which must not count as the user's edit.
   */
  follow(shared: SharedFiles | undefined, edited: ReadonlySet<string>): void {
    const { history, doc } = this.session;
    this.folder = shared?.folder ?? this.folder;
    this.disk = new Map(shared?.files.map((file) => [file.path, file]));
    const own = sharedFilesOf(doc.read);
    const conflicts: string[] = [];
    const problems: string[] = [];
    const synced: string[] = [];
    history.applyExternal((draft) => {
      for (const path of new Set([...this.tracked.keys(), ...this.disk.keys()])) {
        const file = this.disk.get(path);
        const isNew = hashOf(file) !== (this.tracked.get(path)?.diskHash ?? '');
        if (isNew && hashOf(file) === hashOf(own.get(path))) synced.push(path);
        else if (edited.has(path) && !(file && isUnreadable(file))) {
          if (isNew) conflicts.push(path);
        } else if (isNew || isDesignPath(path)) {
          const problem = tryTakeSharedFile(draft, this.folder, path, file);
          if (problem) problems.push(problem);
          if (!problem || (file && isDesignPath(path) && !isUnreadable(file))) synced.push(path);
        }
      }
    });
    this.markSynced(synced);
    this.state.setState({ conflicts, problems });
  }

  /** An edit that restores the folder's version of a file. */
  revert(path: string): Edit<void> {
    const file = this.disk.get(path);
    return (draft) => void tryTakeSharedFile(draft, this.folder, path, file);
  }

  resolveConflict(path: string, keep: 'mine' | 'disk'): void {
    if (keep === 'disk') {
      this.session.edit('Take the folder’s version', this.revert(path));
      this.markSynced([path]);
    } else {
      const diskHash = hashOf(this.disk.get(path));
      this.tracked.set(path, { path, diskHash, ownHash: diskHash });
    }
    this.state.setState(({ conflicts }) => ({
      conflicts: conflicts.filter((other) => other !== path),
    }));
  }

  private whyCannotSave(path: string): string | undefined {
    const file = this.disk.get(path);
    if (file && isUnreadable(file))
      return `${this.folder}${path} is damaged, or from a newer Prefab Editor, and is left as it is. Mend it or delete it first.`;
    return this.state.getState().conflicts.includes(path)
      ? 'It has also changed on disk. Close this list, and choose a version in the banner.'
      : undefined;
  }

  private markSynced(paths: readonly string[]): void {
    const own = sharedFilesOf(this.session.doc.read);
    for (const path of paths)
      this.tracked.set(path, {
        path,
        diskHash: hashOf(this.disk.get(path)),
        ownHash: hashOf(own.get(path)),
      });
  }
}
