import { CircleCheck, FileDiff } from 'lucide-react';
import { Fragment, type ReactElement, useEffect, useState } from 'react';
import type { Edit } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { patchFile } from '../../../set/files/patch-file';
import { safeFileName } from '../../../set/files/paths';
import { rootOf } from '../../../set/files/set-source';
import type { Outcome } from '../../../set/patch/protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { showToast } from '../../state/feedback';
import { testPageIn } from '../../state/mode';
import { backToDesign, currentMode } from '../../state/mode-store';
import { downloadFile } from '../../widgets/download';
import { EmptyState } from '../../widgets/form';
import { Modal } from '../../widgets/Modal';
import { ChangeRows } from './ChangeRows';
import { DiffView } from './DiffView';
import type { FileChange } from './file-changes';
import { FileRow } from './FileRow';
import { PlanView } from './PlanView';
import type { PrefabChanges } from './prefab-changes';
import { describeSaved } from './describe-saved';
import { publishWorkingCopy, useSource } from './source-store';
import { type Choices, whyPrefabCannotBeSaved, usePlan } from './use-plan';
import type { Saving, WorkingCopy } from './working-copy';

interface ChangesDialogProps {
  readonly workingCopy: WorkingCopy;
  readonly onClose: () => void;
}

/** With more prefabs than this, only the selected one has its changes listed. */
const MAX_OPEN = 6;

const headingOf = (file: FileChange | undefined): string | undefined =>
  file && (file.code ? 'Code' : 'Shared through Git');

const toggled = (ids: ReadonlySet<Id>, id: Id, isIn: boolean): Set<Id> =>
  new Set(isIn ? [...ids, id] : [...ids].filter((other) => other !== id));

