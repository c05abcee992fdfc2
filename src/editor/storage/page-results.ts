// The last results of a test page's drops. The page shows them on opening, and keeps them if a drop fails.
import { z } from 'zod';
import { dropResultSchema } from '../../document/test-page';
import type { Database } from './database';
import { currentNumber, migrate, numberIn, type StoredFormat } from './migrate';

const pageResultsSchema = z.object({
  /** The page's `readAs` when the results were made. */
  readAs: z.string().optional(),
  results: z.array(z.tuple([z.string(), dropResultSchema])),
});

export type PageResults = z.infer<typeof pageResultsSchema>;

const FORMAT: StoredFormat<PageResults> = { schema: pageResultsSchema, migrations: [] };

/** Results that cannot be read count as none, since they can be made again. */
export const parsePageResults = (stored: unknown): PageResults =>
  migrate(FORMAT, stored, numberIn(stored)).value ?? { results: [] };

export async function loadPageResults(
  database: Database,
  setId: string,
  pageId: string,
): Promise<PageResults> {
  return parsePageResults(await database.get('pageResults', [setId, pageId]));
}

export async function savePageResults(
  database: Database,
  setId: string,
  pageId: string,
  results: PageResults,
): Promise<void> {
  await database.put('pageResults', { format: currentNumber(FORMAT), ...results }, [setId, pageId]);
}
