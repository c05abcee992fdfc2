// The source of a set that was opened in the browser, so that its edits can be made into a patch.
import { z } from 'zod';
import { setSourceSchema } from '../../set/files/set-source';
import type { Database } from './database';
import { trackedFileSchema } from './sync-state';
import { StoredSetError } from './stored-set';

const FORMAT = 1;

export const keptSourceSchema = z.object({
  source: setSourceSchema,
  /** Each prefab's file, and how the prefab was when the two last agreed. */
  ties: z.array(trackedFileSchema.omit({ diskHash: true, popupHash: true })).readonly(),
});

export type KeptSource = z.infer<typeof keptSourceSchema>;

export function parseKeptSource(stored: unknown): KeptSource | undefined {
  if (stored === undefined) return undefined;
  const { data } = keptSourceSchema.extend({ format: z.literal(FORMAT) }).safeParse(stored);
  if (!data) throw new StoredSetError('its kept source is damaged, or from a newer Prefab Editor.');
  return { source: data.source, ties: data.ties };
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
  await database.put('sources', { format: FORMAT, ...kept }, setId);
}
