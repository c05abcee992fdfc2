import { randomId, seededId } from './common/ids';
import { entriesOf, type Json } from './common/json';
import { type PrefabEntry, prefabName } from './fields';
import { mapNames, mapRefOwners } from './references';

/** One drop of a prefab: every `ref` object is replaced by ids on its parent. */
export function resolvePrefab(prefab: Json, makeId: (name: string) => string = randomId): Json {
  const ids = new Map<string, string>();
  const idOf = (name: string): string => {
    const id = ids.get(name) ?? makeId(name);
    ids.set(name, id);
    return id;
  };
  return mapRefOwners(prefab, (owner, ref) =>
    Object.fromEntries(
      entriesOf(owner).flatMap(([key, value]): [string, Json][] => {
        if (key === 'ref') {
          return entriesOf(ref).map(([role, names]) => [role, mapNames(names, idOf)]);
        }
        return Object.hasOwn(ref, key) ? [] : [[key, value]];
      }),
    ),
  );
}

/** Resolves several prefabs. With a seed, each gets the same ids alone as among others. */
export function resolvePrefabs(entries: readonly PrefabEntry[], seed?: string): Json[] {
  const namesakes = new Map<string, number>();
  return entries.map(({ prefab, isPartial }) => {
    if (seed === undefined) return resolvePrefab(prefab);
    // Duplicate names are an error, but a forced export must still give each prefab its own ids.
    const title = `${isPartial ? 'partial' : 'prefab'} ${prefabName(prefab)}`;
    const occurrence = namesakes.get(title) ?? 0;
    namesakes.set(title, occurrence + 1);
    return resolvePrefab(prefab, (name) => seededId(seed, title, String(occurrence), name));
  });
}
