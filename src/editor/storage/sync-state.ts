// The state of a linked set at its last sync, by which an edit here is distinguished from one on disk.
import { z } from 'zod';
import type { Database } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat, unchanged } from './migrate';
import { StoredSetError } from './stored-set';

export const trackedFileSchema = z.object({
  /** The prefab's file. */
  key: z.string(),
  prefabId: z.string(),
  /** The hashes of the prefab on disk and of its pop-up, at the last sync. */
  diskHash: z.string(),
  popupHash: z.string(),
  /** The hash of the prefab in the editor, at the last sync. An empty hash makes the prefab count as edited. */
  ownHash: z.string(),
  /** The ids of its nodes at the last sync, parents first. Format 1 lacks them, and pairs nodes by likeness. */
  nodeIds: z.array(z.string()).readonly().optional(),
});

/** `ties` is the released key for the tracked files. */
const syncStateSchema = z.object({
  assetsHash: z.string(),
  ties: z.array(trackedFileSchema),
  /** For each shared file, the hashes of its text on disk and in the editor when the two last agreed. */
  shared: z
    .array(z.object({ path: z.string(), diskHash: z.string(), ownHash: z.string() }))
    .optional(),
});

export type TrackedDiskFile = Readonly<z.infer<typeof trackedFileSchema>>;
export type SyncState = z.infer<typeof syncStateSchema>;

const FORMAT: StoredFormat<SyncState> = { schema: syncStateSchema, migrations: [unchanged] };

/** With no stored state, every prefab that differs from its file becomes a conflict. */
export function parseSyncState(stored: unknown): SyncState {
  if (stored === undefined) return { assetsHash: '', ties: [] };
  const { value } = migrate(FORMAT, stored, numberIn(stored));
  if (!value)
    throw new StoredSetError('its link to the folder is damaged, or from a newer Prefab Editor.');
  return value;
}

export async function loadSyncState(database: Database, setId: string): Promise<SyncState> {
  return parseSyncState(await database.get('links', setId));
}

export async function saveSyncState(
  database: Database,
  setId: string,
  state: SyncState,
): Promise<void> {
  await database.put('links', { format: currentNumber(FORMAT), ...state }, setId);
}
