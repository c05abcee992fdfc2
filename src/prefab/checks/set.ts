import type { Catalog } from '../catalog';
import { asList, asObject, type Json, type Path } from '../common/json';
import { objectsIn, type PrefabEntry, prefabKind, prefabName } from '../fields';
import { checkAcrossPrefabs } from './across-prefabs';
import { checkNode } from './node';
import type { PlacedNode } from './placed-node';
import { checkPrefabFields } from './prefab';
import type { Finding } from './problem';
import { checkRelations } from './relations';
import { type Variants, variantsAmong } from './variants';

export interface Problem extends Finding {
  readonly prefab: string;
  /** The prefab's index among those checked. */
  readonly index: number;
}

const under = (path: Path, found: Finding): Finding => ({
  ...found,
  path: [...path, ...found.path],
});

const isPlain = ({ prefab, isPartial }: PrefabEntry): boolean =>
  prefabKind(asObject(prefab), isPartial) === 'plain';

function variantsIn(entries: readonly PrefabEntry[]): Variants {
  return variantsAmong(
    entries.filter(isPlain).flatMap(({ prefab }) => objectsIn(asObject(prefab).structure)),
  );
}

/** All findings for one prefab, with paths from its root. */
export function checkPrefab(
  entry: PrefabEntry,
  catalog: Catalog,
  variants = variantsIn([entry]),
): Finding[] {
  const found = checkPrefabFields(entry);
  const nodes: PlacedNode<Path>[] = [];
  const visit = (list: Json | undefined, at: Path, parent?: PlacedNode<Path>): void => {
    asList(list).forEach((value, index) => {
      const node = { key: [...at, index], fields: asObject(value), parent };
      nodes.push(node);
      for (const each of checkNode(value, {
        catalog,
        inPartial: entry.isPartial,
        variants,
        isVariant: !parent && isPlain(entry),
      })) {
        found.push(under(node.key, each));
      }
      visit(node.fields.descendants, [...node.key, 'descendants'], node);
    });
  };
  const prefab = asObject(entry.prefab);
  visit(prefab.structure, ['structure']);
  const across = checkRelations(prefab, nodes, catalog, variants);
  return [...found, ...across.map(({ node, finding }) => under(node?.key ?? [], finding))];
}

/** Checks the prefabs of a set or, with `only`, just those among them. */
export function checkPrefabs(
  entries: readonly PrefabEntry[],
  catalog: Catalog,
  only?: readonly PrefabEntry[],
): Problem[] {
  const across = checkAcrossPrefabs(entries, catalog);
  const variants = variantsIn(entries);
  return entries.flatMap((entry, index) => {
    if (only && !only.includes(entry)) return [];
    const prefab = prefabName(entry.prefab);
    return [...(across[index] ?? []), ...checkPrefab(entry, catalog, variants)].map((found) => ({
      ...found,
      prefab,
      index,
    }));
  });
}
