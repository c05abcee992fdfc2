// The sets that this browser keeps.
import type { IDBPTransaction } from 'idb';
import type { Doc } from '../../document/doc';
import type { DocRecord } from '../../document/records';
import { asObject } from '../../prefab/common/json';
import { JsonPool } from '../../prefab/common/json-pool';
import type { SetAssets } from '../../set/files/component-set';
import { type Database, recordsOfSet, STORES, type Stores } from './database';
import { restoreLastEdits } from './last-edits';
import { currentNumber, unchanged } from './migrate';
import {
  headerSchema,
  parseStoredSet,
  SET_FORMAT,
  type SetFormat,
  type SetHeader,
  type StoredSet,
  StoredSetError,
} from './stored-set';

/** A set is packed again when it has more than this many records outside its pack. */
export const MAX_UNPACKED = 200;

export interface SetSummary {
  readonly id: string;
  readonly name: string;
  readonly savedAt: number;
}

export function headerFor(doc: Doc, revision: number): SetHeader {
  return {
    format: currentNumber(SET_FORMAT),
    name: doc.read.set().name,
    savedAt: Date.now(),
    revision,
  };
}

/** Last saved first. A damaged set is listed too, so that it does not seem to have vanished. */
export async function listSets(database: Database): Promise<SetSummary[]> {
  const { store } = database.transaction('sets');
  const [ids, headers] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids
    .map((id, index) => {
      const header = headerSchema.safeParse(headers[index]).data;
      return { id, name: header?.name ?? 'Unreadable set', savedAt: header?.savedAt ?? 0 };
    })
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Stores a new set whole, as revision 0. */
export async function addSet(
  database: Database,
  id: string,
  doc: Doc,
  assets: SetAssets,
): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.objectStore('sets').add(headerFor(doc, 0), id),
    transaction.objectStore('assets').put(assets, id),
    transaction.objectStore('packs').put(doc.records(), id),
    transaction.done,
  ]);
}

async function readSet(
  transaction: IDBPTransaction<Stores, typeof STORES, IDBTransactionMode>,
  id: string,
  format: SetFormat,
): Promise<StoredSet> {
  const [header, assets, pack = [], later] = await Promise.all([
    transaction.objectStore('sets').get(id),
    transaction.objectStore('assets').get(id),
    transaction.objectStore('packs').get(id),
    transaction.objectStore('records').getAll(recordsOfSet(id)),
  ]);
  return parseStoredSet({ header, assets, records: [pack, later].flat() }, format);
}

/** Makes equal values one object again. Records that were stored one by one have lost that sharing. */
function withSharedValues(records: readonly DocRecord[]): DocRecord[] {
  const pool = new JsonPool();
  return records.map((record) =>
    record.kind === 'set' ? record : { ...record, fields: asObject(pool.share(record.fields)) },
  );
}

/** Repacks a set in the current format. An older set needs that first, since edits write single records. */
async function repack(database: Database, id: string, format: SetFormat): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite');
  const header = headerSchema.safeParse(await transaction.objectStore('sets').get(id)).data;
  const { assets, records } = await readSet(transaction, id, format);
  // Write the pack first, so that the records are not deleted if that write throws at once.
  const packing = transaction.objectStore('packs').put(withSharedValues(records), id);
  await Promise.all([
    packing,
    transaction.objectStore('sets').put({ ...header, format: currentNumber(format) }, id),
    transaction.objectStore('assets').put(assets, id),
    transaction.objectStore('records').delete(recordsOfSet(id)),
    transaction.done,
  ]);
}

async function repackIfNeeded(database: Database, id: string, format: SetFormat): Promise<void> {
  const [stored, unpacked] = await Promise.all([
    database.get('sets', id),
    database.count('records', recordsOfSet(id)),
  ]);
  const steps = format.migrations.slice((headerSchema.safeParse(stored).data?.format ?? 1) - 1);
  if (steps.length === 0 && unpacked <= MAX_UNPACKED) return;
  await repack(database, id, format).catch((error: unknown) => {
    // Ignore a failed write, as on full storage, if the set can be used without being rewritten.
    if (error instanceof StoredSetError || steps.some((step) => step !== unchanged)) throw error;
  });
}

/** Throws a `StoredSetError` for a set that is damaged or from a newer version. */
export async function loadSet(
  database: Database,
  id: string,
  format = SET_FORMAT,
): Promise<StoredSet> {
  await repackIfNeeded(database, id, format);
  const read = (): Promise<StoredSet> => readSet(database.transaction(STORES), id, format);
  await restoreLastEdits(database, id, read);
  return read();
}

export async function removeSet(database: Database, id: string): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite');
  await Promise.all([
    ...STORES.map((store) =>
      transaction
        .objectStore(store)
        .delete(store === 'records' || store === 'pageResults' ? recordsOfSet(id) : id),
    ),
    transaction.done,
  ]);
}
