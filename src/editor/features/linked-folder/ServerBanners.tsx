import { GitCompareArrows, RadioTower, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import { prefabName } from '../../../prefab/fields';
import { usePrefab } from '../../state/hooks';
import { showProblemsOfSet } from '../../state/layout-store';
import { SharedBanners } from '../shared-files/SharedBanners';
import { snapshotBefore } from '../workspace/workspace';
import { CodeConflictBanner } from './CodeConflictBanner';
import type { Conflict, FolderSync } from './folder-sync';
import { ServeDialog } from './ServeDialog';
import { useServer } from './server-store';

interface ConflictBannerProps {
  readonly sync: FolderSync;
  readonly conflict: Conflict;
  readonly othersCount: number;
}

function ConflictBanner({
  sync,
  conflict: { tracked, disk },
  othersCount,
}: ConflictBannerProps): ReactElement {
  const mine = usePrefab(tracked.prefabId);
  const name = quote(prefabName(mine?.fields ?? disk?.prefab ?? {}));
  const canKeepBoth = sync.merger.editFor(tracked, disk) !== undefined;
  const takeDisk = async (): Promise<void> => {
    if (await snapshotBefore(`${name} was taken from the folder`))
      await sync.resolveConflict(tracked.key, 'disk');
  };
  return (
    <div className="banner warning" role="alert">
      <GitCompareArrows />
      <span className="grow">
        You have {mine ? 'edited' : 'deleted'} {name}, and {tracked.key}{' '}
        {disk ? 'or a file that it imports has changed' : 'has been removed'} on disk.
        {othersCount > 0 && ` The same goes for ${countOf(othersCount, 'other prefab')}.`}
      </span>
      {canKeepBoth && (
        <button
          type="button"
          className="button"
          onClick={() => void sync.resolveConflict(tracked.key, 'both')}
        >
          Keep both
        </button>
      )}
      <button
        type="button"
        className="button"
        onClick={() => void sync.resolveConflict(tracked.key, 'mine')}
      >
        Keep mine
      </button>
      <button type="button" className="button" onClick={() => void takeDisk()}>
        Take the folder’s
      </button>
    </div>
  );
}

/** The banners about the local server and the linked folder, below the top bar. */
export function ServerBanners(): ReactElement {
  const { call, sync, conflicts, trouble, serving, dialog } = useServer();
  const [conflict] = conflicts;
  const close = (): void => useServer.setState({ dialog: undefined });
  return (
    <>
      {trouble && (
        <div className="banner" role="alert">
          <Unplug />
          <span className="grow">{trouble} Your edits are kept in this browser.</span>
        </div>
      )}
      {sync && conflict && (
        <ConflictBanner sync={sync} conflict={conflict} othersCount={conflicts.length - 1} />
      )}
      {sync && <CodeConflictBanner />}
      {sync && (
        <SharedBanners
          shared={sync.shared}
          onResolve={(path, keep) => void sync.resolveShared(path, keep)}
        />
      )}
      {serving && serving.errors > 0 && (
        <div className="banner warning" role="status">
          <RadioTower />
          <span className="grow">
            The set has {countOf(serving.errors, 'error')}, so the Page Builder gets{' '}
            {serving.hasBundle ? 'the last good bundle' : 'no new bundle'}.
          </span>
          <button type="button" className="button" onClick={showProblemsOfSet}>
            Show why
          </button>
        </div>
      )}
      {call && dialog === 'serve' && <ServeDialog call={call} onClose={close} />}
    </>
  );
}
