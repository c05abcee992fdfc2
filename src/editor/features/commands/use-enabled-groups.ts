import { hasWorkbench } from '../../state/mode';
import { useIsEditable, useMode, useStageName } from '../../state/mode-store';
import type { Group } from './commands';

/** Which commands may run now: nothing may change what is out of sight, playing or in its pop-up. */
export function useEnabledGroups(): Record<Group, boolean> {
  const mode = useStageName();
  const isEditable = useIsEditable();
  const showsWorkbench = useMode(hasWorkbench);
  // Records are outside the set's undo history, so there Undo would change something out of sight.
  const showsRecords = useMode(({ sampleAppView }) => sampleAppView === 'records');

  return {
    Editor: true,
    Set: true,
    Prefab: !showsWorkbench && mode === 'design',
    Nodes: !showsWorkbench && isEditable,
    History: !showsRecords && (showsWorkbench || isEditable),
  };
}
