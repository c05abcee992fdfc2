// Puts the linked folder's set on screen without waiting for the whole folder: as the browser has
// kept it, or else as far as it has been read. Following the folder brings the rest.
import { nodeIdsIn } from '../../../document/tree';
import { hashAhead, hashOfEntry } from '../../../prefab/changes/entry-hash';
import { runTask } from '../../state/task';
import { storage } from '../../storage/database';
import { saveSyncState } from '../../storage/sync-state';
import { recallPlace } from '../workspace/last-place';
import { refreshSets, showStored, storeAndShowSet, useWorkspace } from '../workspace/workspace';
import type { Call } from './server-client';

export async function openFolderSet(call: Call, id: string, name: string): Promise<void> {
  await refreshSets();
  if (useWorkspace.getState().sets.some((set) => set.id === id))
    return showStored({ id, name }, recallPlace()?.prefabId);
  const start = await runTask(name, () => call('start', {}));
  if (!start) return;
  const { entries, assets, assetsHash, fileProblems } = start;
  await storeAndShowSet({ name, prefabs: entries, assets, fileProblems }, { id });
  const { open } = useWorkspace.getState();
  if (open?.id !== id || !open.autosave) return;
  const { doc } = open.session;
  const placed = doc.read
    .set()
    .children.map((prefabId) => ({ prefabId, nodeIds: nodeIdsIn(doc, prefabId) }));
  await hashAhead(entries);
  const ties = entries.map((entry, index) => ({
    key: entry.key,
    prefabId: '',
    ...placed[index],
    diskHash: entry.hash,
    popupHash: entry.popupHash,
    ownHash: hashOfEntry(entry),
  }));
  await saveSyncState(await storage(), id, { assetsHash, ties });
}
