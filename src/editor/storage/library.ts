// The sets that this browser keeps.
import type { IDBPTransaction } from 'idb';
import type { Doc } from '../../document/doc';
import type { SetAssets } from '../../set/files/component-set';
import { type Database, recordsOfSet, STORES, type Stores } from './database';
import { restoreLastEdits } from './last-edits';
import { currentNumber } from './migrate';
import {
  headerSchema,
  parseStoredSet,
  SET_FORMAT,
  type SetFormat,
  type SetHeader,
  type StoredSet,
} from './stored-set';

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

/** Last saved first. A damaged set is listed too, so that it is not silently gone. */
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
  const records = transaction.objectStore('records');
  await Promise.all([
    transaction.objectStore('sets').add(headerFor(doc, 0), id),
    transaction.objectStore('assets').put(assets, id),
    ...doc.records().map((record) => records.put(record, [id, record.id])),
    transaction.done,
  ]);
}

async function readSet(
  transaction: IDBPTransaction<Stores, typeof STORES, IDBTransactionMode>,
  id: string,
  format: SetFormat,
): Promise<StoredSet> {
  const [header, assets, records] = await Promise.all([
    transaction.objectStore('sets').get(id),
    transaction.objectStore('assets').get(id),
    transaction.objectStore('records').getAll(recordsOfSet(id)),
  ]);
  return parseStoredSet({ header, assets, records }, format);
}

/** An edit writes only its own records, so an older set is first stored whole in today's format. */
async function upgradeSet(database: Database, id: string, format: SetFormat): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite');
  const header = headerSchema.safeParse(await transaction.objectStore('sets').get(id)).data;
  if (!header || header.format >= currentNumber(format)) return;
  const { assets, records } = await readSet(transaction, id, format);
  const store = transaction.objectStore('records');
  await Promise.all([
    transaction.objectStore('sets').put({ ...header, format: currentNumber(format) }, id),
    transaction.objectStore('assets').put(assets, id),
    store.delete(recordsOfSet(id)),
    ...records.map((record) => store.put(record, [id, record.id])),
    transaction.done,
  ]);
}

/** Throws a `StoredSetError` for a set that is damaged or from a newer version. */
export async function loadSet(
  database: Database,
  id: string,
  format = SET_FORMAT,
): Promise<StoredSet> {
  if (format.migrations.length > 0) await upgradeSet(database, id, format);
  await restoreLastEdits(database, id);
  return readSet(database.transaction(STORES), id, format);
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
