import { create } from 'zustand';
import type { Place } from '../../../set/patch/protocol';
import type { FileChange } from './file-changes';
import type { Unsaved } from './tracked-files';
import type { WorkingCopy } from './working-copy';

interface Source {
  /** Set while the open set has source that its edits can be saved into. */
  readonly workingCopy?: WorkingCopy;
  /** A new list whenever the source, or what is saved of the set, may have changed. */
  readonly unsaved: readonly Unsaved[];
  readonly unsavedFiles: readonly FileChange[];
  /** The list of changes, or a file at a line. */
  readonly dialog?: 'changes' | Place;
}

export const useSource = create<Source>(() => ({ unsaved: [], unsavedFiles: [] }));

export function publishWorkingCopy(workingCopy: WorkingCopy | undefined): void {
  const { workingCopy: before, dialog } = useSource.getState();
  if (before !== workingCopy) before?.close();
  useSource.setState({
    workingCopy,
    unsaved: workingCopy?.trackedFiles.unsaved() ?? [],
    unsavedFiles: workingCopy?.unsavedFiles() ?? [],
    dialog: before === workingCopy ? dialog : undefined,
  });
}

export const showChanges = (): void => useSource.setState({ dialog: 'changes' });
