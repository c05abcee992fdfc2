import { entriesOf, isList, isObject, type Json } from '../../prefab/common/json';
import type { PrefabEntry } from '../../prefab/fields';
import type { ComponentSet } from '../../set/files/component-set';
import { hasMinifiedPopups } from './built-code';
import { type Difference, type Fact, toDifferences } from './difference';
import type { ToEs5 } from './own-compiler';
import { bundleFacts, pairParts, partFacts } from './part-facts';
import { prefabFacts } from './prefab-facts';
/** Applies component renames, so that their nodes are not reported as removed and added. */
function withNewNames(value: Json, names: ReadonlyMap<Json | undefined, Json | undefined>): Json {
  if (isList(value)) return value.map((item) => withNewNames(item, names));
  if (!isObject(value)) return value;
  const next = Object.fromEntries(
    entriesOf(value).map(([key, item]) => [key, withNewNames(item, names)]),
  );
  return isList(value.options) && names.has(value.name)
    ? { ...next, name: names.get(value.name) }
    : next;
}

/** Whether exactly one set's pop-ups are minified, so that they can be compared only by their words. */
export const isOneMinified = (before: ComponentSet, after: ComponentSet): boolean =>
  hasMinifiedPopups(before) !== hasMinifiedPopups(after);

function factsOf(before: ComponentSet, after: ComponentSet): Fact[] {
  const sets = [before, after] as const;
  // Prefabs that came without their set say nothing about its other parts.
  if (sets.some(({ assets }) => assets.components === null))
    return prefabFacts(before.prefabs, after.prefabs);
  const components = pairParts('component', sets);
  const names = new Map(
    components.kept.flatMap(([old, { name }]) => (old.name === name ? [] : [[old.name, name]])),
  );
  // Rename in both sets, so that a node that still has the old name counts as unchanged.
  const renamed = ({ prefabs }: ComponentSet): readonly PrefabEntry[] =>
    names.size === 0
      ? prefabs
      : prefabs.map((entry) => ({ ...entry, prefab: withNewNames(entry.prefab, names) }));
  return [
    ...partFacts('component', components),
    ...partFacts('interaction', pairParts('interaction', sets)),
    ...partFacts('style', pairParts('style', sets)),
    ...bundleFacts(before.assets, after.assets),
    ...prefabFacts(renamed(before), renamed(after)),
  ];
}

export function compareSets(
  before: ComponentSet,
  after: ComponentSet,
  toEs5?: ToEs5,
): Promise<Difference[]> {
  const byWords = (fact: Fact): Fact =>
    fact.area === 'popup' && fact.versions
      ? {
          ...fact,
          message: 'Changed the words in the pop-up’s code.',
          versions: { ...fact.versions, form: 'minified' },
        }
      : fact;
  const facts = factsOf(before, after);
  return toDifferences(isOneMinified(before, after) ? facts.map(byWords) : facts, toEs5);
}
