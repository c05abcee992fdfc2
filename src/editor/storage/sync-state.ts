// What a linked set last had in common with its folder, which tells an edit here from one there.
import { z } from 'zod';
import type { Database } from './database';
import { StoredSetError } from './stored-set';

const FORMAT = 2;

export const tieSchema = z.object({
  /** The prefab's file. */
  key: z.string(),
  prefabId: z.string(),
  /** Of the prefab on disk, and of its pop-up, when the two last agreed. */
  diskHash: z.string(),
  popupHash: z.string(),
  /** Of the prefab in the editor, at that moment. */
  ownHash: z.string(),
  /** The ids that its nodes then had, parents first. Format 1 lacks them, and nodes are paired by likeness. */
  nodeIds: z.array(z.string()).readonly().optional(),
});

const linkSchema = z.object({ assetsHash: z.string(), ties: z.array(tieSchema) });

export type Tie = Readonly<z.infer<typeof tieSchema>>;
export type StoredLink = z.infer<typeof linkSchema>;

/** With nothing stored, every prefab that differs from its file is asked about. */
export function parseStoredLink(stored: unknown): StoredLink {
  if (stored === undefined) return { assetsHash: '', ties: [] };
  const parsed = linkSchema.extend({ format: z.literal([1, FORMAT]) }).safeParse(stored);
  if (!parsed.success)
    throw new StoredSetError('its link to the folder is damaged, or from a newer Prefab Editor.');
  return { assetsHash: parsed.data.assetsHash, ties: parsed.data.ties };
}

export async function loadLink(database: Database, setId: string): Promise<StoredLink> {
  return parseStoredLink(await database.get('links', setId));
}

export async function saveLink(database: Database, setId: string, link: StoredLink): Promise<void> {
  await database.put('links', { format: FORMAT, ...link }, setId);
}
