import { useMemo, useSyncExternalStore } from 'react';
import { useSession } from './hooks';
import { findPrefabs, type PrefabGroup } from './prefab-groups';

/** Follows changes to prefabs, and sleeps through edits to their nodes. */
export function usePrefabGroups(search: string): PrefabGroup[] {
  const { root } = useSession();
  const prefabs = useSyncExternalStore(root.subscribe, () => root.status.prefabs);
  return useMemo(() => findPrefabs(prefabs.read, search), [prefabs, search]);
}
