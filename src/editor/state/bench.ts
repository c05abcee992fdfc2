import { addPartialField, lacksPartialField } from '../../document/popup/edits';
import type { Id } from '../../document/records';
import { showToast } from './feedback';
import { useLayout } from './layout-store';
import type { Session } from './session';
import { leaveTestDrop, startTestDrop, useTestDrop } from './test-drop';

/** A test drop's result stays, to go back to. A pop-up that was running starts again afterwards. */
export function openPopupBench(line?: number): void {
  const { run } = useTestDrop.getState();
  if (run?.phase !== 'placed') leaveTestDrop();
  useLayout.setState({ bench: { line, resumesDrop: run !== undefined && run.phase !== 'placed' } });
}

export function closePopupBench(session: Session): void {
  if (useLayout.getState().bench?.resumesDrop) startTestDrop(session);
  else useLayout.setState({ bench: undefined });
}

export function addFieldForPartial(session: Session, nodeId: Id): void {
  session.edit('Add a field to the pop-up', (draft) => addPartialField(draft, nodeId));
  showToast('The pop-up now asks for this partial.', { label: 'Open it', run: openPopupBench });
}

export function offerPartialField(session: Session, nodeId: Id | undefined): void {
  if (
    nodeId === undefined ||
    session !== session.root ||
    !lacksPartialField(session.doc.read, nodeId)
  )
    return;
  showToast('A pop-up can ask the builder which partial goes here.', {
    label: 'Add its field',
    run: () => addFieldForPartial(session, nodeId),
  });
}
