// Opens the linked folder's set: the one that the browser has stored, or else a new one.
import type { Doc } from '../../../document/doc';
import { hashAhead } from '../../../prefab/changes/entry-hash';
import type { DiskEntry } from '../../../set/folder-protocol';
import { currentEntry } from '../../state/current-entries';
import { runTask, type Task } from '../../state/task';
import { saveSyncState, type TrackedDiskFile } from '../../storage/sync-state';
import { TrackedFiles } from '../source/tracked-files';
import { recallPlace } from '../workspace/last-place';
import { refreshSets, showStored, storeAndShowSet, useWorkspace } from '../workspace/workspace';
import type { Call } from './server-client';

const PROGRESS_EVERY_MS = 200;

/** Shows how far the server has read the folder, until `work` ends. */
export function withReadingProgress<Result>(
  call: Call,
  { report }: Task,
  work: Promise<Result>,
): Promise<Result> {
  const timer = setInterval(() => {
    call('link', {}).then(
      ({ progress }) => progress && report(progress),
      // The work fails for the same reason, and reports it.
      () => undefined,
    );
  }, PROGRESS_EVERY_MS);
  return work.finally(() => clearInterval(timer));
}

/** For a document that was just made of these entries, in their order. */
async function trackFiles(doc: Doc, entries: readonly DiskEntry[]): Promise<TrackedDiskFile[]> {
  const ids = doc.read.set().children;
  await hashAhead(ids.map((id) => currentEntry(doc, id)));
  const files = new TrackedFiles<TrackedDiskFile>(doc, []);
  for (const [index, { key, hash: diskHash, popupHash }] of entries.entries())
    files.markSynced({ key, prefabId: ids[index] ?? '', diskHash, popupHash, ownHash: '' });
  return [...files.values()];
}

async function isStored(id: string): Promise<boolean> {
  await refreshSets();
  return useWorkspace.getState().sets.some((set) => set.id === id);
}

export async function openFolderSet(call: Call, id: string, name: string): Promise<void> {
  const showAsStored = (): Promise<void> => showStored({ id, name }, recallPlace()?.prefabId);
  if (await isStored(id)) return showAsStored();
  const whole = await runTask(name, (task) =>
    withReadingProgress(call, task, call('start', {}, task.signal)),
  );
  if (!whole) return;
  const { entries, assets, assetsHash, fileProblems } = whole;
  const storeAndShow = async (): Promise<void> => {
    // Another tab may have waited for the same reading, and stored the set first.
    if (await isStored(id)) return showAsStored();
    await storeAndShowSet(
      { name, prefabs: entries, assets, fileProblems },
      {
        id,
        storeWith: async (database, doc) =>
          saveSyncState(database, id, { assetsHash, ties: await trackFiles(doc, entries) }),
      },
    );
  };
  // A browser that blocks storage refuses locks too. The set then opens without being stored.
  await navigator.locks.request(`prefab-editor:${id}`, storeAndShow).catch(storeAndShow);
}
