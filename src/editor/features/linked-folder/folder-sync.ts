// Keeps a set in step with its folder: what changed only there is taken over, and what changed
// on both sides is left for the user to decide.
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
import { hashOfEntry } from '../../../prefab/changes/entry-hash';
import { prefabName } from '../../../prefab/fields';
import type { SetAssets } from '../../../set/files/component-set';
import type { Write } from '../../../set/files/set-source';
import type { DiskEntry, FolderState } from '../../../set/folder-protocol';
import type { Outcome } from '../../../set/patch/protocol';
import type { Session } from '../../state/session';
import type { StoredLink, Tie } from '../../storage/sync-state';
import { adoptSaved } from '../source/apply-saved';
import { DELETED, Ties } from '../source/tracked-files';
import { Merger } from './merger';
import type { Call } from './server-client';

export interface Conflict {
  readonly tie: Tie;
  /** Absent when the file is gone. */
  readonly disk: DiskEntry | undefined;
}

interface Host {
  readonly session: Session;
  readonly call: Call;
  /** With the prefabs that were taken over from the folder, and its assets if they have changed. */
  readonly onLoaded: (prefabIds: readonly Id[], assets: SetAssets | undefined) => Promise<void>;
  readonly onChange: (link: StoredLink) => Promise<void>;
}

