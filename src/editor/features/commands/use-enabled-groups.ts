import { hasWorkbench } from '../../state/mode';
import { useIsEditable, useMode, useStageName } from '../../state/mode-store';
import type { Group } from './commands';

/** The groups of commands that may run now. None may edit what is hidden, playing or running its pop-up. */
export function useEnabledGroups(): Record<Group, boolean> {
  const mode = useStageName();
  const isEditable = useIsEditable();
  const showsWorkbench = useMode(hasWorkbench);
  // Sample records are not in the undo history, so Undo in their view would change something hidden.
  const showsRecords = useMode(({ sampleAppView }) => sampleAppView === 'records');

  return {
    Editor: true,
    Set: true,
    Prefab: !showsWorkbench && mode === 'design',
    Nodes: !showsWorkbench && isEditable,
    History: !showsRecords && (showsWorkbench || isEditable),
  };
}
