// Deleted prefabs, and snapshots of sets from before something replaced them.
import { z } from 'zod';
import { type DocRecord, type Id, type Patch, recordSchema } from '../../document/records';
import { prefabName } from '../../prefab/fields';
import type { BackupKey, Database } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat } from './migrate';
import { StoredSetError } from './stored-set';
import { parseWorkspace, toWorkspace, type WorkspaceContent } from './workspace-file';

const DELETED_PREFAB: StoredFormat<{ records: DocRecord[] }> = {
  schema: z.object({ records: z.array(recordSchema) }),
  migrations: [],
};
const SNAPSHOTS = 'snapshots';
export const MOST_KEPT = { snapshots: 10, prefabs: 200 };

const inGroup = (group: string): IDBKeyRange => IDBKeyRange.bound([group], [group, []]);
const binOf = (setId: string): string => `deleted ${setId}`;

async function addBackup(
  database: Database,
  key: BackupKey,
  value: object,
  most: number,
): Promise<void> {
  await database.put('backups', value, key);
  const keys = await database.getAllKeys('backups', inGroup(key[0]));
  await Promise.all(keys.slice(0, -most).map((old) => database.delete('backups', old)));
}

export function keepSnapshot(
  database: Database,
  name: string,
  reason: string,
  content: WorkspaceContent,
): Promise<void> {
  return addBackup(
    database,
    [SNAPSHOTS, Date.now(), name, reason],
    toWorkspace(content),
    MOST_KEPT.snapshots,
  );
}

/** Keeps each prefab that these patches delete. Its id is the key's note. */
export async function keepDeletedPrefabs(
  database: Database,
  setId: string,
  patches: readonly Patch[],
): Promise<void> {
  const gone = patches.flatMap(({ before, after }) => (before && !after ? [before] : []));
  await Promise.all(
    gone.flatMap((prefab) => {
      if (prefab.kind !== 'prefab' || (prefab.children.length === 0 && !prefab.fields.beforeCreate))
        return [];
      const nodes = gone.filter((node) => node.kind === 'node' && node.prefabId === prefab.id);
      const key: BackupKey = [binOf(setId), Date.now(), prefabName(prefab.fields), prefab.id];
      return addBackup(
        database,
        key,
        { format: currentNumber(DELETED_PREFAB), records: [prefab, ...nodes] },
        MOST_KEPT.prefabs,
      );
    }),
  );
}

/** Newest first. */
export async function listSnapshots(database: Database): Promise<BackupKey[]> {
  return (await database.getAllKeys('backups', inGroup(SNAPSHOTS))).reverse();
}

/** Newest first: the last version of each that has not come back. */
export async function listDeletedPrefabs(
  database: Database,
  setId: string,
  isPresent: (id: Id) => boolean,
): Promise<BackupKey[]> {
  const keys = await database.getAllKeys('backups', inGroup(binOf(setId)));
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