export class FolderSync {
  conflicts: readonly Conflict[] = [];
  readonly ties: Ties<Tie>;
  readonly merger: Merger;
  /** The keys whose prefabs the running edit has loaded. */
  private readonly loaded = new Set<string>();
  /** Prefabs with a designed pop-up whose files went, as on a switch of branch, and may come back. */
  private readonly away = new Map<string, { tie: Tie; records: DocRecord[] }>();
  private assetsHash: string;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: Host,
    public folder: FolderState,
    link: StoredLink,
  ) {
    this.ties = new Ties(host.session.doc, link.ties);
    this.merger = new Merger(host.session.doc, this.ties, host.call);
    this.assetsHash = link.assetsHash;
  }

  /** An undo can take the editor's side of a conflict away. */
  get hasStaleConflict(): boolean {
    return this.conflicts.some(({ tie }) => !this.ties.isEdited(tie));
  }

  follow(folder: FolderState): Promise<void> {
    return this.inTurn(() => this.takeOver(folder));
  }

  /** Gives the folder with copies of the files that were replaced. An outcome's id is its prefab's. */
  save(
    writes: readonly Write[],
    sourceVersion: number,
    outcomes: readonly Outcome[],
  ): Promise<string | undefined> {
    const { call, session } = this.host;
    return this.inTurn(async () => {
      const { folder, backupFolder } = await call('save', { writes, sourceVersion });
      const { entries } = await call('read', {
        keys: outcomes.map(({ path }) => path),
        withAssets: false,
      });
      for (const { id } of outcomes) this.ties.delete(this.ties.of(id)?.key ?? '');
      for (const { id: prefabId, path: key } of outcomes) {
        const entry = entries.find((each) => each.key === key);
        if (!entry || !session.doc.read.find(prefabId)) continue;
        adoptSaved(session.doc, prefabId, entry);
        this.ties.agree({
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
  agree(prefabId: Id): Promise<void> {
    return this.inTurn(() => {
      const tie = this.ties.of(prefabId);
      if (tie) this.ties.agree(tie);
    });
  }

  settle(key: string, keep: 'mine' | 'disk' | 'both'): Promise<void> {
    return this.inTurn(async () => {
      const conflict = this.conflicts.find(({ tie }) => tie.key === key);
      if (!conflict) return;
      const { tie, disk } = conflict;
      if (keep === 'both') {
        const edit = this.merger.editFor(tie, disk);
        if (!edit) return;
        this.host.session.edit('Keep both versions', edit);
      }
      this.conflicts = this.conflicts.filter((other) => other !== conflict);
      if (keep === 'disk')
        this.host.session.edit('Take the folder’s version', (draft) => this.load(draft, key, disk));
      else if (disk)
        this.ties.set(key, {
          ...tie,
          diskHash: disk.hash,
          popupHash: '',
          ownHash: '',
          nodeIds: undefined,
        });
      else this.ties.delete(key);
      this.noteOwnHashes();
      await this.merger.noteBases(this.folder);
    });
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.queue.then(work).then(async (result) => {
      await this.host.onChange({ assetsHash: this.assetsHash, ties: [...this.ties.values()] });
      return result;
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async takeOver(folder: FolderState): Promise<void> {
    if (folder.version < this.folder.version) return;
    const keys = folder.prefabs
      .filter(({ key, hash }) => this.ties.get(key)?.diskHash !== hash)
      .map(({ key }) => key);
    const withAssets = folder.assetsHash !== this.assetsHash;
    const { entries, assets } =
      keys.length > 0 || withAssets
        ? await this.host.call('read', { keys, withAssets })
        : { entries: [], assets: undefined };
    this.folder = folder;

    // A file that is there but broken for now keeps its prefab.
    const isBroken = folder.fileProblems.some(({ rule }) => rule === 'broken-file');
    const present = new Set([
      ...folder.prefabs.map(({ key }) => key),
      ...(isBroken ? folder.paths : []),
    ]);
    for (const entry of entries) this.tieToNamesake(entry, present);
    const changes = [
      ...entries.map((entry) => [entry.key, entry] as const),
      ...[...this.ties.keys()]
        .filter((key) => !present.has(key))
        .map((key) => [key, undefined] as const),
    ];
    this.conflicts = changes.flatMap(([key, disk]) => {
      const tie = this.ties.get(key);
      const differs =
        tie &&
        this.ties.isEdited(tie) &&
        this.ties.hashOf(tie.prefabId) !== (disk ? hashOfEntry(disk) : DELETED);
      return differs ? [{ tie, disk }] : [];
    });
    const plain = changes.filter(([key]) => !this.conflicts.some(({ tie }) => tie.key === key));
    const edited = new Set(this.ties.unsaved().map(({ key }) => key));
    const patches = this.host.session.history.performAside(
      keepingPopupsCurrent((draft) => {
        for (const [key, disk] of plain) this.load(draft, key, disk, !edited.has(key));
        setFileProblems(draft, folder.fileProblems);
      }),
    );
    this.noteOwnHashes();
    await this.host.onLoaded(prefabIdsIn(patches), assets);
    this.assetsHash = folder.assetsHash;
    await this.merger.noteBases(folder);
  }

  /** A new file is the prefab of that name that has none: it was renamed, or made on both sides. */
  private tieToNamesake({ key, prefab, isPartial }: DiskEntry, present: ReadonlySet<string>): void {
    if (this.ties.has(key)) return;
    const namesake = prefabsOf(this.host.session.doc.read).find(
      (record) =>
        record.isPartial === isPartial &&
        prefabName(record.fields) === prefabName(prefab) &&
        !present.has(this.ties.of(record.id)?.key ?? ''),
    );
    if (!namesake) return;
    const { key: oldKey = '', ownHash = '', popupHash = '' } = this.ties.of(namesake.id) ?? {};
    this.ties.delete(oldKey);
    this.ties.set(key, { key, prefabId: namesake.id, diskHash: '', popupHash, ownHash });
  }

  private load(
    draft: Draft,
    key: string,
    disk: DiskEntry | undefined,
    mayKeepDesign = false,
  ): void {
    const away = disk && !this.ties.has(key) ? this.away.get(key) : undefined;
    if (away && restorePrefab(draft, away.records)) this.ties.set(key, away.tie);
    const tie = this.ties.get(key);
    const id = tie && draft.find(tie.prefabId)?.id;
    if (!disk) {
      if (id && draft.prefab(id).popupDesign)
        this.away.set(key, { tie, records: [draft.prefab(id), ...descendantsOf(draft, id)] });
      if (id) deletePrefab(draft, id);
      this.ties.delete(key);
      return;
    }
    const { hash: diskHash, popupHash } = disk;
    const isSame = id !== undefined && this.ties.hashOf(id) === hashOfEntry(disk);
    if (id && !isSame) reloadPrefab(draft, id, disk, mayKeepDesign && popupHash === tie.popupHash);
    this.ties.set(key, {
      key,
      prefabId: id ?? addPrefab(draft, disk),
      diskHash,
      popupHash,
      ownHash: '',
    });
    this.loaded.add(key);
  }

  /** After the edit, since a designed pop-up is generated anew at its end. */
  private noteOwnHashes(): void {
    for (const tie of this.ties.values()) if (this.loaded.delete(tie.key)) this.ties.agree(tie);
  }
}
