import type { DocReader } from '../../document/doc';
import type { PrefabRecord } from '../../document/records';
import { prefabsOf } from '../../document/tree';
import { groupByCategory } from '../../prefab/categories';
import { textsIn } from '../../prefab/common/json';
import { prefabKind, prefabName } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { matchesSearch, ranked } from '../../ui/search';

export interface PrefabGroup {
  readonly category: string;
  readonly items: readonly { readonly name: string; readonly prefab: PrefabRecord }[];
}

/** Searches names, categories, kinds and keywords. Ties in rank keep the Page Builder's order. */
export function findPrefabs(doc: DocReader, search: string): PrefabGroup[] {
  const all = prefabsOf(doc).map((prefab) => ({
    prefab,
    name: prefabName(prefab.fields),
    category: viewPrefab(prefab.fields).category || 'No category',
  }));
  const groups = groupByCategory(
    all.filter(({ prefab: { fields, isPartial }, name, category }) => {
      const kind = prefabKind(fields, isPartial);
      return matchesSearch(
        search,
        name,
        category,
        kind === 'plain' ? '' : kind,
        ...textsIn(fields.keywords),
      );
    }),
  ).map(({ category, items }) => ({ category, items: ranked(search, items, ({ name }) => name) }));
  return ranked(search, groups, ({ items }) => items[0]?.name ?? '');
}
