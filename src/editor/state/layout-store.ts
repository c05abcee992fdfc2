import { create } from 'zustand';
import type { Viewport } from './viewports';

interface Layout {
  readonly libraryTab: 'prefabs' | 'palette';
  readonly dockTab: 'problems' | 'references' | 'json' | 'source' | 'changes' | 'log';
  readonly isDockOpen: boolean;
  /** `current`, `set`, or a prefab's id. */
  readonly problemScope: string;
  readonly viewport: Viewport;
  readonly zoomsToFit: boolean;
  readonly dialog:
    'export' | 'commands' | 'add' | 'shortcuts' | 'url' | 'paste' | 'restore' | undefined;
  readonly isSearchingTree: boolean;
  /** What takes the place of the three columns. */
  readonly bench: { readonly line?: number; readonly resumesDrop: boolean } | undefined;
  /** It lies over everything else, and leaves that as it is. */
  readonly isEditingApp: boolean;
  /** The model that it opens on. */
  readonly appModelId?: string;
  /** What the sample app shows of a model. */
  readonly appView: 'properties' | 'records';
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
  bench: undefined,
  isEditingApp: false,
  appView: 'properties',
}));

export const useHasBench = (): boolean =>
  useLayout(({ bench, isEditingApp }) => bench !== undefined || isEditingApp);

/** Records are outside the set's undo history, so there Undo would change something out of sight. */
export const useShowsRecords = (): boolean =>
  useLayout(({ isEditingApp, appView }) => isEditingApp && appView === 'records');

export function showProblemsOfSet(): void {
  useLayout.setState({ isDockOpen: true, dockTab: 'problems', problemScope: 'set' });
}