export function ChangesDialog({ workingCopy, onClose }: ChangesDialogProps): ReactElement {
  const { session, isInFolder } = workingCopy;
  const [choices, setChoices] = useState<Choices>({
    unticked: new Set(),
    rewritten: new Set(),
    leftOut: new Set(),
  });
  const {
    prefabs,
    plan,
    isProved,
    isListed,
    failure: planFailure,
    planAgain,
  } = usePlan(workingCopy, choices);
  const [shownId, setShownId] = useState(
    // Show code that cannot be saved first, or the user might save its option without noticing that.
    () =>
      workingCopy.unsavedFiles().find(({ code, obstacle }) => code?.problems && obstacle)?.write
        .path ?? session.view.getState().prefabId,
  );
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [downloaded, setDownloaded] = useState(workingCopy.downloaded);
  const [revertedAt, setRevertedAt] = useState<number>();

  const patchName = `${safeFileName(session.doc.read.set().name)}.patch`;
  const files = useSource(({ unsavedFiles }) => unsavedFiles);

  const shownFile =
    files.find(({ write }) => write.path === shownId) ??
    (prefabs?.length === 0 ? files[0] : undefined);
  const shown = shownFile
    ? undefined
    : (prefabs?.find(({ prefabId }) => prefabId === shownId) ?? prefabs?.[0]);
  const isTicked = ({ prefabId }: PrefabChanges): boolean => !choices.unticked.has(prefabId);
  const outcomeOf = (prefab: PrefabChanges): Outcome | undefined =>
    isTicked(prefab) ? plan?.outcomes.find(({ id }) => id === prefab.prefabId) : undefined;
  const whyNot = (prefab: PrefabChanges): string | undefined =>
    whyPrefabCannotBeSaved(workingCopy, prefab, choices) ?? outcomeOf(prefab)?.obstacle;
  const count = prefabs?.filter((each) => isTicked(each) && whyNot(each) === undefined).length ?? 0;
  const whyNotFile = ({ obstacle, prefabId }: FileChange): string | undefined =>
    obstacle ??
    (prefabs?.some(
      (each) => each.prefabId === prefabId && (!isTicked(each) || whyNot(each) !== undefined),
    )
      ? 'A design is saved together with its prefab.'
      : undefined);
  const savedFiles = files.filter(
    (each) => !choices.leftOut.has(each.write.path) && whyNotFile(each) === undefined,
  );
  const ready =
    isProved && plan && !isBusy && count + savedFiles.length > 0
      ? { plan, files: savedFiles }
      : undefined;

  // Refresh the list of changes now, since it normally follows an edit only after a delay.
  useEffect(() => publishWorkingCopy(workingCopy), [workingCopy]);

  const revert = (label: string, edit: Edit<void>): void => {
    if (!testPageIn(currentMode())) backToDesign();
    session.edit(label, edit);
    setRevertedAt(session.status.editCount);
    publishWorkingCopy(workingCopy);
  };
  const undoRevert = (): void => {
    session.history.undo();
    publishWorkingCopy(workingCopy);
  };
  const commit = async (saving: Saving): Promise<void> => {
    setBusy(true);
    try {
      showToast(await workingCopy.save(saving));
      // Stay open if there are edits made since the patch was downloaded, which need another patch.
      if (
        isInFolder ||
        workingCopy.trackedFiles.unsaved().length + workingCopy.unsavedFiles().length === 0
      )
        return onClose();
      setDownloaded(undefined);
    } catch (error) {
      setFailure(describeError(error));
    }
    planAgain();
    setBusy(false);
  };
  const download = (saving: Saving): void => {
    const writes = [...saving.plan.writes, ...saving.files.map(({ write }) => write)];
    downloadFile(
      patchName,
      new Blob([patchFile(writes, rootOf(saving.plan.source))], { type: 'text/x-diff' }),
    );
    workingCopy.noteDownload(saving);
    setDownloaded(saving);
  };

  const footer = (
    <>
      <button
        type="button"
        className="button"
        disabled={!isListed || (!prefabs?.some((each) => each.revert) && files.length === 0)}
        onClick={() =>
          revert('Revert all changes', (draft) => {
            for (const each of prefabs ?? []) each.revert?.(draft);
            for (const each of files) each.revert(draft);
          })
        }
      >
        Revert all
      </button>
      {revertedAt === session.status.editCount && (
        <button type="button" className="button quiet" onClick={undoRevert}>
          Undo the revert
        </button>
      )}
      <span className="grow faint plan-status" role="status">
        {count > 0 &&
          !planFailure &&
          (isProved
            ? `Checked: the new source gives ${count === 1 ? 'the prefab' : `all ${count} prefabs`} exactly.`
            : 'Running the changed source…')}
      </span>
      <button type="button" className="button" onClick={onClose}>
        Close
      </button>
      <button
        type="button"
        className="button primary"
        disabled={!ready}
        onClick={() => ready && void (isInFolder ? commit(ready) : download(ready))}
      >
        {isInFolder
          ? shown || savedFiles.length > 0 || files.length === 0
            ? `Save ${describeSaved(count, savedFiles)}`
            : 'Save'
          : 'Download patch'}
      </button>
    </>
  );
  return (
    <Modal
      title={`Changes to ${session.doc.read.set().name}`}
      size="wide"
      onClose={onClose}
      footer={footer}
    >
      {(planFailure ?? failure) && <Notice tone="error">{planFailure ?? failure}</Notice>}
      {downloaded && (
        <Notice>
          <div className="row">
            <p className="grow">
              You have downloaded a patch. In your set’s folder, run{' '}
              <code>git apply {patchName}</code>. Then mark it as applied, so that the next patch
              has only what you have changed since.
            </p>
            <button
              type="button"
              className="button small"
              disabled={isBusy}
              onClick={() => void commit(downloaded)}
            >
              Mark as applied
            </button>
          </div>
        </Notice>
      )}
      {!prefabs && !planFailure && <EmptyState icon={FileDiff} title="Reading the source…" />}
      {prefabs?.length === 0 && files.length === 0 && (
        <EmptyState
          icon={CircleCheck}
          title={isInFolder ? 'The folder is up to date' : 'Nothing differs from the source'}
        >
          Prefabs and code that you edit, add or delete are listed here.
        </EmptyState>
      )}
      {(shown ?? shownFile) && (
        <div className="save-plan">
          <ul aria-label="Changed prefabs">
            {prefabs?.map((each) => (
              <ChangeRows
                key={each.prefabId}
                prefab={each}
                isShown={each === shown}
                isOpen={each === shown || prefabs.length <= MAX_OPEN}
                isTicked={isTicked(each)}
                isBlocked={whyNot(each) !== undefined}
                onTick={(isOn) =>
                  setChoices({
                    ...choices,
                    unticked: toggled(choices.unticked, each.prefabId, !isOn),
                  })
                }
                onShow={() => setShownId(each.prefabId)}
                onGoTo={(recordId) => {
                  backToDesign();
                  session.select(recordId);
                  onClose();
                }}
                onRevert={isListed ? (edit) => revert(`Revert in ${each.name}`, edit) : undefined}
              />
            ))}
            {files.map((each, index) => (
              <Fragment key={each.write.path}>
                {headingOf(each) !== headingOf(files[index - 1]) && (
                  <li className="group-heading">{headingOf(each)}</li>
                )}
                <FileRow
                  change={each}
                  isShown={each === shownFile}
                  isTicked={!choices.leftOut.has(each.write.path)}
                  isBlocked={whyNotFile(each) !== undefined}
                  onTick={(isOn) =>
                    setChoices({
                      ...choices,
                      leftOut: toggled(choices.leftOut, each.write.path, !isOn),
                    })
                  }
                  onShow={() => setShownId(each.write.path)}
                  onRevert={() => revert(`Revert ${each.title}`, each.revert)}
                />
              </Fragment>
            ))}
          </ul>
          {shownFile && (
            <div className="plan-view">
              {whyNotFile(shownFile) === undefined ? (
                <DiffView key={shownFile.write.path} writes={[shownFile.write]} />
              ) : (
                <Notice tone="error">{whyNotFile(shownFile)}</Notice>
              )}
            </div>
          )}
          {shown && (
            <PlanView
              plan={plan}
              outcome={outcomeOf(shown)}
              obstacle={whyNot(shown)}
              isTicked={isTicked(shown)}
              onRewrite={() =>
                setChoices({
                  ...choices,
                  rewritten: toggled(choices.rewritten, shown.prefabId, true),
                })
              }
            />
          )}{' '}
        </div>
      )}{' '}
    </Modal>
  );
}
