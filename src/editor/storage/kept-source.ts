// The source of a set that was opened in the browser, so that its edits can be made into a patch.
import { z } from 'zod';
import { setSourceSchema } from '../../set/files/set-source';
import type { Database } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat } from './migrate';
import { StoredSetError } from './stored-set';
import { trackedFileSchema } from './sync-state';

export const keptSourceSchema = z.object({
  source: setSourceSchema,
  /** The tracked files: each prefab's file, with the prefab's hash from when the two were last the same. */
  ties: z.array(trackedFileSchema.omit({ diskHash: true, popupHash: true })).readonly(),
});

export type KeptSource = z.infer<typeof keptSourceSchema>;

const FORMAT: StoredFormat<KeptSource> = { schema: keptSourceSchema, migrations: [] };

export function parseKeptSource(stored: unknown): KeptSource | undefined {
  if (stored === undefined) return undefined;
  const { value } = migrate(FORMAT, stored, numberIn(stored));
  if (!value)
    throw new StoredSetError('its kept source is damaged, or from a newer Prefab Editor.');
  return value;
}

export async function loadKeptSource(
  database: Database,
  setId: string,
): Promise<KeptSource | undefined> {
  return parseKeptSource(await database.get('sources', setId));
}

export async function saveKeptSource(
  database: Database,
  setId: string,
  kept: KeptSource,
): Promise<void> {
  await database.put('sources', { format: currentNumber(FORMAT), ...kept }, setId);
}
