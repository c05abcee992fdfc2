import { create } from 'zustand';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette';
  readonly dockTab: 'problems' | 'json';
  readonly isDockOpen: boolean;
  /** `current`, `set`, or a prefab's id. */
  readonly problemScope: string;
  readonly isExporting: boolean;
}

export const useLayout = create<Layout>(() => ({
  libraryTab: 'prefabs',
  dockTab: 'problems',
  isDockOpen: false,
  problemScope: 'current',
  isExporting: false,
}));
