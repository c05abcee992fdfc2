// Checks that look at the names of all the prefabs in a set.
import type { Catalog } from '../catalog';
import { asObject, asText } from '../common/json';
import { quote } from '../common/quoting';
import { didYouMean } from '../common/spelling';
import type { PrefabEntry } from '../fields';
import { prefabsClonedBy } from '../references';
import { type Finding, finding } from './problem';

/** The findings of each prefab, in the order given. */
export function checkAcrossPrefabs(entries: readonly PrefabEntry[], catalog: Catalog): Finding[][] {
  const names = entries.map(({ prefab }) => asText(asObject(prefab).name));
  // As in the build, case is ignored, and a partial may have the same name as a prefab.
  const titles = entries.map(
    ({ isPartial }, index) => `${String(isPartial)} ${names[index]?.toLowerCase() ?? ''}`,
  );
  const counts = new Map<string, number>();
  for (const title of titles) counts.set(title, (counts.get(title) ?? 0) + 1);
  const known = new Set([...names, ...(catalog.base?.prefabs ?? [])]);

  return entries.map(({ prefab }, index) => {
    const name = names[index] ?? '';
    const hasNamesake = name !== '' && counts.get(titles[index] ?? '') !== 1;
    const missing = catalog.knowsComponents
      ? prefabsClonedBy(asObject(prefab)).filter((cloned) => !known.has(cloned))
      : [];
    return [
      ...(hasNamesake
        ? [
            finding(
              'duplicate-name',
              ['name'],
              `Prefab: another is also named ${quote(name)}, ignoring case. Rename one.`,
            ),
          ]
        : []),
      ...missing.map((cloned) => {
        const advice =
          didYouMean(cloned, names) || ' Add that prefab, or change the name in the code.';
        return finding(
          'missing-clone',
          ['beforeCreate'],
          `Pop-up: it clones ${quote(cloned)}, but the set has no prefab of that name.${advice}`,
        );
      }),
    ];
  });
}
