// Where the user was: per tab for a reload, and per browser for a new tab.
import { z } from 'zod';
import { currentNumber, migrateItem, type StoredFormat } from '../../storage/migrate';

const placeSchema = z.object({
  setId: z.string(),
  prefabId: z.string().optional(),
  pageId: z.string().optional(),
});
type LastPlace = z.infer<typeof placeSchema>;

const FORMAT: StoredFormat<LastPlace> = { schema: placeSchema, migrations: [] };

const keyFor = (number: number): string => `prefab-editor:place:${number}`;

export function rememberPlace(place: LastPlace): void {
  try {
    for (const storage of [sessionStorage, localStorage])
      storage.setItem(keyFor(currentNumber(FORMAT)), JSON.stringify(place));
  } catch {
    // Storage may be blocked or full. The last place is only a convenience, so ignore that.
  }
}

export const recallPlace = (): LastPlace | undefined =>
  migrateItem(
    FORMAT,
    (number) => sessionStorage.getItem(keyFor(number)) ?? localStorage.getItem(keyFor(number)),
  );
