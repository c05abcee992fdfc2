import { create } from 'zustand';
import type { Viewport } from '../canvas/viewports';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette';
  readonly dockTab: 'problems' | 'json';
  readonly isDockOpen: boolean;
  /** `current`, `set`, or a prefab's id. */
  readonly problemScope: string;
  readonly viewport: Viewport;
  readonly zoomsToFit: boolean;
  readonly isExporting: boolean;
}

export const useLayout = create<Layout>(() => ({
  libraryTab: 'prefabs',
  dockTab: 'problems',
  isDockOpen: false,
  problemScope: 'current',
  viewport: 'auto',
  zoomsToFit: true,
  isExporting: false,
}));
