import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { once } from '../../prefab/common/once';

/** All that a list of backups shows is in the key, so that listing reads none of them. */
export type BackupKey = [group: string, savedAt: number, name: string, note: string];

/** Values are `unknown` on purpose: what comes out of storage is parsed before it is believed. */
export interface Stores extends DBSchema {
  sets: { key: string; value: unknown };
  assets: { key: string; value: unknown };
  backups: { key: BackupKey; value: unknown };
  links: { key: string; value: unknown };
  sources: { key: string; value: unknown };
  sampleRecords: { key: string; value: unknown };
  /** A set's records in one value, which is read many times faster than one each. */
  packs: { key: string; value: unknown };
  /** Those written since, which count over the pack's. */
  records: { key: [setId: string, recordId: string]; value: unknown };
  pageResults: { key: [setId: string, pageId: string]; value: unknown };
}

/** Those that go when their set does. */
export const STORES = [
  'sets',
  'assets',
  'packs',
  'records',
  'sampleRecords',
  'links',
  'sources',
  'pageResults',
] as const;

export type Database = IDBPDatabase<Stores>;

export async function openDatabase(): Promise<Database> {
  return openDB<Stores>('prefab-editor', 6, {
    // A newer version in another tab cannot start until this one lets go.
    blocking: (_, __, { target }) => target instanceof IDBDatabase && target.close(),
    upgrade(database) {
      for (const store of [...STORES, 'backups'] as const)
        if (!database.objectStoreNames.contains(store)) database.createObjectStore(store);
    },
  });
}

/** The one connection that the editor uses. */
export const storage = once(openDatabase);

/** A list sorts after every string, so this spans all of one set's keys. */
export const recordsOfSet = (setId: string): IDBKeyRange => IDBKeyRange.bound([setId], [setId, []]);
