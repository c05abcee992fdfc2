// Putting things in the tree, by a drop or without one.
import { assemble } from '../../document/convert';
import { type Cargo, cargoOf, nearestPlace } from '../../document/drops/rules';
import { insertFragment, moveNode } from '../../document/edits/structure';
import { fragmentFor, type PaletteItem } from '../../document/palette';
import type { Place } from '../../document/records';
import { quote } from '../../prefab/checks/wording';
import { nodeLabel, prefabName } from '../../prefab/fields';
import { humanize } from '../../prefab/names';
import type { Session } from '../session/session';
import { showToast } from '../shell/feedback';
import type { DragSource } from './drag-store';
import { offerPartialField } from '../popup/bench';

export function labelOf({ doc, setDoc }: Session, source: DragSource): string {
  switch (source.kind) {
    case 'node':
      return nodeLabel(doc.read.node(source.nodeId).fields);
    case 'prefab':
      return prefabName(setDoc.prefab(source.prefabId).fields);
    case 'component':
      return source.name;
    default:
      return humanize(source.kind);
  }
}

export function cargoFor({ doc, setDoc, catalog }: Session, source: DragSource): Cargo {
  return source.kind === 'node'
    ? cargoOf([assemble(doc.read, source.nodeId)], source.nodeId)
    : cargoOf(fragmentFor(setDoc, catalog, source).structure);
}

export function placeSource(session: Session, source: DragSource, place: Place): void {
  const label = quote(labelOf(session, source));
  if (source.kind === 'node') {
    session.edit(`Move ${label}`, (draft) => moveNode(draft, source.nodeId, place), {
      then: () => session.select(source.nodeId),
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

export function addNearSelection(session: Session, item: PaletteItem): void {
  const { prefabId, nodeId = prefabId } = session.view.getState();
  if (nodeId === undefined) return showToast('Create a prefab first.');
  const place = nearestPlace(session.doc.read, session.catalog, cargoFor(session, item), nodeId);
  if ('reason' in place) showToast(`${place.reason}.`);
  else placeSource(session, item, place);
}
