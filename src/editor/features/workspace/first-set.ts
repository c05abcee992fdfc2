import { FIRST_STARTER_PREFAB, readStarterSet } from '../../state/starter';
import { runTask } from '../../state/task';
import { mayLeaveOpenSet, reopenLastSet, storeAndShowSet, useWorkspace } from './workspace';

export async function openStarterSet(): Promise<void> {
  const set = (await mayLeaveOpenSet()) && (await runTask('the starter set', readStarterSet));
  if (set)
    await storeAndShowSet(set, {
      firstName: FIRST_STARTER_PREFAB,
      prepare: (draft) => draft.put({ ...draft.set(), testPages: set.testPages }),
    });
}

/** Does nothing if a set is open. `exceptId` is a set to skip, because opening it has just been tried. */
export async function openFirstSet(exceptId?: string): Promise<void> {
  useWorkspace.setState({ isStarting: true });
  if (!useWorkspace.getState().open && !(await reopenLastSet(exceptId))) await openStarterSet();
  useWorkspace.setState({ isStarting: false });
}
