import { type Catalog, componentOf, whyNotAllowed } from '../../prefab/catalog';
import type { Json, JsonObject } from '../../prefab/common/json';
import { nodeKind, objectsIn, walkNodes } from '../../prefab/fields';
import type { DocReader } from '../doc';
import type { Id, NodeRecord, Place } from '../records';
import { isWithin, lastPlaceIn, placeAfter, prefabOf, selfAndAncestors } from '../tree';

/** What is being dropped, summed up once when the drag starts. */
export interface DragPayload {
  /** Empty unless existing nodes of the tree are being moved. */
  readonly nodeIds: readonly Id[];
  /** Its outermost nodes, looking through wrappers, which the Page Builder does not draw. */
  readonly outermost: readonly JsonObject[];
  readonly holdsPartial: boolean;
  /** Present for a builder, who cannot drop into a locked wrapper or override `allowedTypes`. */
  readonly isLocked?: (id: Id) => boolean;
}

export interface Refusal {
  readonly reason: string;
  /** Real sets break `allowedTypes`, so the user may too. */
  readonly canOverride: boolean;
}

function outermostIn(nodes: Json | undefined): JsonObject[] {
  return objectsIn(nodes).flatMap((node) =>
    nodeKind(node) === 'WRAPPER' ? outermostIn(node.descendants) : [node],
  );
}

export function payloadOf(structure: Json | undefined, ...nodeIds: Id[]): DragPayload {
  const outermost = outermostIn(structure);
  return {
    nodeIds,
    // An empty wrapper still needs a parent that takes children.
    outermost: outermost.length > 0 ? outermost : objectsIn(structure),
    holdsPartial: [...walkNodes(structure)].some((node) => nodeKind(node) === 'PARTIAL'),
  };
}

/** Whether a node is meant to have children. */
export function isContainer(catalog: Catalog, { fields, children, stray }: NodeRecord): boolean {
  if (stray || nodeKind(fields) === 'PARTIAL') return false;
  return children.length > 0 || componentOf(catalog, fields)?.allowedTypes.length !== 0;
}

function hostOf(doc: DocReader, parentId: Id): NodeRecord | undefined {
  return selfAndAncestors(doc, parentId).find(({ fields }) => nodeKind(fields) !== 'WRAPPER');
}

export function whyRefused(
  doc: DocReader,
  catalog: Catalog,
  payload: DragPayload,
  parentId: Id,
): Refusal | undefined {
  const refuse = (reason: string): Refusal => ({ reason, canOverride: false });
  const parent = doc.content(parentId);
  if (payload.nodeIds.some((id) => isWithin(doc, parentId, id)))
    return refuse('A node cannot go inside itself');
  if (parent.stray) return refuse('This entry is damaged and cannot hold nodes');
  if (parent.kind === 'node' && nodeKind(parent.fields) === 'PARTIAL') {
    return refuse('A Partial holds no nodes: its content comes from the partial chosen for it');
  }
  if (selfAndAncestors(doc, parentId).some(({ id }) => payload.isLocked?.(id)))
    return refuse('This wrapper is locked');
  const isNew = payload.nodeIds.length === 0;
  if (isNew && payload.holdsPartial && prefabOf(doc, parentId).isPartial) {
    return refuse('A partial cannot hold another Partial');
  }

  const host = hostOf(doc, parentId);
  // Nodes that are already in this parent may be reordered, even if it does not allow them.
  if (
    !host ||
    (!isNew && payload.nodeIds.every((id) => hostOf(doc, doc.node(id).parentId) === host))
  )
    return undefined;
  const reason = payload.outermost
    .map((node) => whyNotAllowed(catalog, host.fields, node))
    .find(Boolean);
  return reason ? { reason, canOverride: !payload.isLocked } : undefined;
}

/** For adding without a drag: inside the selection if allowed, else after it, else after each ancestor. */
export function nearestPlace(
  doc: DocReader,
  catalog: Catalog,
  payload: DragPayload,
  fromId: Id,
): Place | Refusal {
  const places = [
    lastPlaceIn(doc, fromId),
    ...selfAndAncestors(doc, fromId).map(({ id }) => placeAfter(doc, id)),
  ];
  const refusals = places.map(({ parentId }) => whyRefused(doc, catalog, payload, parentId));
  return refusals.at(-1) ?? places[refusals.indexOf(undefined)] ?? lastPlaceIn(doc, fromId);
}
