import { type NamedJob } from '../../../set/files/package-jobs';
import { requestBuildIfServed } from './request-build';
import { type ReactElement, useEffect } from 'react';
import { setCanvasSettings } from '../../../document/edits/prefabs';
import { type Job, keyOfJob, packageTitle } from '../../../set/files/packages';
import { useSession, useSetValue } from '../../state/hooks';
import { Modal } from '../../widgets/Modal';
import { useServer } from '../linked-folder/server-store';
import { useBuilds } from './builds';
import { PageFileList } from './PageFileList';
import { installPackages, jobsOf } from './request-build';
import { RetryButton } from './RetryButton';

const STATES = {
  absent: 'Not installed',
  working: 'Installing…',
  ready: 'Installed',
};

const titleOf = (job: Job): string =>
  'entry' in job ? `Built from ${job.entry.path}` : job.packages.map(packageTitle).join(', ');

function JobRow({ job, owners }: NamedJob): ReactElement {
  const { root } = useSession();
  const key = keyOfJob(job);
  const build = useBuilds((builds) => builds[key]);
  const isUnknown = build === undefined;
  useEffect(() => {
    if (isUnknown) requestBuildIfServed(root, job);
  }, [root, job, isUnknown]);
  return (
    <li aria-busy={isUnknown || build.state === 'working'}>
      <div className="grow">
        <strong>{owners.join(', ')}</strong>
        <p className={build?.state === 'failed' ? 'failure' : 'faint'}>
          {(build && 'text' in build && build.text) || titleOf(job)}
        </p>
      </div>
      {build?.state === 'failed' ? (
        <RetryButton job={job} build={build} />
      ) : (
        build && <span className="chip">{STATES[build.state]}</span>
      )}
    </li>
  );
}

export function PackagesDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const { root } = useSession();
  const call = useServer((server) => server.call);
  const isAllowed = useSetValue(({ canvas }) => canvas.allowsPackages);
  const jobs = jobsOf(root);
  const isDue = useBuilds((builds) =>
    jobs.some(({ job }) => builds[keyOfJob(job)]?.state === 'absent'),
  );
  const footer = (
    <>
      {call && isAllowed && (
        <button
          type="button"
          className="button quiet"
          onClick={() =>
            root.doc.change((draft) => setCanvasSettings(draft, { allowsPackages: undefined }))
          }
        >
          Ask before installing more
        </button>
      )}
      <span className="grow" />
      <button type="button" className="button" onClick={onClose}>
        Close
      </button>
      {call && isDue && (
        <button
          type="button"
          className="button primary"
          onClick={() => installPackages(call, root)}
        >
          Install for this set
        </button>
      )}
    </>
  );
  return (
    <Modal title="Packages and scripts" size="medium" onClose={onClose} footer={footer}>
      <section className="stack parts" aria-label="Packages">
        <h3>npm packages</h3>
        <p className="hint">
          {jobs.length === 0
            ? 'No component lists any under dependencies, and there is no bundle to build from src/index.js.'
            : call
              ? 'Your own npm installs these, and those that the set lists later, into a cache. No install script runs. The packages run only in the canvas’s sandbox, and work offline from then on.'
              : 'Here, a component’s packages load from the module service once network access is on. To install them, and to build a set’s bundle, start the editor with prefab-editor.'}
        </p>
        {jobs.length > 0 && (
          <ul className="part-list">
            {jobs.map((each) => (
              <JobRow key={each.owners.join()} {...each} />
            ))}
          </ul>
        )}
      </section>
      <PageFileList />
    </Modal>
  );
}
