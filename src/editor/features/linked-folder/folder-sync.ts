// Keeps a set in step with its folder: what changed only there is taken over, and what changed
// on both sides is left for the user to decide.
import pLimit from 'p-limit';
import type { Draft } from '../../../document/doc';
import {
  addPrefab,
  deletePrefab,
  restorePrefab,
  setFileProblems,
} from '../../../document/edits/prefabs';
import { reloadPrefab } from '../../../document/edits/reload-prefab';
import { keepingPopupsCurrent } from '../../../document/popup/regenerate';
import { type DocRecord, type Id, prefabIdsIn } from '../../../document/records';
import { descendantsOf, prefabsOf } from '../../../document/tree';
import { hashAhead, hashOfEntry, takeHashIfEqual } from '../../../prefab/changes/entry-hash';
import { prefabName } from '../../../prefab/fields';
import type { SetAssets } from '../../../set/files/component-set';
import type { Write } from '../../../set/files/set-source';
import type { DiskEntry, FolderState } from '../../../set/folder-protocol';
import type { Outcome } from '../../../set/patch/protocol';
import { currentEntry } from '../../state/current-entries';
import type { Session } from '../../state/session';
import type { SyncState, TrackedDiskFile } from '../../storage/sync-state';
import { SharedSync } from '../shared-files/shared-sync';
import { applySaved } from '../source/apply-saved';
import { DELETED, TrackedFiles } from '../source/tracked-files';
import { Merger } from './merger';
import type { Call } from './server-client';

export interface Conflict {
  readonly tracked: TrackedDiskFile;
  /** Absent when the file is gone. */
  readonly disk: DiskEntry | undefined;
}

interface Host {
  readonly session: Session;
  readonly call: Call;
  /** With the prefabs that were taken over from the folder, and its assets if they have changed. */
  readonly onLoaded: (prefabIds: readonly Id[], assets: SetAssets | undefined) => Promise<void>;
  readonly onChange: (state: SyncState) => Promise<void>;
}

export class FolderSync {
  conflicts: readonly Conflict[] = [];
  readonly trackedFiles: TrackedFiles<TrackedDiskFile>;
  readonly merger: Merger;
  readonly shared: SharedSync;
  /** The prefabs that the current edit has loaded from disk, by key. */
  private readonly loaded = new Map<string, DiskEntry>();
  /** Prefabs with a designed pop-up whose files were removed, as by a switch of branch, and may come back. */
  private readonly removedWithDesign = new Map<
    string,
    { tracked: TrackedDiskFile; records: DocRecord[] }
  >();
  private assetsHash: string;
  private readonly queue = pLimit(1);

  constructor(
    private readonly host: Host,
    public folder: FolderState,
    state: SyncState,
  ) {
    this.trackedFiles = new TrackedFiles(host.session.doc, state.ties);
    this.merger = new Merger(host.session.doc, this.trackedFiles, host.call);
    this.shared = new SharedSync(host.session, state.shared);
    this.assetsHash = state.assetsHash;
  }

  /** Whether an undo has removed the editor's side of a conflict. */
  get hasStaleConflict(): boolean {
    return this.conflicts.some(({ tracked }) => !this.trackedFiles.isEdited(tracked));
  }

  follow(folder: FolderState): Promise<void> {
    return this.enqueue(() => this.takeOver(folder));
  }

  /** Returns the folder that holds backups of the replaced files. An outcome's id is its prefab's. */
  save(
    writes: readonly Write[],
    sourceVersion: number,
    outcomes: readonly Outcome[],
  ): Promise<string | undefined> {
    const { call, session } = this.host;
    return this.enqueue(async () => {
      const { folder, backupFolder } = await call('save', { writes, sourceVersion });
      const { entries } = await call('read', {
        keys: outcomes.map(({ path }) => path),
        withAssets: false,
      });
      for (const { id } of outcomes) this.trackedFiles.delete(this.trackedFiles.of(id)?.key ?? '');
      for (const { id: prefabId, path: key } of outcomes) {
        const entry = entries.find((each) => each.key === key);
        if (!entry || !session.doc.read.find(prefabId)) continue;
        applySaved(session.doc, prefabId, entry);
        this.trackedFiles.markSynced({
          key,
          prefabId,
          diskHash: entry.hash,
          popupHash: entry.popupHash,
          ownHash: '',
        });
      }
      await this.takeOver(folder);
      return backupFolder;
    });
  }

  /** For a prefab that turns out not to differ from its file. */
  markSynced(prefabId: Id): Promise<void> {
    return this.enqueue(() => {
      const tracked = this.trackedFiles.of(prefabId);
      if (tracked) this.trackedFiles.markSynced(tracked);
    });
  }

  resolveConflict(key: string, keep: 'mine' | 'disk' | 'both'): Promise<void> {
    return this.enqueue(async () => {
      const conflict = this.conflicts.find(({ tracked }) => tracked.key === key);
      if (!conflict) return;
      const { tracked, disk } = conflict;
      if (keep === 'both') {
        const edit = this.merger.editFor(tracked, disk);
        if (!edit) return;
        this.host.session.edit('Keep both versions', edit);
      }
      this.conflicts = this.conflicts.filter((other) => other !== conflict);
      if (keep === 'disk')
        this.host.session.edit('Take the folder’s version', (draft) => this.load(draft, key, disk));
      else if (disk)
        this.trackedFiles.set(key, {
          ...tracked,
          diskHash: disk.hash,
          popupHash: '',
          ownHash: '',
          nodeIds: undefined,
        });
      else this.trackedFiles.delete(key);
      this.noteOwnHashes();
      await this.merger.noteBases(this.folder);
    });
  }

