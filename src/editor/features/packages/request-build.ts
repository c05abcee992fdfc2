// Has the local server build a job, and follows its progress.
import { setCanvasSettings } from '../../../document/edits/prefabs';
import { pause } from '../../../prefab/common/pause';
import { jobsIn, type NamedJob } from '../../../set/files/package-jobs';
import { type Build, type Job, keyOfJob, WAITING } from '../../../set/files/packages';
import { describeError } from '../../../ui/ErrorBoundary';
import { showToast } from '../../state/feedback';
import type { Session } from '../../state/session';
import type { Call } from '../linked-folder/server-client';
import { useServer } from '../linked-folder/server-store';
import { useBuilds } from './builds';
import { useFrameTroubles } from './frame-troubles';

/** Wait this long while code is open, so that half-typed package names are not installed. */
const TYPING_PAUSE_MS = 1500;

const underWay = new Set<string>();

/** The build jobs of the set and its base. */
export const jobsOf = ({ status }: Session): NamedJob[] =>
  jobsIn(status.assets, status.base?.set?.assets);

async function follow(call: Call, root: Session, job: Job, takesStandIn: boolean): Promise<void> {
  const key = keyOfJob(job);
  const mayInstall = (): boolean =>
    root.doc.read.set().canvas.allowsPackages === true &&
    jobsOf(root).some((each) => keyOfJob(each.job) === key);
  const show = (build: Build): void => {
    if (build.state !== 'absent' || useBuilds.getState()[key]?.state !== 'absent')
      useBuilds.setState({ [key]: build });
  };
  const known = await call('packages', { job, mayInstall: false });
  if (known.state !== 'working' && (known.state !== 'absent' || !mayInstall())) return show(known);
  show({ state: 'working', text: WAITING });
  if (root.view.getState().code) await pause(TYPING_PAUSE_MS);
  // Build one job at a time: each keeps a request open, and a browser allows only six.
  await navigator.locks.request('prefab-editor:packages', async () => {
    let build = await call('packages', { job, mayInstall: mayInstall(), takesStandIn });
    for (
      ;
      build.state === 'working';
      build = await call('packages', { job, mayInstall: false, after: build.text })
    )
      show(build);
    if (takesStandIn && build.state === 'ready' && build.text) showToast(build.text);
    show(build);
  });
}

/** A job that has failed is tried again only if the user asks, through `retry`. */
export function requestBuild(
  call: Call,
  root: Session,
  job: Job,
  retry?: 'asWritten' | 'withStandIn',
): void {
  const key = keyOfJob(job);
  const { state } = useBuilds.getState()[key] ?? {};
  if (underWay.has(key) || state === 'ready' || (state === 'failed' && !retry)) return;
  underWay.add(key);
  void follow(call, root, job, retry === 'withStandIn')
    .catch((error: unknown) =>
      useBuilds.setState({ [key]: { state: 'failed', text: describeError(error) } }),
    )
    .finally(() => underWay.delete(key));
}

/** Asks for a job's build, which then appears in `useBuilds`. Only the local server can build. */
export function requestBuildIfServed(root: Session, job: Job): void {
  const { call } = useServer.getState();
  const key = keyOfJob(job);
  if (call) requestBuild(call, root, job);
  else useBuilds.setState({ [key]: useBuilds.getState()[key] ?? { state: 'absent' } });
}

/** Builds every job, so that none needs the registry later. */
export function installPackages(call: Call, root: Session): void {
  // Keep the user's permission out of the undo history, so that an undo cannot silently withdraw it.
  root.doc.change((draft) => setCanvasSettings(draft, { allowsPackages: true }));
  const { waiting } = useFrameTroubles.getState().canvas;
  const isOnScreen = ({ owners }: NamedJob): number =>
    Number(owners.some((name) => waiting.includes(name)));
  for (const { job } of jobsOf(root).sort((a, b) => isOnScreen(b) - isOnScreen(a)))
    requestBuild(call, root, job, 'asWritten');
}
