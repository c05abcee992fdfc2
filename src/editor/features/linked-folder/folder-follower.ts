// Asks the local server for each new state of the linked folder, and hands it to the set's `FolderSync`.
import { pause } from '../../../prefab/common/pause';
import type { SetAssets } from '../../../set/files/component-set';
import { type FolderState, ServerError } from '../../../set/folder-protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { changeMode } from '../../state/mode-store';
import { storage } from '../../storage/database';
import { loadSyncState, saveSyncState, type SyncState } from '../../storage/sync-state';
import { publishWorkingCopy } from '../source/source-store';
import { COUNT_AFTER_MS } from '../source/tracked-files';
import { type OpenSet, replaceAssets, useWorkspace } from '../workspace/workspace';
import { FolderSync } from './folder-sync';
import { FolderWorkingCopy } from './folder-working-copy';
import { type Call, RETRY_MS } from './server-client';
import { useServer } from './server-store';

export class FolderFollower {
  private link: { readonly sync: FolderSync; readonly workingCopy: FolderWorkingCopy } | undefined;
  private version: number | undefined;
  private trouble: string | undefined;
  /** Why the last request failed, if it did. */
  private error: unknown;

  constructor(
    private readonly call: Call,
    private readonly open: OpenSet,
  ) {}

  /** Takes over the folder's next state. The first call gets the state that it has now. */
  async catchUp(signal: AbortSignal): Promise<void> {
    this.error = undefined;
    try {
      const { folder } = await this.call('folder', { after: this.version }, signal);
      if (!folder) throw new ServerError('No folder is linked.', 404);
      if (folder.version !== this.version) {
        const { sync } = (this.link ??= await this.startSync(folder));
        await sync.follow(folder);
        const isFirst = this.version === undefined;
        this.version = folder.version;
        if (isFirst) this.publish();
      }
      this.trouble = folder.failure;
    } catch (error) {
      this.trouble = describeError(error);
      this.error = error;
    }
  }

  /** For when the set is on screen. It runs until the signal aborts, or the server refuses the token. */
  async keepFollowing(signal: AbortSignal): Promise<void> {
    this.publish();
    while (!signal.aborted) {
      useServer.setState({ trouble: this.trouble });
      if (this.error instanceof ServerError && this.error.status === 401) return;
      if (this.error) await pause(RETRY_MS);
      await this.catchUp(signal);
    }
  }

  private get isOnScreen(): boolean {
    return useWorkspace.getState().open === this.open;
  }

  private readonly publish = (): void => {
    // Nothing may be saved before the set has been compared with the folder once.
    if (!this.link || this.version === undefined || !this.isOnScreen) return;
    const { sync, workingCopy } = this.link;
    useServer.setState({ sync, conflicts: sync.conflicts });
    publishWorkingCopy(sync.folder.sourceFolder === null ? undefined : workingCopy);
  };

  private async startSync(folder: FolderState): Promise<NonNullable<FolderFollower['link']>> {
    const { call, open } = this;
    const { id, session, autosave } = open;
    const state = autosave
      ? await loadSyncState(await storage(), id)
      : { assetsHash: '', ties: [] };
    const onChange = async (changed: SyncState): Promise<void> => {
      this.publish();
      await autosave?.flush();
      // The state describes the stored set, so it is written only when that is up to date.
      if (autosave?.isSaved) await saveSyncState(await storage(), id, changed);
    };
    const onLoaded = async (prefabIds: readonly string[], assets?: SetAssets): Promise<void> => {
      const storing = assets && replaceAssets(open, assets);
      const isShownReloaded = prefabIds.includes(session.view.getState().prefabId ?? '');
      if (this.isOnScreen && (assets || isShownReloaded)) changeMode({ type: 'prefabReloaded' });
      await storing;
    };
    const sync = new FolderSync({ session, call, onChange, onLoaded }, folder, state);
    let timer: number | undefined;
    session.doc.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        if (sync.hasStaleConflict && this.isOnScreen) sync.follow(sync.folder).catch(this.publish);
        else this.publish();
      }, COUNT_AFTER_MS);
    });
    return { sync, workingCopy: new FolderWorkingCopy(session, sync, call) };
  }
}
