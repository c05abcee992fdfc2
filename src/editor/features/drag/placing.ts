// Places nodes in the tree, for a drop or for a click in the palette.
import { assemble } from '../../../document/convert';
import { type DragPayload, nearestPlace, payloadOf } from '../../../document/drops/rules';
import { fragmentFor } from '../../../document/edits/palette';
import { insertFragment, moveNodes } from '../../../document/edits/structure';
import { placeAfterOtherInputs } from '../../../document/pages/input-place';
import type { Id, Place } from '../../../document/records';
import { outermostOf } from '../../../document/tree';
import { countOf, humanize } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import { nodeLabel, prefabName } from '../../../prefab/fields';
import { showToast } from '../../state/feedback';
import { pageIn } from '../../state/mode';
import { changeMode, currentMode } from '../../state/mode-store';
import { offerPartialField } from '../../state/partial-field';
import type { Session } from '../../state/session';
import type { DragSource, NewItem } from './drag-store';

/** Dragging a selected node takes the whole selection along. */
function draggedWith({ doc, selectedIds }: Session, id: Id): Id[] {
  return selectedIds.includes(id) && selectedIds.length > 1
    ? outermostOf(doc.read, selectedIds).map((node) => node.id)
    : [id];
}

export function labelOf(session: Session, source: DragSource): string {
  const { doc, setDoc } = session;
  const count = source.kind === 'node' ? draggedWith(session, source.nodeId).length : 1;
  if (count > 1) return countOf(count, 'node');
  switch (source.kind) {
    case 'node':
      return nodeLabel(doc.read.node(source.nodeId).fields);
    case 'prefab':
      return prefabName(setDoc.prefab(source.prefabId).fields);
    case 'component':
      return source.name;
    case 'drop':
      return source.droppable.name;
    default:
      return humanize(source.kind);
  }
}

const withLockedWrappers = (session: Session, payload: DragPayload): DragPayload =>
  session.isPage ? { ...payload, isLocked: (id) => session.isLocked(id) } : payload;

export function payloadOfNodes(session: Session, ids: readonly Id[]): DragPayload {
  return withLockedWrappers(
    session,
    payloadOf(
      ids.map((id) => assemble(session.doc.read, id)),
      ...ids,
    ),
  );
}

export function payloadFor(session: Session, source: DragSource): DragPayload {
  if (source.kind === 'drop')
    return withLockedWrappers(session, payloadOf(source.droppable.structure()));
  return source.kind === 'node'
    ? payloadOfNodes(session, draggedWith(session, source.nodeId))
    : payloadOf(fragmentFor(session.setDoc, session.catalog, source).structure);
}

export function placeSource(session: Session, source: DragSource, place: Place): void {
  if (source.kind === 'drop') {
    const pending = pageIn(currentMode())?.dropAt(source.droppable, place);
    if (pending) changeMode({ type: 'addToPage', pending });
    return;
  }
  const label = quote(labelOf(session, source));
  if (source.kind === 'node') {
    const ids = draggedWith(session, source.nodeId);
    session.edit(`Move ${label}`, (draft) => moveNodes(draft, ids, place), {
      then: () => session.selectAll(ids),
    });
    return;
  }
  const fragment = fragmentFor(session.setDoc, session.catalog, source);
  const added = session.edit(`Add ${label}`, (draft) => insertFragment(draft, place, fragment), {
    then: ([first]) => session.select(first),
  });
  if (source.kind === 'partial') offerPartialField(session, added[0]);
  if (added.length === 0) {
    showToast(`${label} has no nodes to add.`);
  } else if (
    source.kind === 'prefab' &&
    session.setDoc.prefab(source.prefabId).fields.beforeCreate
  ) {
    showToast(`Added the nodes of ${label}. Its pop-up stays with that prefab.`);
  }
}

export function addNearSelection(session: Session, item: NewItem): void {
  const { prefabId, nodeId = prefabId } = session.view.getState();
  if (nodeId === undefined) return showToast('Create a prefab first.');
  const place = nearestPlace(session.doc.read, session.catalog, payloadFor(session, item), nodeId);
  if ('reason' in place) showToast(`${place.reason}.`);
  else
    placeSource(
      session,
      item,
      item.kind === 'drop'
        ? placeAfterOtherInputs(session.doc.read, place, item.droppable.structure())
        : place,
    );
}
