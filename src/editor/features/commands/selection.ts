import { deleteNode } from '../../../document/edits/structure';
import type { Id, NodeRecord } from '../../../document/records';
import { outermostOf, placeOf } from '../../../document/tree';
import { quote } from '../../../prefab/common/quoting';
import { nodeLabel } from '../../../prefab/fields';
import { removeWithConfirmation } from '../../state/confirm-removal';
import { showToast } from '../../state/feedback';
import type { Session } from '../../state/session';

/** What a command acts on: the outermost selected nodes, in the order of the tree. */
export interface Selection {
  readonly ids: readonly Id[];
  readonly first: NodeRecord;
  /** Names the selection in a sentence, as in "3 nodes". */
  readonly subject: string;
}

export function selectionOf({
  doc,
  isResult,
  isPage,
  selectedIds,
}: Session): Selection | undefined {
  const nodes =
    isResult && !isPage
      ? []
      : outermostOf(
          doc.read,
          selectedIds.filter((id) => doc.read.find(id)),
        );
  const [first] = nodes;
  return (
    first && {
      ids: nodes.map(({ id }) => id),
      first,
      subject: nodes.length > 1 ? `${nodes.length} nodes` : quote(nodeLabel(first.fields)),
    }
  );
}

export function deleteSelection(
  session: Session,
  { ids, first, subject }: Selection,
  action: string,
): void {
  const { parentId, index } = placeOf(session.doc.read, first.id);
  const left = session.doc.read.content(parentId).children.filter((id) => !ids.includes(id));
  void removeWithConfirmation(session, {
    action,
    subject,
    edit: (draft) => ids.flatMap((id) => deleteNode(draft, id)),
    then: () => {
      session.select(left[index] ?? left.at(-1) ?? parentId);
      if (!session.isPage && session.doc.read.prefab(first.prefabId).children.length === 0)
        showToast('The prefab is empty now, so a drop would place nothing.');
    },
  });
}
