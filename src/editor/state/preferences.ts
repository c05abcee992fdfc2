// How this browser shows the editor, whichever set is open.
import { z } from 'zod';
import { create } from 'zustand';
import { currentNumber, migrateItem, type StoredFormat } from '../storage/migrate';

const size = z.number().optional().catch(undefined);

const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** In pixels. Absent until the user has dragged that edge. */
  leftWidth: size,
  codeWidth: size,
  inspectorWidth: size,
  libraryHeight: size,
  dockHeight: size,
  hasSeenGuide: z.boolean().catch(false),
});

export type Preferences = z.infer<typeof preferencesSchema>;

const FORMAT: StoredFormat<Preferences> = { schema: preferencesSchema, migrations: [] };

const keyFor = (number: number): string => `prefab-editor:preferences:${number}`;

export const usePreferences = create<Preferences>(
  () =>
    migrateItem(FORMAT, (number) => localStorage.getItem(keyFor(number))) ??
    preferencesSchema.parse({}),
);

export function applyPreferences(): void {
  const apply = ({ theme }: Preferences): void =>
    void (document.documentElement.dataset.theme = theme);
  apply(usePreferences.getState());
  usePreferences.subscribe((preferences) => {
    apply(preferences);
    try {
      localStorage.setItem(keyFor(currentNumber(FORMAT)), JSON.stringify(preferences));
    } catch {
      // Storage may be blocked or full. Preferences are only a convenience, so ignore that.
    }
  });
}
