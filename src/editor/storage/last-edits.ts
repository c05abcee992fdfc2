// A closing tab cannot wait for IndexedDB, so what is unsaved then goes to web storage, which is
// written at once. The next opening of the set takes it from there.
import { z } from 'zod';
import { recordSchema } from '../../document/records';
import { type Database, STORED_FORMAT } from './database';
import { headerSchema } from './stored-set';

const keyFor = (setId: string): string => `prefab-editor:last-edits:1:${setId}`;

const lastEditsSchema = z.object({
  /** Of the stored set that they were made on, and the tab that made them. */
  revision: z.number(),
  writer: z.string(),
  records: z.array(recordSchema),
  removed: z.array(z.string()),
});

export type LastEdits = z.infer<typeof lastEditsSchema>;

/** Returns whether that worked. With nothing, it withdraws what was left before. */
export function leaveLastEdits(setId: string, edits: LastEdits | undefined): boolean {
  try {
    if (edits) localStorage.setItem(keyFor(setId), JSON.stringify(edits));
    else localStorage.removeItem(keyFor(setId));
    return true;
  } catch {
    return false;
  }
}

function readLastEdits(setId: string): LastEdits | undefined {
  try {
    return lastEditsSchema.parse(JSON.parse(localStorage.getItem(keyFor(setId)) ?? ''));
  } catch {
    return undefined;
  }
}

export async function restoreLastEdits(database: Database, setId: string): Promise<void> {
  const edits = readLastEdits(setId);
  if (!edits) return;
  const transaction = database.transaction(['sets', 'records'], 'readwrite');
  const [sets, records] = [transaction.objectStore('sets'), transaction.objectStore('records')];
  const header = headerSchema.safeParse(await sets.get(setId)).data;
  // The tab's last write may or may not have got through. Anyone else's makes these edits stale.
  const fits =
    header?.revision === edits.revision ||
    (header?.revision === edits.revision + 1 && header.writer === edits.writer);
  if (header && header.format > STORED_FORMAT) return;
  if (fits) {
    const name = edits.records.find((record) => record.kind === 'set')?.name ?? header.name;
    await Promise.all([
      ...edits.records.map((record) => records.put(record, [setId, record.id])),
      ...edits.removed.map((id) => records.delete([setId, id])),
      sets.put({ ...header, name, revision: header.revision + 1, writer: undefined }, setId),
      transaction.done,
    ]);
  }
  leaveLastEdits(setId, undefined);
}
