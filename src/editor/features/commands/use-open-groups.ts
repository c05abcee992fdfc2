import { useDisplayedSession } from '../../state/displayed';
import { useHasBench, useShowsRecords } from '../../state/layout-store';
import { useMode } from '../../state/modes';
import type { Group } from './commands';

/** Which commands may run now: nothing may change what is out of sight, playing or in its pop-up. */
export function useOpenGroups(): Record<Group, boolean> {
  const mode = useMode();
  const { isResult } = useDisplayedSession();
  const hasBench = useHasBench();
  const showsRecords = useShowsRecords();
  const isEditable = mode === 'design' || (mode === 'test' && isResult);
  return {
    Editor: true,
    Set: true,
    Prefab: !hasBench && mode === 'design',
    Nodes: !hasBench && isEditable,
    History: !showsRecords && (hasBench || isEditable),
  };
}
