// A set's sample records. They are kept beside its document, since Play must never change that.
import { z } from 'zod';
import { type Snapshot, snapshotSchema } from '../../sample-app/backend/snapshot';
import type { Database } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat } from './migrate';
import { StoredSetError } from './stored-set';

const FORMAT: StoredFormat<{ tables: Snapshot }> = {
  schema: z.object({ tables: snapshotSchema }),
  migrations: [],
};

export function parseSampleRecords(stored: unknown): Snapshot {
  if (stored === undefined) return {};
  const { value } = migrate(FORMAT, stored, numberIn(stored));
  if (!value)
    throw new StoredSetError('the stored ones are damaged, or from a newer Prefab Editor.');
  return value.tables;
}

export async function loadSampleRecords(database: Database, setId: string): Promise<Snapshot> {
  return parseSampleRecords(await database.get('sampleRecords', setId));
}

export async function saveSampleRecords(
  database: Database,
  setId: string,
  tables: Snapshot,
): Promise<void> {
  await database.put('sampleRecords', { format: currentNumber(FORMAT), tables }, setId);
}
