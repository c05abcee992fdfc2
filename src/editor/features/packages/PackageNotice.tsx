import { type NamedJob } from '../../../set/files/package-jobs';
import { LoaderCircle, Package, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Build, keyOfJob, WAITING } from '../../../set/files/packages';
import { Notice } from '../../../ui/Notice';
import { useSession, useSetValue } from '../../state/hooks';
import { showPackages } from '../../state/layout-store';
import { IconButton } from '../../widgets/IconButton';
import { useServer } from '../linked-folder/server-store';
import { useBuilds } from './builds';
import { jobsOf } from './request-build';
import { RetryButton } from './RetryButton';

/** Offers to install the packages that the components on screen need, and then shows the progress. */
export function PackageNotice({
  waiting,
}: {
  readonly waiting: readonly string[];
}): ReactElement | undefined {
  const { root } = useSession();
  const call = useServer((server) => server.call);
  const allowsNetwork = useSetValue(({ canvas }) => canvas.allowsNetwork);
  const builds = useBuilds();
  const [hidden, setHidden] = useState<Build>();
  const jobs = jobsOf(root).map((each) => ({ ...each, build: builds[keyOfJob(each.job)] }));
  const isOnScreen = ({ job, owners }: NamedJob): boolean =>
    'entry' in job || owners.some((name) => waiting.includes(name));
  const working = jobs.flatMap(({ build }) => (build?.state === 'working' ? [build.text] : []));
  const failed = jobs.find(
    (each) => each.build?.state === 'failed' && each.build !== hidden && isOnScreen(each),
  );
  const absent = jobs.find(
    (each) => each.build?.state === 'absent' && !('entry' in each.job) && isOnScreen(each),
  );
  if (!call) return undefined;
  if (working.length > 0)
    return (
      <div className="notice package-progress" role="status">
        <LoaderCircle />
        <span className="grow truncate">
          {working.find((text) => text !== WAITING) ?? working[0]}
        </span>
        {working.length > 1 && <span className="faint fixed">{working.length - 1} to follow</span>}
      </div>
    );
  if (failed?.build?.state === 'failed')
    return (
      <Notice tone="warning">
        <div className="row">
          <p className="grow">
            <strong>{failed.owners.join(', ')}</strong>: {failed.build.text}
            {'entry' in failed.job && ' The canvas draws without it.'}
          </p>
          <RetryButton job={failed.job} build={failed.build} />
          <IconButton icon={X} label="Hide" onClick={() => setHidden(failed.build)} />
        </div>
      </Notice>
    );
  return (
    (absent && !allowsNetwork && (
      <div className="notice">
        <Package />
        <div className="row grow">
          <p className="grow">
            {absent.owners.find((name) => waiting.includes(name))} needs npm packages.
          </p>
          <button type="button" className="button small" onClick={showPackages}>
            Install…
          </button>
        </div>
      </div>
    )) ||
    undefined
  );
}
