import { create } from 'zustand';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette';
  readonly dockTab: 'problems' | 'json';
  readonly isDockOpen: boolean;
  readonly showsWholeSet: boolean;
  readonly isExporting: boolean;
}

export const useLayout = create<Layout>(() => ({
  libraryTab: 'prefabs',
  dockTab: 'problems',
  isDockOpen: false,
  showsWholeSet: false,
  isExporting: false,
}));
