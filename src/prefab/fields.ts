// Tolerant readers: a prefab may be invalid and must still open, so nothing here assumes a shape.
import { asList, asObject, asText, type Json, type JsonObject, textsIn } from './common/json';
import type { NodeKind } from './schema/node';
import {
  type ActionFields,
  type CategoryFields,
  type InteractionFields,
  type NodeFields,
  type OptionFields,
  type PrefabFields,
  type VariableFields,
  viewLink,
  viewNode,
  viewOption,
  viewPrefab,
} from './views';

export type WiringList = 'actions' | 'variables' | 'interactions';
export type PrefabKind = 'plain' | 'page' | 'partial';

/** A prefab in source form. Only its file shows that it is a partial, so `isPartial` is stored beside it. */
export interface PrefabEntry {
  readonly isPartial: boolean;
  readonly prefab: Json;
  /** The file that it was read from. */
  readonly file?: string;
  /** The pop-up as its author wrote it, where `beforeCreate` was compiled from that. */
  readonly popupSource?: string;
}

export function nodeKind(node: NodeFields): NodeKind {
  return node.type === 'WRAPPER' || node.type === 'PARTIAL' ? node.type : 'COMPONENT';
}

export function prefabKind(prefab: PrefabFields, isPartial: boolean): PrefabKind {
  if (isPartial) return 'partial';
  return prefab.type === 'page' ? 'page' : 'plain';
}

export const prefabName = (prefab: Json): string => viewPrefab(prefab).name || 'Unnamed prefab';

export function nodeTypeName(node: NodeFields): string {
  const kind = nodeKind(node);
  if (kind === 'COMPONENT') return viewNode(node).name || 'Unnamed component';
  return kind === 'WRAPPER' ? 'Wrapper' : 'Partial';
}

export const nodeLabel = (node: NodeFields): string => viewNode(node).label || nodeTypeName(node);

export const optionLabel = (option: OptionFields): string =>
  viewOption(option).label || viewOption(option).key || 'Unnamed option';

/** Entries that are not objects become empty objects, so that indexes stay the same. */
export const objectsIn = (list: Json | undefined): JsonObject[] => asList(list).map(asObject);

export const optionsOf = (node: NodeFields): OptionFields[] => objectsIn(node.options);

export const optionIn = (node: NodeFields, index: number): OptionFields =>
  asObject(asList(node.options)[index]);

export const refIdOf = (owner: JsonObject): string => viewNode(owner).ref.id;

export const isLink = (option: OptionFields): boolean =>
  option.type === 'LINKED_OPTION' || option.type === 'LINKED_PARTIAL';

export function linkOf(option: OptionFields): { componentId: string; optionId: string } {
  const { componentId, optionId } = viewLink(option).value.ref;
  return { componentId, optionId };
}

/** The index of the option that a link names. Without an `optionId`, the link's key names it. */
export function linkedOptionIndex(link: OptionFields, target: JsonObject): number {
  const { optionId } = linkOf(link);
  return optionsOf(target).findIndex((option) =>
    optionId ? refIdOf(option) === optionId : option.key === link.key,
  );
}

export function categoryIndexOf(node: NodeFields, key: string): number {
  return categoriesOf(node).findIndex(({ members }) => textsIn(members).includes(key));
}

export function* walkNodes(nodes: Json | undefined): Generator<JsonObject> {
  for (const node of objectsIn(nodes)) {
    yield node;
    yield* walkNodes(node.descendants);
  }
}

export const categoriesOf = (node: NodeFields): CategoryFields[] =>
  objectsIn(node.optionCategories);

/** The name of an action, variable or interaction. */
export const wiringName = ({ name }: ActionFields | VariableFields | InteractionFields): string =>
  asText(name);

export const optionKeysOf = (node: NodeFields): string[] =>
  optionsOf(node).map(({ key }) => asText(key));
