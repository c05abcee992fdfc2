import { addPartialField, lacksPartialField } from '../../document/popup-design/edits';
import type { Id } from '../../document/records';
import type { Session } from '../session/session';
import { showToast } from '../shell/feedback';
import { useLayout } from '../shell/layout-store';
import { leaveTestDrop } from '../test-drop/test-drop';

export function openPopupBench(line?: number): void {
  leaveTestDrop();
  useLayout.setState({ bench: { kind: 'popup', line } });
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
