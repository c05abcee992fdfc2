import { create } from 'zustand';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette';
  readonly dockTab: 'problems' | 'json';
  readonly isDockOpen: boolean;
  readonly isExporting: boolean;
}

export const useLayout = create<Layout>(() => ({
  libraryTab: 'prefabs',
  dockTab: 'problems',
  isDockOpen: false,
  isExporting: false,
}));
