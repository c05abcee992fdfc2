// How this browser shows the editor, whichever set is open.
import { z } from 'zod';
import { create } from 'zustand';

const KEY = 'prefab-editor:preferences:1';

const size = z.number().optional().catch(undefined);

const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** In pixels. Absent until the user has dragged that edge. */
  leftWidth: size,
  inspectorWidth: size,
  libraryHeight: size,
  dockHeight: size,
  hasSeenGuide: z.boolean().catch(false),
});

export type Preferences = z.infer<typeof preferencesSchema>;

function stored(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return preferencesSchema.parse({});
  }
}

export const usePreferences = create<Preferences>(stored);

export function applyPreferences(): void {
  const apply = ({ theme }: Preferences): void =>
    void (document.documentElement.dataset.theme = theme);
  apply(usePreferences.getState());
  usePreferences.subscribe((preferences) => {
    apply(preferences);
    try {
      localStorage.setItem(KEY, JSON.stringify(preferences));
    } catch {
      // Only a convenience, and storage may be blocked or full.
    }
  });
}
