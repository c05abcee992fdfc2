import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

/**
 * The number of the stored format. Raise it with any change to what is stored, add a migration,
 * and keep a fixture of the old format in `fixtures/`.
 */
export const STORED_FORMAT = 1;

/** Values are `unknown` on purpose: what comes out of storage is parsed before it is believed. */
interface Stores extends DBSchema {
  sets: { key: string; value: unknown };
  assets: { key: string; value: unknown };
  links: { key: string; value: unknown };
  sampleRecords: { key: string; value: unknown };
  records: { key: [setId: string, recordId: string]; value: unknown };
}

export const STORES = ['sets', 'assets', 'records', 'sampleRecords', 'links'] as const;

export type Database = IDBPDatabase<Stores>;

export function openDatabase(): Promise<Database> {
  return openDB<Stores>('prefab-editor', 3, {
    upgrade(database) {
      for (const store of STORES)
        if (!database.objectStoreNames.contains(store)) database.createObjectStore(store);
    },
  });
}

/** A list sorts after every string, so this spans all of one set's keys. */
export const recordsOfSet = (setId: string): IDBKeyRange => IDBKeyRange.bound([setId], [setId, []]);
