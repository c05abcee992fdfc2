// What a linked set last had in common with its folder, which tells an edit here from one there.
import { z } from 'zod';
import type { Database } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat, unchanged } from './migrate';
import { StoredSetError } from './stored-set';

export const trackedFileSchema = z.object({
  /** The prefab's file. */
  key: z.string(),
  prefabId: z.string(),
  /** Of the prefab on disk, and of its pop-up, when the two last agreed. */
  diskHash: z.string(),
  popupHash: z.string(),
  /** Of the prefab in the editor, at that moment. An empty hash matches nothing, so it counts as changed. */
  ownHash: z.string(),
  /** The ids that its nodes then had, parents first. Format 1 lacks them, and nodes are paired by likeness. */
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

/** With nothing stored, every prefab that differs from its file is asked about. */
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
