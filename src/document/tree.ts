import { nodeKind } from '../prefab/fields';
import type { Doc, DocReader } from './doc';
import type { Id, NodeRecord, Place, PrefabRecord } from './records';

export function prefabsOf(doc: DocReader): PrefabRecord[] {
  return doc.set().children.map((id) => doc.prefab(id));
}

/** The prefab that a record is, or lies in. */
export function prefabOf(doc: DocReader, id: Id): PrefabRecord {
  const record = doc.content(id);
  return record.kind === 'prefab' ? record : doc.prefab(record.prefabId);
}

/** The nodes below a node or prefab, parents first. */
export function descendantsOf(doc: DocReader, id: Id): NodeRecord[] {
  const found: NodeRecord[] = [];
  const visit = (childId: Id): void => {
    const node = doc.node(childId);
    found.push(node);
    node.children.forEach(visit);
  };
  doc.content(id).children.forEach(visit);
  return found;
}

/** A node and the nodes above it, nearest first. Empty for a prefab. */
export function selfAndAncestors(doc: DocReader, id: Id): NodeRecord[] {
  const lineage: NodeRecord[] = [];
  for (
    let record = doc.content(id);
    record.kind === 'node';
    record = doc.content(record.parentId)
  ) {
    lineage.push(record);
  }
  return lineage;
}

export function isWithin(doc: DocReader, id: Id, rootId: Id): boolean {
  return selfAndAncestors(doc, id).some((node) => node.id === rootId);
}

/** The wrappers around a node, nearest first. */
export function wrappersAround(doc: DocReader, id: Id): NodeRecord[] {
  return selfAndAncestors(doc, id)
    .slice(1)
    .filter(({ fields }) => nodeKind(fields) === 'WRAPPER');
}

export function placeOf(doc: DocReader, id: Id): Place {
  const { parentId } = doc.node(id);
  return { parentId, index: doc.content(parentId).children.indexOf(id) };
}

export function placeAfter(doc: DocReader, id: Id): Place {
  const { parentId, index } = placeOf(doc, id);
  return { parentId, index: index + 1 };
}

export function lastPlaceIn(doc: DocReader, parentId: Id): Place {
  return { parentId, index: doc.content(parentId).children.length };
}

/** The given nodes that are not inside another of them, in tree order. */
export function outermostOf(doc: DocReader, ids: readonly Id[]): NodeRecord[] {
  const chosen = new Set(ids);
  return [...chosen]
    .map((id) => selfAndAncestors(doc, id))
    .filter((lineage) => !lineage.slice(1).some(({ id }) => chosen.has(id)))
    .map((lineage) => ({
      lineage,
      trail: lineage.map(({ id }) => placeOf(doc, id).index).reverse(),
    }))
    .sort((a, b) => a.trail.map((index, depth) => index - (b.trail[depth] ?? 0)).find(Boolean) ?? 0)
    .flatMap(({ lineage }) => lineage.slice(0, 1));
}

/** Parents come first. */
export const nodeIdsIn = (doc: Doc, prefabId: Id): Id[] =>
  descendantsOf(doc.read, prefabId).map(({ id }) => id);
