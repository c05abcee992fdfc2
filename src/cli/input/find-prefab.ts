import { quote } from '../../prefab/common/quoting';
import { didYouMean } from '../../prefab/common/spelling';
import { type PrefabEntry, prefabName } from '../../prefab/fields';
import type { ComponentSet } from '../../set/files/component-set';
import { UsageError } from './usage-error';

export function findPrefab(set: ComponentSet, name: string): PrefabEntry {
  const names = set.prefabs.map(({ prefab }) => prefabName(prefab));
  const lowered = names.map((each) => each.toLowerCase());
  const found =
    set.prefabs[names.indexOf(name)] ?? set.prefabs[lowered.indexOf(name.toLowerCase())];
  if (found) return found;
  throw new UsageError(`The set has no prefab named ${quote(name)}.${didYouMean(name, names)}`);
}
