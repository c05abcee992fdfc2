import { type Job, keyOfJob } from '../../../set/files/packages';
import type { Session } from '../../state/session';
import { useServer } from '../linked-folder/server-store';
import { useBuilds } from './builds';

/** Its build then shows up in `useBuilds`. Only the local server can make one. */
export function wantBuild(root: Session, job: Job): void {
  const { call } = useServer.getState();
  const key = keyOfJob(job);
  if (!call) useBuilds.setState({ [key]: useBuilds.getState()[key] ?? { state: 'absent' } });
  else
    import('./request-build').then(
      ({ requestBuild }) => requestBuild(call, root, job),
      () =>
        useBuilds.setState({
          [key]: { state: 'failed', text: 'Part of the editor could not be loaded.' },
        }),
    );
}
