import { useEffect, useMemo, useReducer } from 'react';
import { useSession } from './hooks';
import { findPrefabs, type PrefabGroup } from './prefab-groups';

/** Follows changes to prefabs, and sleeps through edits to their nodes. */
export function usePrefabGroups(search: string): PrefabGroup[] {
  const { doc } = useSession().root;
  const [changes, noteChange] = useReducer((count: number) => count + 1, 0);
  useEffect(
    () =>
      doc.subscribe((patches) => {
        if (patches.some(({ before, after }) => (after ?? before)?.kind === 'prefab')) noteChange();
      }),
    [doc],
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the count stands for the document
  return useMemo(() => findPrefabs(doc.read, search), [doc, search, changes]);
}
