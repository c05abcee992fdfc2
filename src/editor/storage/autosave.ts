import type { Doc } from '../../document/doc';
import type { DocRecord, Id } from '../../document/records';
import { randomId } from '../../prefab/common/ids';
import { keepDeletedPrefabs } from './backups';
import { type Database, recordsOfSet } from './database';
import { stashLastEdits } from './last-edits';
import { headerFor, MAX_UNPACKED } from './library';
import { headerSchema } from './stored-set';

export type SaveStatus =
  | { readonly state: 'saved' | 'saving' }
  /** Another tab has changed or removed the set, so this one may no longer write to it. */
  | { readonly state: 'outdated' }
  | { readonly state: 'failed'; readonly cause: string };

export function describeStorageFailure(error: unknown): string {
  if (error instanceof DOMException && error.name === 'QuotaExceededError')
    return 'the browser’s storage is full';
  return error instanceof Error ? error.message : String(error);
}

/** Writes the records that each edit touched, at once and in order. */
export class Autosave {
  private readonly unsaved = new Set<Id>();
  /** The records of deleted prefabs that have no backup yet, grouped by the edit that deleted them. */
  private readonly deleted: DocRecord[][] = [];
  private beingWritten: readonly Id[] = [];
  private readonly writer = randomId();
  private hasStashedEdits = false;
  private writing: Promise<void> | undefined;
  private isOutdated = false;

  constructor(
    private readonly database: Database,
    private readonly target: { readonly id: string; readonly doc: Doc; revision: number },
    private readonly report: (status: SaveStatus) => void,
  ) {
    target.doc.subscribe((patches) => {
      for (const { id } of patches) this.unsaved.add(id);
      const gone = patches.flatMap(({ before, after }) => (before && !after ? [before] : []));
      if (gone.some(({ kind }) => kind === 'prefab')) this.deleted.push(gone);
      // Update the stash, or the next opening would restore older edits over the stored ones.
      if (this.hasStashedEdits) this.stashUnsaved();
      void this.flush();
    });
  }

  /** Whether the stored set is the same as the document. */
  get isSaved(): boolean {
    return this.unsaved.size === 0 && this.writing === undefined && !this.isOutdated;
  }

  /** Resolves when all is written or a write has failed. Calling it after a failure tries again. */
  flush(): Promise<void> {
    if (this.unsaved.size > 0 && !this.isOutdated) {
      this.writing ??= this.writeAll();
    }
    return this.writing ?? Promise.resolve();
  }

  /** Stashes unsaved edits, for a tab that may be closing. Returns whether all of its work is safe. */
  stashUnsaved(): boolean {
    const ids = [...new Set([...this.beingWritten, ...this.unsaved])];
    if (ids.length === 0) return true;
    if (this.isOutdated) return false;
    const { id, doc, revision } = this.target;
    this.hasStashedEdits = stashLastEdits(id, {
      revision,
      writer: this.writer,
      records: ids.flatMap((recordId) => doc.read.find(recordId) ?? []),
      removed: ids.filter((recordId) => !doc.read.find(recordId)),
    });
    return this.hasStashedEdits;
  }

  private async writeAll(): Promise<void> {
    this.report({ state: 'saving' });
    let outcome: SaveStatus = { state: 'saved' };
    try {
      while (this.unsaved.size > 0 && !this.isOutdated) await this.writeOnce();
      if (this.isOutdated) outcome = { state: 'outdated' };
    } catch (error) {
      outcome = { state: 'failed', cause: describeStorageFailure(error) };
    }
    this.writing = undefined;
    if (this.hasStashedEdits && outcome.state === 'saved')
      this.hasStashedEdits = !stashLastEdits(this.target.id, undefined);
    this.report(outcome);
  }

  private async writeOnce(): Promise<void> {
    const { id, doc, revision } = this.target;
    const transaction = this.database.transaction(
      ['sets', 'packs', 'records', 'backups'],
      'readwrite',
    );
    const sets = transaction.objectStore('sets');
    const records = transaction.objectStore('records');
    // Stop if another tab has written, since a mix of two tabs' records would not make a tree.
    if (headerSchema.safeParse(await sets.get(id)).data?.revision !== revision) {
      this.isOutdated = true;
      return;
    }
    const ids = [...this.unsaved];
    this.unsaved.clear();
    this.beingWritten = ids;
    // A prefab that an undo has restored needs no backup, and writing one could fail on full storage.
    const isStillGone = (record: DocRecord): boolean => !doc.read.find(record.id);
    const deleted = this.deleted.map((gone) => gone.filter(isStillGone));
    const writeOne = async (recordId: Id): Promise<unknown> => {
      const record = doc.read.find(recordId);
      return record ? records.put(record, [id, recordId]) : records.delete([id, recordId]);
    };
    const writeWhole = async (): Promise<unknown> =>
      Promise.all([
        transaction.objectStore('packs').put(doc.records(), id),
        records.delete(recordsOfSet(id)),
      ]);
    const isMostOfSet = ids.length > MAX_UNPACKED && ids.length * 2 > doc.records().length;
    try {
      const writes = [
        ...(isMostOfSet ? [writeWhole()] : ids.map(writeOne)),
        ...deleted.map((gone) => keepDeletedPrefabs(transaction.objectStore('backups'), id, gone)),
      ];
      const header = { ...headerFor(doc, revision + 1), writer: this.writer };
      await Promise.all([...writes, (async () => sets.put(header, id))(), transaction.done]);
      this.target.revision++;
      this.deleted.splice(0, deleted.length);
    } catch (error) {
      for (const recordId of ids) this.unsaved.add(recordId);
      // Abort the other writes, which go on if one throws at once. Half a change would not make a tree.
      try {
        transaction.abort();
      } catch {
        // The transaction has already ended.
      }
      throw error;
    } finally {
      this.beingWritten = [];
    }
  }
}
