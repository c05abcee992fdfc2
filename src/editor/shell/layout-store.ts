import { create } from 'zustand';
import type { Viewport } from '../canvas/viewports';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette';
  readonly dockTab: 'problems' | 'json' | 'changes' | 'log';
  readonly isDockOpen: boolean;
  /** `current`, `set`, or a prefab's id. */
  readonly problemScope: string;
  readonly viewport: Viewport;
  readonly zoomsToFit: boolean;
  readonly isExporting: boolean;
  /** What takes the place of the three columns. */
  readonly bench: { readonly kind: 'popup'; readonly line?: number } | undefined;
  /** It lies over everything else, and leaves that as it is. */
  readonly isEditingApp: boolean;
}

export const useLayout = create<Layout>(() => ({
  libraryTab: 'prefabs',
  dockTab: 'problems',
  isDockOpen: false,
  problemScope: 'current',
  viewport: 'auto',
  zoomsToFit: true,
  isExporting: false,
  bench: undefined,
  isEditingApp: false,
}));
