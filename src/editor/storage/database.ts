import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { once } from '../../prefab/common/once';

/** The key holds all that a list of backups shows, so that listing need not read their values. */
export type BackupKey = [group: string, savedAt: number, name: string, note: string];

/** Values are `unknown` on purpose: stored data must be parsed before it is used. */
export interface Stores extends DBSchema {
  sets: { key: string; value: unknown };
  assets: { key: string; value: unknown };
  backups: { key: BackupKey; value: unknown };
  links: { key: string; value: unknown };
  sources: { key: string; value: unknown };
  sampleRecords: { key: string; value: unknown };
  /** All of a set's records as one value, which reads many times faster than a value for each. */
  packs: { key: string; value: unknown };
  /** The records written since the set was packed. They override those in the pack. */
  records: { key: [setId: string, recordId: string]; value: unknown };
  pageResults: { key: [setId: string, pageId: string]; value: unknown };
}

/** The stores whose entries are deleted with their set. */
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
    // Close the connection when a newer version in another tab needs to upgrade the database.
    blocking: (_, __, { target }) => target instanceof IDBDatabase && target.close(),
    upgrade(database) {
      for (const store of [...STORES, 'backups'] as const)
        if (!database.objectStoreNames.contains(store)) database.createObjectStore(store);
    },
  });
}

/** The one connection that the editor uses. */
export const storage = once(openDatabase);

/** In IndexedDB an array sorts after every string, so this range spans all of one set's keys. */
export const recordsOfSet = (setId: string): IDBKeyRange => IDBKeyRange.bound([setId], [setId, []]);
