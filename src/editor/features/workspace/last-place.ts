// Where the user was: per tab for a reload, and per browser for a new tab.
import { z } from 'zod';

const KEY = 'prefab-editor:place:1';

const placeSchema = z.object({ setId: z.string(), prefabId: z.string().optional() });
type LastPlace = z.infer<typeof placeSchema>;

export function rememberPlace(place: LastPlace): void {
  try {
    for (const storage of [sessionStorage, localStorage])
      storage.setItem(KEY, JSON.stringify(place));
  } catch {
    // Only a convenience, and storage may be blocked or full.
  }
}

export function recallPlace(): LastPlace | undefined {
  try {
    return placeSchema.parse(
      JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? ''),
    );
  } catch {
    return undefined;
  }
}
