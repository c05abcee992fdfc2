import { create } from 'zustand';
import type { Viewport } from './viewports';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette' | 'pages';
  readonly dockTab: 'problems' | 'references' | 'json' | 'source' | 'changes' | 'log';
  readonly isDockOpen: boolean;
  /** `current`, `set`, or a prefab's id. */
  readonly problemScope: string;
  readonly viewport: Viewport;
  readonly zoomsToFit: boolean;
  readonly dialog:
    | 'export'
    | 'commands'
    | 'add'
    | 'shortcuts'
    | 'url'
    | 'paste'
    | 'restore'
    | 'base'
    | 'packages'
    | 'newComponent'
    | 'newSet'
    | undefined;
  readonly isSearchingTree: boolean;
  /** The part of the sample app to open: a model's id, or the name of another part. */
  readonly samplePart?: string;
}

export const useLayout = create<Layout>(() => ({
  libraryTab: 'prefabs',
  dockTab: 'problems',
  isDockOpen: false,
  problemScope: 'current',
  viewport: 'auto',
  zoomsToFit: true,
  dialog: undefined,
  isSearchingTree: false,
}));

export function showProblemsOfSet(): void {
  useLayout.setState({ isDockOpen: true, dockTab: 'problems', problemScope: 'set' });
}

export const showPackages = (): void => useLayout.setState({ dialog: 'packages' });
