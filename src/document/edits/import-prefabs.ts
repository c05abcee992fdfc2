import { type PrefabEntry, prefabName } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { putPrefab } from '../convert';
import type { DocReader, Draft } from '../doc';
import type { Id } from '../records';
import { prefabsOf } from '../tree';
import { addPrefab, deletePrefab, freePrefabName } from './prefabs';

export type ClashPolicy = 'rename' | 'replace' | 'skip';

/** As in the build, case is ignored, and a partial may have the same name as a prefab. */
function prefabWithSameName(doc: DocReader, { prefab, isPartial }: PrefabEntry): Id | undefined {
  const name = prefabName(prefab).toLowerCase();
  return prefabsOf(doc).find(
    (other) => other.isPartial === isPartial && prefabName(other.fields).toLowerCase() === name,
  )?.id;
}

export function clashingNames(doc: DocReader, entries: readonly PrefabEntry[]): string[] {
  return entries
    .filter((entry) => prefabWithSameName(doc, entry))
    .map(({ prefab }) => prefabName(prefab));
}

function replacePrefab(draft: Draft, oldId: Id, entry: PrefabEntry): Id {
  const { children } = draft.set();
  deletePrefab(draft, oldId);
  const id = putPrefab(draft, entry);
  draft.put({ ...draft.set(), children: children.map((each) => (each === oldId ? id : each)) });
  return id;
}

/** Returns the prefabs that were added or replaced. */
export function importPrefabs(
  draft: Draft,
  entries: readonly PrefabEntry[],
  policy: ClashPolicy,
): Id[] {
  const existing = new Set(draft.set().children);
  return entries.flatMap((entry) => {
    const namesake = prefabWithSameName(draft, entry);
    if (namesake === undefined) return [addPrefab(draft, entry)];
    // The policy covers only the set's own prefabs. Two imported prefabs with the same name are both kept.
    if (existing.has(namesake) && policy !== 'rename')
      return policy === 'skip' ? [] : [replacePrefab(draft, namesake, entry)];
    const prefab = {
      ...viewPrefab(entry.prefab).json,
      name: freePrefabName(draft, prefabName(entry.prefab)),
    };
    return [addPrefab(draft, { ...entry, prefab })];
  });
}
