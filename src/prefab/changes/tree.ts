// A prefab as a tree whose nodes have ids, so that two versions of it can be compared.
import { asList, asObject, isList, type Json, type JsonObject, without } from '../common/json';
import { sameMeaning } from './sameness';

export interface Tree {
  readonly id: string;
  /** The child list is left empty. A prefab's pop-up is left out, as it is compared as code. */
  readonly fields: JsonObject;
  readonly children: readonly Tree[];
}

export const ROOT = 'prefab';

/** `ids` name the nodes, parents first. Without them, nodes are numbered in that order. */
export function treeOf(prefab: Json, ids: readonly string[] = []): Tree {
  let count = 0;
  const visit = (id: string, fields: JsonObject, childKey: string): Tree => ({
    id,
    fields: isList(fields[childKey]) ? { ...fields, [childKey]: [] } : fields,
    children: asList(fields[childKey]).map((child) =>
      visit(ids[count++] ?? String(count - 1), asObject(child), 'descendants'),
    ),
  });
  return visit(ROOT, without(asObject(prefab), 'beforeCreate'), 'structure');
}

export const childKeyOf = ({ id }: Tree): string => (id === ROOT ? 'structure' : 'descendants');

export function jsonOf(tree: Tree): JsonObject {
  const { fields, children } = tree;
  return children.length > 0 ? { ...fields, [childKeyOf(tree)]: children.map(jsonOf) } : fields;
}

/** A node and all its descendants, parents first. */
export const flatten = (tree: Tree): Tree[] => [tree, ...tree.children.flatMap(flatten)];

export const nodeIdsOf = (tree: Tree): string[] =>
  flatten(tree)
    .slice(1)
    .map(({ id }) => id);

export interface Placed {
  readonly node: Tree;
  readonly parent?: Placed;
  readonly index: number;
}

const indexes = new WeakMap<Tree, Map<string, Placed>>();

/** The position of every node, by id, parents first. */
export function placesIn(tree: Tree): ReadonlyMap<string, Placed> {
  const known = indexes.get(tree);
  if (known) return known;
  const places = new Map<string, Placed>();
  const visit = (placed: Placed): void => {
    places.set(placed.node.id, placed);
    placed.node.children.forEach((node, index) => visit({ node, parent: placed, index }));
  };
  visit({ node: tree, index: 0 });
  indexes.set(tree, places);
  return places;
}

/** The child indexes that lead from the root to a node. */
export const trailTo = ({ parent, index }: Placed): number[] =>
  parent ? [...trailTo(parent), index] : [];

/** Unchanged subtrees keep their identity. */
export function updateNode(tree: Tree, id: string, change: (node: Tree) => Tree): Tree {
  if (tree.id === id) return change(tree);
  const children = tree.children.map((child) => updateNode(child, id, change));
  return children.every((child, index) => child === tree.children[index])
    ? tree
    : { ...tree, children };
}

export const sameShape = (a: Tree, b: Tree): boolean =>
  a.children.length === b.children.length &&
  a.children.every((child, index) => sameShape(child, b.children[index] ?? a));

export const sameTree = (a: Tree, b: Tree): boolean => a === b || sameMeaning(jsonOf(a), jsonOf(b));
