import { addPartialField, lacksPartialField } from '../../document/popup/edits';
import type { Id } from '../../document/records';
import { showToast } from './feedback';
import { openPopupWorkbench } from './mode-store';
import type { Session } from './session';

export function addFieldForPartial(session: Session, nodeId: Id): void {
  session.edit('Add a field to the pop-up', (draft) => addPartialField(draft, nodeId));
  showToast('The pop-up now asks for this partial.', {
    label: 'Open it',
    run: () => openPopupWorkbench(),
  });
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
