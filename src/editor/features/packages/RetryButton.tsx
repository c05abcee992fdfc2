import type { ReactElement } from 'react';
import type { Build, Job } from '../../../set/files/packages';
import { useSession } from '../../state/hooks';
import { useServer } from '../linked-folder/server-store';
import { requestBuild } from './request-build';

interface RetryButtonProps {
  readonly job: Job;
  readonly build: Extract<Build, { state: 'failed' }>;
}

export function RetryButton({
  job,
  build: { hasStandIn },
}: RetryButtonProps): ReactElement | undefined {
  const { root } = useSession();
  const call = useServer((server) => server.call);
  return (
    call && (
      <button
        type="button"
        className="button small"
        title={
          hasStandIn
            ? 'Only for the canvas and Play. The component keeps the version that it asks for'
            : undefined
        }
        onClick={() => requestBuild(call, root, job, hasStandIn ? 'withStandIn' : 'asWritten')}
      >
        {hasStandIn ? 'Use its latest patch' : 'Try again'}
      </button>
    )
  );
}
