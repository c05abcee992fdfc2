// Turning one tree into the shape of another, a step at a time.
import { unmovedIndexes } from './unmoved-indexes';
import { flatten, placesIn, type Tree, updateNode } from './tree';

/** `to` is the current index of the child before which the node is placed. */
export type TreeStep =
  | { readonly kind: 'insert'; readonly node: Tree; readonly parentId: string; readonly to: number }
  | { readonly kind: 'move'; readonly node: Tree; readonly parentId: string; readonly to: number }
  | { readonly kind: 'remove'; readonly node: Tree };

/** The children of `wanted` that are in `current` already, and need not move within it. */
export function unmovedChildren(current: Tree, wanted: Tree): Set<string> {
  const ids = current.children.map(({ id }) => id);
  const kept = unmovedIndexes(wanted.children.map(({ id }) => ids.indexOf(id)));
  return new Set(ids.filter((_, index) => kept.has(index)));
}

/** Parents are put in place before their children, so that no node ever moves into itself. */
export function nextTreeStep(current: Tree, wanted: Tree): TreeStep | undefined {
  const [present, needed] = [placesIn(current), placesIn(wanted)];
  const isUnneeded = (node: Tree): boolean => flatten(node).every(({ id }) => !needed.has(id));
  const unneeded = flatten(current).find((node) => !needed.has(node.id) && isUnneeded(node));
  if (unneeded) return { kind: 'remove', node: unneeded };

  const onlyNew = (node: Tree): Tree => ({
    ...node,
    children: node.children.filter(({ id }) => !present.has(id)).map(onlyNew),
  });
  for (const { node: parent } of needed.values()) {
    const now = present.get(parent.id)?.node ?? parent;
    const kept = unmovedChildren(now, parent);
    const index = parent.children.findIndex(({ id }) => !kept.has(id));
    const child = parent.children[index];
    if (!child) continue;
    const to = now.children.findIndex(({ id }) => id === parent.children[index - 1]?.id) + 1;
    const moved = present.get(child.id)?.node;
    return moved
      ? { kind: 'move', node: moved, parentId: parent.id, to }
      : { kind: 'insert', node: onlyNew(child), parentId: parent.id, to };
  }
  return undefined;
}

export function withStep(tree: Tree, step: TreeStep): Tree {
  const from = placesIn(tree).get(step.node.id);
  const parentId = from?.parent?.node.id;
  const rest =
    from && parentId !== undefined
      ? updateNode(tree, parentId, (parent) => ({
          ...parent,
          children: parent.children.toSpliced(from.index, 1),
        }))
      : tree;
  if (step.kind === 'remove') return rest;
  const to = step.to - (from && parentId === step.parentId && from.index < step.to ? 1 : 0);
  return updateNode(rest, step.parentId, (parent) => ({
    ...parent,
    children: parent.children.toSpliced(to, 0, step.node),
  }));
}
