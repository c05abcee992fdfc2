import type { JsonObject } from '../common/json';
import { refIdOf } from '../fields';
import type { Finding } from './problem';

/** A node in its tree. `key` is how the caller knows it: a path, or an id. */
export interface PlacedNode<Key> {
  readonly key: Key;
  readonly fields: JsonObject;
  readonly parent: PlacedNode<Key> | undefined;
}

/** `node` is absent when the finding is about the prefab's own fields. */
export interface PlacedFinding<Key> {
  readonly node: PlacedNode<Key> | undefined;
  readonly finding: Finding;
}

export function nodesByRef<Key>(nodes: readonly PlacedNode<Key>[]): Map<string, PlacedNode<Key>[]> {
  const byRef = new Map<string, PlacedNode<Key>[]>();
  for (const node of nodes) {
    const name = refIdOf(node.fields);
    if (name && !byRef.get(name)?.push(node)) byRef.set(name, [node]);
  }
  return byRef;
}

export function isInside<Key>(node: PlacedNode<Key>, ancestor: PlacedNode<Key>): boolean {
  return node.parent !== undefined && (node.parent === ancestor || isInside(node.parent, ancestor));
}
