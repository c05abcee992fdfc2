import { refIdOf } from '../prefab/fields';
import {
  type DocRecord,
  type Id,
  type NodeRecord,
  type Patch,
  type PrefabRecord,
  SET_ID,
  type SetRecord,
} from './records';

export interface DocReader {
  find(id: Id): DocRecord | undefined;
  /** These throw when the record is missing or of another kind, which is a programming error. */
  set(): SetRecord;
  prefab(id: Id): PrefabRecord;
  node(id: Id): NodeRecord;
  content(id: Id): PrefabRecord | NodeRecord;
  /** The nodes of a prefab that declare a ref name: one, unless the prefab is faulty. */
  nodesNamed(prefabId: Id, name: string): NodeRecord[];
}

/** The document as an edit sees it. Reads include the edit's own writes. */
export interface Draft extends DocReader {
  put(record: DocRecord): void;
  remove(id: Id): void;
  /** The records that this edit has written so far. */
  touched(): Id[];
}

export type Edit<Result> = (draft: Draft) => Result;

class RecordTable implements Draft {
  private readonly records = new Map<Id, DocRecord>();
  private readonly idsByRef = new Map<string, Set<Id>>();
  /** While an edit runs: each touched record as it was before. */
  originals: Map<Id, DocRecord | undefined> | undefined;

  find(id: Id): DocRecord | undefined {
    return this.records.get(id);
  }

  set(): SetRecord {
    const record = this.find(SET_ID);
    if (record?.kind !== 'set') throw new Error('The document has no set record');
    return record;
  }

  content(id: Id): PrefabRecord | NodeRecord {
    const record = this.find(id);
    if (!record || record.kind === 'set') throw new Error(`The document has no record ${id}`);
    return record;
  }

  prefab(id: Id): PrefabRecord {
    const record = this.content(id);
    if (record.kind !== 'prefab') throw new Error(`Record ${id} is not a prefab`);
    return record;
  }

  node(id: Id): NodeRecord {
    const record = this.content(id);
    if (record.kind !== 'node') throw new Error(`Record ${id} is not a node`);
    return record;
  }

  nodesNamed(prefabId: Id, name: string): NodeRecord[] {
    return Array.from(this.idsByRef.get(`${prefabId} ${name}`) ?? [], (id) => this.node(id));
  }

  all(): DocRecord[] {
    return [...this.records.values()];
  }

  touched(): Id[] {
    return [...(this.originals?.keys() ?? [])];
  }

  put(record: DocRecord): void {
    this.write(record.id, record);
  }

  remove(id: Id): void {
    this.write(id, undefined);
  }

  write(id: Id, after: DocRecord | undefined): void {
    const before = this.records.get(id);
    if (this.originals && !this.originals.has(id)) this.originals.set(id, before);
    if (after) this.records.set(id, after);
    else this.records.delete(id);

    const [oldKey, newKey] = [refKeyOf(before), refKeyOf(after)];
    if (oldKey === newKey) return;
    if (oldKey) this.idsByRef.get(oldKey)?.delete(id);
    if (newKey) this.idsByRef.set(newKey, (this.idsByRef.get(newKey) ?? new Set<Id>()).add(id));
  }
}

function refKeyOf(record: DocRecord | undefined): string | undefined {
  const name = record?.kind === 'node' && refIdOf(record.fields);
  return name ? `${record.prefabId} ${name}` : undefined;
}

/**
 * A whole set in its editable form: flat, immutable records. `change` is the only way to write,
 * and its patches drive undo, saving, checks and the screen.
 */
export class Doc {
  private readonly table = new RecordTable();
  private readonly listeners = new Set<(patches: readonly Patch[]) => void>();
  readonly read: DocReader = this.table;

  constructor(records: Iterable<DocRecord>) {
    for (const record of records) this.table.put(record);
  }

  records(): DocRecord[] {
    return this.table.all();
  }

  subscribe(listener: (patches: readonly Patch[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Runs an edit whole or, if it throws, not at all. */
  change<Result>(edit: Edit<Result>): { result: Result; patches: Patch[] } {
    const outcome = this.run(edit, true);
    if (outcome.patches.length > 0) {
      for (const listener of [...this.listeners]) listener(outcome.patches);
    }
    return outcome;
  }

  /** What an edit would return, with nothing changed. */
  preview<Result>(edit: Edit<Result>): Result {
    return this.run(edit, false).result;
  }

  private run<Result>(edit: Edit<Result>, keep: boolean): { result: Result; patches: Patch[] } {
    if (this.table.originals) throw new Error('An edit cannot start another');
    const originals = new Map<Id, DocRecord | undefined>();
    this.table.originals = originals;
    let succeeded = false;
    try {
      const result = edit(this.table);
      succeeded = true;
      const patches = Array.from(originals, ([id, before]) => ({
        id,
        before,
        after: this.table.find(id),
      }));
      return { result, patches: patches.filter(({ before, after }) => before !== after) };
    } finally {
      this.table.originals = undefined;
      if (!succeeded || !keep) originals.forEach((before, id) => this.table.write(id, before));
    }
  }
}
