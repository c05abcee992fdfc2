// Deleted prefabs, and snapshots of sets from before something replaced them.
import type { IDBPObjectStore, StoreNames } from 'idb';
import { z } from 'zod';
import { type DocRecord, type Id, recordSchema } from '../../document/records';
import { prefabName } from '../../prefab/fields';
import type { BackupKey, Database, Stores } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat } from './migrate';
import { StoredSetError } from './stored-set';
import { parseWorkspace, toWorkspace, type WorkspaceContent } from './workspace-file';

const DELETED_PREFAB: StoredFormat<{ records: DocRecord[] }> = {
  schema: z.object({ records: z.array(recordSchema) }),
  migrations: [],
};
const SNAPSHOTS = 'snapshots';
export const MAX_KEPT = { snapshots: 10, prefabs: 200 };

const inGroup = (group: string): IDBKeyRange => IDBKeyRange.bound([group], [group, []]);
const deletedGroupOf = (setId: string): string => `deleted ${setId}`;

type BackupStore = IDBPObjectStore<Stores, StoreNames<Stores>[], 'backups', 'readwrite'>;

async function addBackup(
  store: BackupStore,
  key: BackupKey,
  value: object,
  most: number,
): Promise<void> {
  await store.put(value, key);
  const keys = await store.getAllKeys(inGroup(key[0]));
  await Promise.all(keys.slice(0, -most).map((old) => store.delete(old)));
}

export async function keepSnapshot(
  database: Database,
  name: string,
  reason: string,
  content: WorkspaceContent,
): Promise<void> {
  const key: BackupKey = [SNAPSHOTS, Date.now(), name, reason];
  const { store, done } = database.transaction('backups', 'readwrite');
  await Promise.all([addBackup(store, key, toWorkspace(content), MAX_KEPT.snapshots), done]);
}

/**
 * Backs up each prefab among the deleted records, with its id as the key's note. `store` belongs to the
 * transaction that deletes them, so that neither can happen without the other.
 */
export async function keepDeletedPrefabs(
  store: BackupStore,
  setId: string,
  gone: readonly DocRecord[],
): Promise<void> {
  await Promise.all(
    gone.flatMap((prefab) => {
      if (prefab.kind !== 'prefab' || (prefab.children.length === 0 && !prefab.fields.beforeCreate))
        return [];
      const nodes = gone.filter((node) => node.kind === 'node' && node.prefabId === prefab.id);
      const key: BackupKey = [
        deletedGroupOf(setId),
        Date.now(),
        prefabName(prefab.fields),
        prefab.id,
      ];
      return addBackup(
        store,
        key,
        { format: currentNumber(DELETED_PREFAB), records: [prefab, ...nodes] },
        MAX_KEPT.prefabs,
      );
    }),
  );
}

/** Newest first. */
export async function listSnapshots(database: Database): Promise<BackupKey[]> {
  return (await database.getAllKeys('backups', inGroup(SNAPSHOTS))).reverse();
}

/** The latest backup of each prefab that is still deleted, newest first. */
export async function listDeletedPrefabs(
  database: Database,
  setId: string,
  isPresent: (id: Id) => boolean,
): Promise<BackupKey[]> {
  const keys = await database.getAllKeys('backups', inGroup(deletedGroupOf(setId)));
  const latest = new Map(keys.map((key) => [key[3], key]));
  return [...latest.values()].filter(([, , , id]) => !isPresent(id)).sort((a, b) => b[1] - a[1]);
}

export async function loadSnapshot(database: Database, key: BackupKey): Promise<WorkspaceContent> {
  return parseWorkspace(await database.get('backups', key));
}

export function parseDeletedPrefab(stored: unknown): DocRecord[] {
  const { value } = migrate(DELETED_PREFAB, stored, numberIn(stored));
  if (!value) throw new StoredSetError('it is damaged, or from a newer Prefab Editor.');
  return value.records;
}
