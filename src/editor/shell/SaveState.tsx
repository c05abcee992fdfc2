import { CircleAlert, CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSource } from '../features/source/source-store';
import { downloadWorkspace } from '../features/workspace/download-workspace';
import { EVICTION_NOTE, usePersistence } from '../features/workspace/persistence';
import { saveOpenSetAsCopy, switchToSet, useWorkspace } from '../features/workspace/workspace';

export function SaveIndicator(): ReactElement {
  const { state } = useWorkspace(({ saveStatus }) => saveStatus);
  // Beside a count of changes, “Saved” would read as saved into the source.
  const saved = useSource(({ unsaved, unsavedFiles }) =>
    unsaved.length + unsavedFiles.length > 0 ? 'Draft kept' : 'Saved',
  );
  const { mayBeEvicted } = usePersistence();
  if (state === 'saved' || state === 'saving') {
    return (
      <span
        className="save-state"
        title={`Every edit is kept in this browser.${mayBeEvicted ? ` ${EVICTION_NOTE}` : ''}`}
      >
        {state === 'saved' ? <CircleCheck /> : <CircleDashed />}
        {state === 'saved' ? saved : 'Saving'}
      </span>
    );
  }
  return (
    <span className="save-state failed">
      <CircleAlert />
      Not saved
    </span>
  );
}

export function SaveBanner(): ReactElement | null {
  const status = useWorkspace(({ saveStatus }) => saveStatus);
  const open = useWorkspace((workspace) => workspace.open);
  if (!open || (status.state !== 'outdated' && status.state !== 'failed')) return null;
  return (
    <div className="banner" role="alert">
      <CircleAlert />
      {status.state === 'failed' ? (
        <>
          <span className="grow">
            Your changes are not being saved: {status.cause}. Download them to keep them.
          </span>
          <button
            type="button"
            className="button"
            onClick={() => void (open.autosave?.flush() ?? saveOpenSetAsCopy())}
          >
            Try again
          </button>
          <button type="button" className="button" onClick={() => void downloadWorkspace()}>
            Download a workspace file
          </button>
        </>
      ) : (
        <>
          <span className="grow">
            Another tab has changed this set, so this tab no longer saves to it.
          </span>
          <button type="button" className="button" onClick={() => void saveOpenSetAsCopy()}>
            Keep mine as a copy
          </button>
          <button
            type="button"
            className="button"
            onClick={() =>
              void switchToSet({ id: open.id, name: open.session.doc.read.set().name })
            }
          >
            Load the other tab’s version
          </button>
        </>
      )}
    </div>
  );
}
