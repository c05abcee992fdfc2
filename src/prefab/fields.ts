// Tolerant readers: a prefab may be invalid and must still open, so nothing here assumes a shape.
import {
  asList,
  asObject,
  asText,
  getIn,
  type Json,
  type JsonObject,
  textsIn,
} from './common/json';
import type { NodeKind } from './schema/node';

export type PrefabKind = 'plain' | 'page' | 'partial';

/** A prefab in source form. Only its file says that it is a partial, so that is kept beside it. */
export interface PrefabEntry {
  readonly isPartial: boolean;
  readonly prefab: Json;
  /** The file that it was read from. */
  readonly file?: string;
  /** The pop-up as its author wrote it, where `beforeCreate` was compiled from that. */
  readonly popupSource?: string;
}

export function nodeKind(node: JsonObject): NodeKind {
  return node.type === 'WRAPPER' || node.type === 'PARTIAL' ? node.type : 'COMPONENT';
}

export function prefabKind(prefab: JsonObject, isPartial: boolean): PrefabKind {
  if (isPartial) return 'partial';
  return prefab.type === 'page' ? 'page' : 'plain';
}

export const prefabName = (prefab: Json): string =>
  asText(asObject(prefab).name) || 'Unnamed prefab';

export function nodeTypeName(node: JsonObject): string {
  const kind = nodeKind(node);
  if (kind === 'COMPONENT') return asText(node.name) || 'Unnamed component';
  return kind === 'WRAPPER' ? 'Wrapper' : 'Partial';
}

export const nodeLabel = (node: JsonObject): string => asText(node.label) || nodeTypeName(node);

export const optionLabel = (option: JsonObject): string =>
  asText(option.label) || asText(option.key) || 'Unnamed option';

/** Entries that are not objects become empty ones, so that positions hold. */
export const objectsIn = (list: Json | undefined): JsonObject[] => asList(list).map(asObject);

export const optionsOf = (node: JsonObject): JsonObject[] => objectsIn(node.options);

export const refIdOf = (owner: JsonObject): string => asText(getIn(owner, ['ref', 'id']));

export const isLink = (option: JsonObject): boolean =>
  option.type === 'LINKED_OPTION' || option.type === 'LINKED_PARTIAL';

export function linkOf(option: JsonObject): { componentId: string; optionId: string } {
  const ref = asObject(getIn(option, ['value', 'ref']));
  return { componentId: asText(ref.componentId), optionId: asText(ref.optionId) };
}

/** The place of the option that a link names. Without an `optionId`, the link's key names it. */
export function linkedOptionIndex(link: JsonObject, target: JsonObject): number {
  const { optionId } = linkOf(link);
  return optionsOf(target).findIndex((option) =>
    optionId ? refIdOf(option) === optionId : option.key === link.key,
  );
}

export function categoryIndexOf(node: JsonObject, key: string): number {
  return objectsIn(node.optionCategories).findIndex(({ members }) =>
    textsIn(members).includes(key),
  );
}

export function* walkNodes(nodes: Json | undefined): Generator<JsonObject> {
  for (const node of objectsIn(nodes)) {
    yield node;
    yield* walkNodes(node.descendants);
  }
}
