// A drop's result as nodes of a page, with ids and refs that no other drop has.
import { flatten, type Tree, treeOf } from '../../prefab/changes/tree';
import { asObject, type Json, type JsonObject, sameJson } from '../../prefab/common/json';
import { camelCase } from '../../prefab/common/names';
import { nodeLabel, objectsIn, refIdOf, walkNodes, type WiringList } from '../../prefab/fields';
import {
  isPlatformName,
  namesDeclaredBy,
  referencesIn,
  renameReferences,
} from '../../prefab/references';
import { viewPrefab } from '../../prefab/views';
import type { DocReader } from '../doc';
import type { Id } from '../records';
import { dropIdOf, type DropResult } from '../test-page';

export const PAGE_WIRING: readonly WiringList[] = ['interactions', 'variables', 'actions'];

export interface Dropped {
  readonly roots: readonly Tree[];
  /** All the drop's nodes, parents first. */
  readonly nodes: readonly Tree[];
  /** The prefab's own fields, with its wiring. */
  readonly fields: JsonObject;
}

/** By drop id. A drop without a result yet is absent. */
export type Results = ReadonlyMap<string, Pick<DropResult, 'prefab'>>;

/** A key for each node, parents first. The same prefab gives the same keys, in any browser. */
export function nodeKeysOf(prefab: Json): string[] {
  const counts = new Map<string, number>();
  return Array.from(walkNodes(viewPrefab(prefab).structure), (node) => {
    const stem = camelCase(refIdOf(node) || nodeLabel(node)) || 'node';
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    return count === 1 ? stem : `${stem}-${count}`;
  });
}

function renamesFor(dropId: string, prefab: Json): [string, string][] {
  return [asObject(prefab), ...walkNodes(viewPrefab(prefab).structure)]
    .flatMap(referencesIn)
    .filter(({ declares }) => declares)
    .map(({ name }) => [name, `${name}@${dropId}`]);
}

const known = new WeakMap<object, { dropId: string; dropped: Dropped }>();

export function droppedOf(dropId: string, result: Pick<DropResult, 'prefab'>): Dropped {
  const before = known.get(result);
  if (before?.dropId === dropId) return before.dropped;
  const { prefab } = result;
  const tree = treeOf(
    renameReferences(prefab, new Map(renamesFor(dropId, prefab))),
    nodeKeysOf(prefab).map((key) => `${dropId}.${key}`),
  );
  const dropped = { roots: tree.children, nodes: flatten(tree).slice(1), fields: tree.fields };
  known.set(result, { dropId, dropped });
  return dropped;
}

/** One drop as a prefab again: with what the builder changed in it, and without the other drops. */
export function prefabOfDrop(
  doc: DocReader,
  pageId: Id,
  dropId: string,
  { prefab }: Pick<DropResult, 'prefab'>,
): Json {
  const ownIn = (parentId: Id, isInside: boolean): Json[] =>
    doc.content(parentId).children.flatMap((id) => {
      const owner = dropIdOf(id);
      if (owner !== dropId && (owner !== '' || !isInside)) return ownIn(id, false);
      const { fields } = doc.node(id);
      const descendants = ownIn(id, true);
      return descendants.length > 0 ? { ...fields, descendants } : fields;
    });
  const structure = ownIn(pageId, false);
  const renames = renamesFor(dropId, prefab);
  const names = new Set([
    ...renames.map(([, name]) => name),
    ...[...walkNodes(structure)].flatMap(namesDeclaredBy),
  ]);
  const { fields } = droppedOf(dropId, { prefab });
  const wiring = PAGE_WIRING.flatMap((list): [string, Json][] => {
    const own = objectsIn(doc.prefab(pageId).fields[list]).filter((item) => {
      const mentioned = referencesIn(item).filter(({ name }) => !isPlatformName(name));
      return (
        objectsIn(fields[list]).some((original) => sameJson(original, item)) ||
        (mentioned.length > 0 && mentioned.every(({ name }) => names.has(name)))
      );
    });
    return own.length > 0 || list in fields ? [[list, own]] : [];
  });
  return renameReferences(
    { ...asObject(prefab), ...Object.fromEntries(wiring), structure },
    new Map(renames.map(([original, name]) => [name, original])),
  );
}
