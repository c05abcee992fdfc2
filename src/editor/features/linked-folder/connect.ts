// Opens the folder that the command line linked, and follows it for as long as its set is open.
import type { SetAssets } from '../../../set/files/component-set';
import { type FolderState, ServerError } from '../../../set/folder-protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { afterFirstDrawing } from '../../state/first-drawing';
import { changeMode } from '../../state/mode-store';
import { storage } from '../../storage/database';
import { loadSyncState, saveSyncState, type SyncState } from '../../storage/sync-state';
import { publishWorkingCopy } from '../source/source-store';
import { COUNT_AFTER_MS } from '../source/tracked-files';
import { useIsAwaited } from '../workspace/awaited';
import { completeChecks } from '../workspace/complete-checks';
import { type OpenSet, replaceAssets, useWorkspace } from '../workspace/workspace';
import { FolderSync } from './folder-sync';
import { FolderWorkingCopy } from './folder-working-copy';
import { openFolderSet } from './open-folder-set';
import { type Call, callerWith } from './server-client';
import { useServer } from './server-store';
import { resumeServing } from './serving';

const RETRY_MS = 2000;

/** What is on screen is then all that there is to be had. */
function fail(error: unknown): void {
  useServer.setState({ trouble: describeError(error) });
  useIsAwaited.setState(false);
}

async function watchFolder(
  call: Call,
  follow: (folder: FolderState) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let after: number | undefined;
  const isWanted = (): boolean => !signal.aborted;
  while (isWanted()) {
    try {
      const { folder } = await call('folder', { after }, signal);
      if (!folder) return;
      if (folder.version !== after) await follow(folder);
      after = folder.version;
      useServer.setState({ trouble: folder.failure });
    } catch (error) {
      if (isWanted()) fail(error);
      if (error instanceof ServerError && error.status === 401) return;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

async function startSync(
  call: Call,
  folder: FolderState,
  open: OpenSet,
  signal: AbortSignal,
): Promise<FolderSync> {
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
  return sync;
}

async function followFolder(call: Call, open: OpenSet, signal: AbortSignal): Promise<void> {
  await afterFirstDrawing();
  const checking = completeChecks();
  let sync: FolderSync | undefined;
  const follow = async (folder: FolderState): Promise<void> => {
    // Saving needs the full checks.
    await checking;
    sync ??= await startSync(call, folder, open, signal);
    await sync.follow(folder);
    if (!signal.aborted) useIsAwaited.setState(false);
  };
  await watchFolder(call, follow, signal);
}

/** Returns whether a linked folder is now on screen. */
export async function connect(token: string): Promise<boolean> {
  const call = callerWith(token, location.origin);
  const { folder, basePath } = (await call('link', {}).catch(fail)) ?? {};
  if (folder === undefined) return false;
  const linkedSetId = folder ? `folder-${folder.id}` : undefined;
  useServer.setState({ call, canInstall: true, basePath, linkedSetId });
  useIsAwaited.setState(folder !== null);
  void resumeServing(call);
  if (!folder || !linkedSetId) return false;
  await openFolderSet(call, linkedSetId, folder.name).catch(fail);

  let following = new AbortController();
  const follow = (open: OpenSet | undefined): void => {
    following.abort();
    following = new AbortController();
    useServer.setState({ sync: undefined, conflicts: [], trouble: undefined });
    useIsAwaited.setState(open?.id === linkedSetId);
    if (open?.id === linkedSetId) followFolder(call, open, following.signal).catch(fail);
  };
  useWorkspace.subscribe(({ open }, before) => open !== before.open && follow(open));
  const { open } = useWorkspace.getState();
  follow(open);
  if (open) useWorkspace.setState({ isStarting: false });
  return open !== undefined;
}
