import { useMemo, useSyncExternalStore } from 'react';
import { useSession } from './hooks';
import { findPrefabs, type PrefabGroup } from './prefab-groups';

/** Updates when a prefab's own record changes, but not when its nodes are edited. */
export function usePrefabGroups(search: string): PrefabGroup[] {
  const { root } = useSession();
  const prefabs = useSyncExternalStore(root.subscribe, () => root.status.prefabs);
  return useMemo(() => findPrefabs(prefabs.read, search), [prefabs, search]);
}
