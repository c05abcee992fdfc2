// A closing tab cannot wait for IndexedDB, so it stashes unsaved edits in `localStorage`, which is
// synchronous. The next opening of the set restores them.
import { z } from 'zod';
import { recordSchema } from '../../document/records';
import { keepDeletedPrefabs } from './backups';
import type { Database } from './database';
import { currentNumber, migrateItem, type StoredFormat } from './migrate';
import { headerSchema, SET_FORMAT, type StoredSet } from './stored-set';

const lastEditsSchema = z.object({
  /** The revision of the stored set that the edits were made on, and the tab that made them. */
  revision: z.number(),
  writer: z.string(),
  records: z.array(recordSchema),
  removed: z.array(z.string()),
});

export type LastEdits = z.infer<typeof lastEditsSchema>;

const FORMAT: StoredFormat<LastEdits> = { schema: lastEditsSchema, migrations: [] };

const keyFor = (setId: string, number = currentNumber(FORMAT)): string =>
  `prefab-editor:last-edits:${number}:${setId}`;

/** Returns whether that worked. Pass undefined to remove the stash. */
export function stashLastEdits(setId: string, edits: LastEdits | undefined): boolean {
  try {
    if (edits) localStorage.setItem(keyFor(setId), JSON.stringify(edits));
    else
      for (let number = 1; number <= currentNumber(FORMAT); number++)
        localStorage.removeItem(keyFor(setId, number));
    return true;
  } catch {
    return false;
  }
}

export async function restoreLastEdits(
  database: Database,
  setId: string,
  readStored: () => Promise<StoredSet>,
): Promise<void> {
  const edits = migrateItem(FORMAT, (number) => localStorage.getItem(keyFor(setId, number)));
  if (!edits) return;
  const removed = new Set(edits.removed);
  const gone =
    removed.size > 0 ? (await readStored()).records.filter(({ id }) => removed.has(id)) : [];
  const transaction = database.transaction(['sets', 'records', 'backups'], 'readwrite');
  const [sets, records] = [transaction.objectStore('sets'), transaction.objectStore('records')];
  const header = headerSchema.safeParse(await sets.get(setId)).data;
  // The tab's own last write may or may not have been stored. Another tab's write makes these edits stale.
  const fits =
    header?.revision === edits.revision ||
    (header?.revision === edits.revision + 1 && header.writer === edits.writer);
  if (header && header.format > currentNumber(SET_FORMAT)) return;
  if (fits) {
    const name = edits.records.find((record) => record.kind === 'set')?.name ?? header.name;
    await Promise.all([
      ...edits.records.map((record) => records.put(record, [setId, record.id])),
      ...edits.removed.map((id) => records.delete([setId, id])),
      keepDeletedPrefabs(transaction.objectStore('backups'), setId, gone),
      sets.put({ ...header, name, revision: header.revision + 1, writer: undefined }, setId),
      transaction.done,
    ]);
  }
  stashLastEdits(setId, undefined);
}
