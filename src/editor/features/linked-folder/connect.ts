// Opens the folder that the command line linked, and follows it for as long as its set is open.
import { nodeIdsIn } from '../../../document/tree';
import { hashOfEntry } from '../../../prefab/changes/entry-hash';
import { loadDeferredChecks } from '../../../prefab/checks/deferred';
import type { SetAssets } from '../../../set/files/component-set';
import { type FolderState, ServerError } from '../../../set/folder-protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { changeMode } from '../../state/mode-store';
import { runTask } from '../../state/task';
import { storage } from '../../storage/database';
import { loadSyncState, saveSyncState, type SyncState } from '../../storage/sync-state';
import { publishWorkingCopy } from '../source/source-store';
import { COUNT_AFTER_MS } from '../source/tracked-files';
import { recallPlace } from '../workspace/last-place';
import {
  type OpenSet,
  refreshSets,
  replaceAssets,
  showStored,
  storeAndShowSet,
  useWorkspace,
} from '../workspace/workspace';
import { FolderSync } from './folder-sync';
import { FolderWorkingCopy } from './folder-working-copy';
import { type Call, callerWith } from './server-client';
import { useServer } from './server-store';
import { resumeServing } from './serving';

const RETRY_MS = 2000;

const setIdOf = ({ id }: FolderState): string => `folder-${id}`;

async function watchFolder(call: Call, sync: FolderSync, signal: AbortSignal): Promise<void> {
  let after: number | undefined;
  const isWanted = (): boolean => !signal.aborted;
  while (isWanted()) {
    try {
      const { folder } = await call('folder', { after }, signal);
      if (!folder) return;
      if (folder.version !== after) await sync.follow(folder);
      after = folder.version;
      useServer.setState({ trouble: folder.failure });
    } catch (error) {
      if (isWanted()) useServer.setState({ trouble: describeError(error) });
      if (error instanceof ServerError && error.status === 401) return;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

async function followFolder(
  call: Call,
  folder: FolderState,
  open: OpenSet,
  signal: AbortSignal,
): Promise<void> {
  const { id, session, autosave } = open;
  const state = autosave ? await loadSyncState(await storage(), id) : { assetsHash: '', ties: [] };
  const publish = (): void => {
    if (signal.aborted) return;
    useServer.setState({ sync, conflicts: sync.conflicts });
    publishWorkingCopy(sync.folder.sourceFolder === null ? undefined : workingCopy);
  };
  const onChange = async (changed: SyncState): Promise<void> => {
    publish();
    await autosave?.flush();
    // It describes the stored set, so it is only written when that is.
    if (autosave && !signal.aborted && useWorkspace.getState().saveStatus.state === 'saved')
      await saveSyncState(await storage(), id, changed);
  };
  const onLoaded = async (
    prefabIds: readonly string[],
    assets: SetAssets | undefined,
  ): Promise<void> => {
    const storing = assets && replaceAssets(open, assets);
    if (assets || prefabIds.includes(session.view.getState().prefabId ?? ''))
      changeMode({ type: 'prefabReloaded' });
    await storing;
  };
  const sync = new FolderSync({ session, call, onChange, onLoaded }, folder, state);
  const workingCopy = new FolderWorkingCopy(session, sync, call);
  let timer: number | undefined;
  session.doc.subscribe(() => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      if (sync.hasStaleConflict && !signal.aborted) sync.follow(sync.folder).catch(publish);
      else publish();
    }, COUNT_AFTER_MS);
  });
  await watchFolder(call, sync, signal);
}

async function openFolderSet(call: Call, folder: FolderState): Promise<void> {
  const { name, prefabs, fileProblems, assetsHash } = folder;
  const id = setIdOf(folder);
  await refreshSets();
  if (useWorkspace.getState().sets.some((set) => set.id === id))
    return showStored({ id, name }, recallPlace()?.prefabId);
  const read = await runTask(name, () =>
    call('read', { keys: prefabs.map(({ key }) => key), withAssets: true }),
  );
  if (!read?.assets) return;
  await storeAndShowSet({ name, prefabs: read.entries, assets: read.assets, fileProblems }, { id });
  const { session, autosave } = useWorkspace.getState().open ?? {};
  const ids = session?.doc.read.set().children ?? [];
  const trackedFiles = read.entries.map((entry, index) => ({
    key: entry.key,
    prefabId: ids[index] ?? '',
    diskHash: entry.hash,
    popupHash: entry.popupHash,
    ownHash: hashOfEntry(entry),
    nodeIds: session && nodeIdsIn(session.doc, ids[index] ?? ''),
  }));
  if (autosave) await saveSyncState(await storage(), id, { assetsHash, ties: trackedFiles });
}

/** Returns whether a linked folder is now on screen. */
export async function connect(token: string): Promise<boolean> {
  const call = callerWith(token, location.origin);
  const fail = (error: unknown): void => useServer.setState({ trouble: describeError(error) });
  const { folder, basePath } = (await call('folder', {}).catch(fail)) ?? {};
  if (folder === undefined) return false;
  // Serving needs the full checks, and may start before anyone touches this tab.
  await loadDeferredChecks();
  useServer.setState({
    call,
    canInstall: true,
    basePath,
    linkedSetId: folder ? setIdOf(folder) : undefined,
  });
  void resumeServing(call);
  if (!folder) return false;
  await openFolderSet(call, folder).catch(fail);

  let following = new AbortController();
  const follow = (open: OpenSet | undefined): void => {
    following.abort();
    following = new AbortController();
    useServer.setState({ sync: undefined, conflicts: [], trouble: undefined });
    if (open?.id === setIdOf(folder))
      followFolder(call, folder, open, following.signal).catch(fail);
  };
  useWorkspace.subscribe(({ open }, before) => open !== before.open && follow(open));
  const { open } = useWorkspace.getState();
  follow(open);
  if (open) useWorkspace.setState({ isStarting: false });
  return open !== undefined;
}
