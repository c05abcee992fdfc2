import { create } from 'zustand';
import type { Place } from '../../../set/patch/protocol';
import type { SourceHome } from './working-copy';
import type { Unsaved } from './tracked-files';

interface Source {
  /** There while the open set has source that its edits can go into. */
  readonly home?: SourceHome;
  /** A new list whenever the source, or what is saved of the set, may have changed. */
  readonly unsaved: readonly Unsaved[];
  /** The list of changes, or a file at a line. */
  readonly dialog?: 'changes' | Place;
}

export const useSource = create<Source>(() => ({ unsaved: [] }));

export function publishHome(home: SourceHome | undefined): void {
  const { home: before, dialog } = useSource.getState();
  if (before !== home) before?.close();
  useSource.setState({
    home,
    unsaved: home?.ties.unsaved() ?? [],
    dialog: before === home ? dialog : undefined,
  });
}

export const showChanges = (): void => useSource.setState({ dialog: 'changes' });
