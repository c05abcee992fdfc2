import type { Catalog } from '../catalog';
import { type PrefabEntry, prefabName } from '../fields';
import { asList, asObject, type Json, type Path } from '../json';
import { checkNode } from './node';
import { checkPrefabFields, checkPrefabNames } from './prefab';
import type { Finding } from './problem';
import { checkRelations, type PlacedNode } from './relations';

export interface Problem extends Finding {
  readonly prefab: string;
  /** The prefab's place among those checked. */
  readonly index: number;
}

const under = (path: Path, found: Finding): Finding => ({
  ...found,
  path: [...path, ...found.path],
});

/** All findings for one prefab, with paths from its root. */
export function checkPrefab(entry: PrefabEntry, catalog: Catalog): Finding[] {
  const found = checkPrefabFields(entry);
  const nodes: PlacedNode<Path>[] = [];
  const visit = (list: Json | undefined, at: Path, parent?: PlacedNode<Path>): void => {
    asList(list).forEach((value, index) => {
      const node = { key: [...at, index], fields: asObject(value), parent };
      nodes.push(node);
      for (const each of checkNode(value, { catalog, inPartial: entry.isPartial })) {
        found.push(under(node.key, each));
      }
      visit(node.fields.descendants, [...node.key, 'descendants'], node);
    });
  };
  const prefab = asObject(entry.prefab);
  visit(prefab.structure, ['structure']);
  const across = checkRelations(prefab, nodes, catalog);
  return [...found, ...across.map(({ node, finding }) => under(node?.key ?? [], finding))];
}

export function checkPrefabs(entries: readonly PrefabEntry[], catalog: Catalog): Problem[] {
  const namesakes = checkPrefabNames(entries);
  return entries.flatMap((entry, index) => {
    const namesake = namesakes.get(index);
    return [...(namesake ? [namesake] : []), ...checkPrefab(entry, catalog)].map((found) => ({
      ...found,
      prefab: prefabName(entry.prefab),
      index,
    }));
  });
}