  resolveShared(path: string, keep: 'mine' | 'disk'): Promise<void> {
    return this.enqueue(() => this.shared.resolveConflict(path, keep));
  }

  private enqueue<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.queue(async () => {
      const result = await work();
      await this.host.onChange({
        assetsHash: this.assetsHash,
        ties: [...this.trackedFiles.values()],
        shared: this.shared.stored,
      });
      return result;
    });
  }

  private async takeOver(folder: FolderState): Promise<void> {
    if (folder.version < this.folder.version) return;
    const keys = folder.prefabs
      .filter(({ key, hash }) => this.trackedFiles.get(key)?.diskHash !== hash)
      .map(({ key }) => key);
    const withAssets = folder.assetsHash !== this.assetsHash;
    const { entries, assets } =
      keys.length > 0 || withAssets
        ? await this.host.call('read', { keys, withAssets })
        : { entries: [], assets: undefined };
    const { doc } = this.host.session;
    // Hash first, so that the comparing and loading below are synchronous, and no edit can come between them.
    await hashAhead([...entries, ...doc.read.set().children.map((id) => currentEntry(doc, id))]);
    this.folder = folder;

    // Keep the prefab of a file that exists but is broken for now.
    const isBroken = folder.fileProblems.some(({ rule }) => rule === 'broken-file');
    const present = new Set([
      ...folder.prefabs.map(({ key }) => key),
      ...(isBroken ? folder.paths : []),
    ]);
    for (const entry of entries) this.trackPrefabOfSameName(entry, present);
    const changes = [
      ...entries.map((entry) => [entry.key, entry] as const),
      ...[...this.trackedFiles.keys()]
        .filter((key) => !present.has(key))
        .map((key) => [key, undefined] as const),
    ];
    this.conflicts = changes.flatMap(([key, disk]) => {
      const tracked = this.trackedFiles.get(key);
      const differs =
        tracked &&
        this.trackedFiles.isEdited(tracked) &&
        this.trackedFiles.hashOf(tracked.prefabId) !== (disk ? hashOfEntry(disk) : DELETED);
      return differs ? [{ tracked, disk }] : [];
    });
    const plain = changes.filter(
      ([key]) => !this.conflicts.some(({ tracked }) => tracked.key === key),
    );
    const edited = new Set(this.trackedFiles.unsaved().map(({ key }) => key));
    const editedShared = this.shared.edited();
    const patches = this.host.session.history.applyExternal(
      keepingPopupsCurrent((draft) => {
        for (const [key, disk] of plain) this.load(draft, key, disk, !edited.has(key));
        setFileProblems(draft, folder.fileProblems);
      }),
    );
    this.noteOwnHashes();
    this.shared.follow(folder.shared, editedShared);
    await this.host.onLoaded(prefabIdsIn(patches), assets);
    this.assetsHash = folder.assetsHash;
    await this.merger.noteBases(folder);
  }

  /** Links a new file to the prefab of that name that has no file: one renamed on disk, or made on both sides. */
  private trackPrefabOfSameName(
    { key, prefab, isPartial }: DiskEntry,
    present: ReadonlySet<string>,
  ): void {
    if (this.trackedFiles.has(key)) return;
    const namesake = prefabsOf(this.host.session.doc.read).find(
      (record) =>
        record.isPartial === isPartial &&
        prefabName(record.fields) === prefabName(prefab) &&
        !present.has(this.trackedFiles.of(record.id)?.key ?? ''),
    );
    if (!namesake) return;
    const {
      key: oldKey = '',
      ownHash = '',
      popupHash = '',
    } = this.trackedFiles.of(namesake.id) ?? {};
    this.trackedFiles.delete(oldKey);
    this.trackedFiles.set(key, { key, prefabId: namesake.id, diskHash: '', popupHash, ownHash });
  }

  private load(
    draft: Draft,
    key: string,
    disk: DiskEntry | undefined,
    mayKeepDesign = false,
  ): void {
    const removed =
      disk && !this.trackedFiles.has(key) ? this.removedWithDesign.get(key) : undefined;
    if (removed && restorePrefab(draft, removed.records))
      this.trackedFiles.set(key, removed.tracked);
    const tracked = this.trackedFiles.get(key);
    const id = tracked && draft.find(tracked.prefabId)?.id;
    if (!disk) {
      if (id && draft.prefab(id).popupDesign)
        this.removedWithDesign.set(key, {
          tracked,
          records: [draft.prefab(id), ...descendantsOf(draft, id)],
        });
      if (id) deletePrefab(draft, id);
      this.trackedFiles.delete(key);
      return;
    }
    const { hash: diskHash, popupHash } = disk;
    const isSame = id !== undefined && this.trackedFiles.hashOf(id) === hashOfEntry(disk);
    if (id && !isSame)
      reloadPrefab(draft, id, disk, mayKeepDesign && popupHash === tracked.popupHash);
    this.trackedFiles.set(key, {
      key,
      prefabId: id ?? addPrefab(draft, disk),
      diskHash,
      popupHash,
      ownHash: '',
    });
    this.loaded.set(key, disk);
  }

  /** Call this after the edit, since a designed pop-up is regenerated when the edit ends. */
  private noteOwnHashes(): void {
    for (const [key, disk] of this.loaded) {
      const tracked = this.trackedFiles.get(key);
      if (!tracked) continue;
      takeHashIfEqual(currentEntry(this.host.session.doc, tracked.prefabId), disk);
      this.trackedFiles.markSynced(tracked);
    }
    this.loaded.clear();
  }
}
