import { create } from 'zustand';
import type { Place } from '../../../set/patch/protocol';
import type { SourceHome } from './source-home';

interface Source {
  /** There while the open set has source that its edits can go into. */
  readonly home?: SourceHome;
  readonly unsavedCount: number;
  /** Rises whenever the source, or what is saved of the set, may have changed. */
  readonly stamp: number;
  /** The list of changes, or a file at a line. */
  readonly dialog?: 'changes' | Place;
}

export const useSource = create<Source>(() => ({ unsavedCount: 0, stamp: 0 }));

export function publishHome(home: SourceHome | undefined): void {
  const { home: before, stamp, dialog } = useSource.getState();
  if (before !== home) before?.close();
  useSource.setState({
    home,
    unsavedCount: home?.ties.unsaved().length ?? 0,
    stamp: stamp + 1,
    dialog: before === home ? dialog : undefined,
  });
}

export const showChanges = (): void => useSource.setState({ dialog: 'changes' });
