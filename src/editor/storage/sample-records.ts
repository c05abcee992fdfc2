// A set's sample records. They are kept beside its document, since Play must never change that.
import { z } from 'zod';
import { type Snapshot, snapshotSchema } from '../../sample-app/backend/snapshot';
import type { Database } from './database';
import { StoredSetError } from './stored-set';

const FORMAT = 1;

const storedSchema = z.object({ format: z.literal(FORMAT), tables: snapshotSchema });

export function parseSampleRecords(stored: unknown): Snapshot {
  if (stored === undefined) return {};
  const parsed = storedSchema.safeParse(stored);
  if (!parsed.success)
    throw new StoredSetError('the stored ones are damaged, or from a newer Prefab Editor.');
  return parsed.data.tables;
}

export async function loadSampleRecords(database: Database, setId: string): Promise<Snapshot> {
  return parseSampleRecords(await database.get('sampleRecords', setId));
}

export async function saveSampleRecords(
  database: Database,
  setId: string,
  tables: Snapshot,
): Promise<void> {
  await database.put('sampleRecords', { format: FORMAT, tables }, setId);
}
