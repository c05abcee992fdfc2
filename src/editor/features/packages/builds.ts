// What has been built from npm packages for the open set, by job.
import { create } from 'zustand';
import type { SetAssets } from '../../../set/files/component-set';
import { type Build, type Job, keyOfJob } from '../../../set/files/packages';
import type { Session } from '../../state/session';
import { useServer } from '../linked-folder/server-store';

export const useBuilds = create<Record<string, Build | undefined>>(() => ({}));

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

/** The set's own bundle is built only if it came without one. */
export const entryJobOf = (assets: SetAssets | undefined): Job | undefined =>
  assets?.script === null && assets.entry ? { entry: assets.entry } : undefined;
