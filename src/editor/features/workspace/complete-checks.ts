import { prefabsOf } from '../../../document/tree';
import { loadDeferredChecks } from '../../../prefab/checks/deferred';
import { once } from '../../../prefab/common/once';
import { objectsIn } from '../../../prefab/fields';
import { viewPrefab } from '../../../prefab/views';
import { useWorkspace } from './workspace';

/** Brings in the checks that the first screen does without, and repeats those of the open set. */
export const completeChecks = once(async (): Promise<void> => {
  await loadDeferredChecks(({ parseAhead }) => {
    const { session } = useWorkspace.getState().open ?? {};
    if (!session) return undefined;
    const popups = prefabsOf(session.doc.read).map(({ fields }) => viewPrefab(fields).beforeCreate);
    return parseAhead(objectsIn(session.assets.components), popups, session.catalog);
  });
  useWorkspace.getState().open?.session.checkAgain();
});
