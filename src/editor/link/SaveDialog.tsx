import { CircleCheck, FolderSync as FolderIcon } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Id } from '../../document/records';
import { countOf } from '../../prefab/names';
import { describeError } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { useSession } from '../session/hooks';
import { showToast } from '../shell/feedback';
import { EmptyState } from '../widgets/form';
import { Modal } from '../widgets/Modal';
import { DiffView } from './DiffView';
import type { FolderSync } from './folder-sync';
import { useLink } from './link-store';
import { type PlannedSave, planSave } from './plan-save';
import type { Call } from './server-client';

interface SaveDialogProps {
  readonly sync: FolderSync;
  readonly call: Call;
  readonly onClose: () => void;
}

const fateOf = ({ key, isDeleted }: PlannedSave): string =>
  isDeleted ? 'deleted' : key ? 'edited' : 'new';

export function SaveDialog({ sync, call, onClose }: SaveDialogProps): ReactElement {
  const session = useSession();
  const conflictCount = useLink(({ conflicts }) => conflicts.length);
  const [plan, setPlan] = useState<PlannedSave[]>();
  const [failure, setFailure] = useState<string>();
  const [tries, setTries] = useState(0);
  const [shownId, setShownId] = useState<Id>();
  const [ticks, setTicks] = useState<ReadonlyMap<Id, boolean>>(new Map());
  const [isSaving, setSaving] = useState(false);
  useEffect(() => {
    const wish = new AbortController();
    planSave(session, sync, call).then(
      (planned) => !wish.signal.aborted && setPlan(planned),
      (error: unknown) => setFailure(describeError(error)),
    );
    return () => wish.abort();
  }, [session, sync, call, tries, conflictCount]);

  const isChosen = ({ prefabId, obstacle, importers }: PlannedSave): boolean =>
    !obstacle && (ticks.get(prefabId) ?? importers.length === 0);
  const chosen = plan?.filter(isChosen) ?? [];
  const shown = plan?.find(({ prefabId }) => prefabId === shownId) ?? plan?.[0];
  const save = async (): Promise<void> => {
    setSaving(true);
    try {
      const backups = await sync.save(chosen);
      onClose();
      const copies = backups ? ` The files that it replaced are in ${backups}.` : '';
      showToast(`Saved ${countOf(chosen.length, 'prefab')} to the folder.${copies}`);
    } catch (error) {
      setFailure(describeError(error));
      setPlan(undefined);
      setTries(tries + 1);
      setSaving(false);
    }
  };
  const footer = (
    <>
      <span className="grow faint">
        Files that are replaced or deleted are copied to .prefab-editor/backups first.
      </span>
      <button type="button" className="button" onClick={onClose}>
        Cancel
      </button>
      <button
        type="button"
        className="button primary"
        disabled={chosen.length === 0 || isSaving}
        onClick={() => void save()}
      >
        Save {countOf(chosen.length, 'prefab')}
      </button>
    </>
  );
  return (
    <Modal title={`Save to ${sync.folder.name}`} size="wide" onClose={onClose} footer={footer}>
      {failure && <Notice tone="error">{failure}</Notice>}
      {!plan && !failure && <EmptyState icon={FolderIcon} title="Writing the source…" />}
      {plan?.length === 0 && (
        <EmptyState icon={CircleCheck} title="The folder is up to date">
          Prefabs that you edit, add or delete are listed here.
        </EmptyState>
      )}
      {shown && (
        <div className="save-plan">
          <ul aria-label="Prefabs to save">
            {plan?.map((each) => (
              <li key={each.prefabId} className="nav-link" aria-current={each === shown}>
                <input
                  type="checkbox"
                  aria-label={`Save ${each.name}`}
                  checked={isChosen(each)}
                  disabled={each.obstacle !== undefined}
                  onChange={({ target }) =>
                    setTicks(new Map(ticks).set(each.prefabId, target.checked))
                  }
                />
                <button
                  type="button"
                  className="grow truncate"
                  title={each.path}
                  onClick={() => setShownId(each.prefabId)}
                >
                  {each.name}
                </button>
                <span className="chip">{fateOf(each)}</span>
              </li>
            ))}
          </ul>
          <div>
            {shown.obstacle && <Notice tone="error">{shown.obstacle}</Notice>}
            {shown.importers.length > 0 && (
              <Notice tone="warning">
                This file is imported by {shown.importers.join(', ')}. What is written exports only
                the prefab, so those may break. Tick it to save all the same.
              </Notice>
            )}
            {shown.writes.length === 0 && <Notice>Its file already reads like this.</Notice>}
            <DiffView key={shown.prefabId} writes={shown.writes} />
          </div>
        </div>
      )}
    </Modal>
  );
}
