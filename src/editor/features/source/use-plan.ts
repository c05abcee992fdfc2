import { useEffect, useState } from 'react';
import type { Id } from '../../../document/records';
import { nodeIdsIn } from '../../../document/tree';
import { isError } from '../../../prefab/checks/problem';
import type { Target } from '../../../set/patch/protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { currentEntry } from '../../state/current-entries';
import { unsavedNewComponentOf } from './file-changes';
import { type PrefabChanges, unsavedChanges } from './prefab-changes';
import { useSource } from './source-store';
import type { Unsaved } from './tracked-files';
import type { ProvedPlan, WorkingCopy } from './working-copy';

/** What the user has decided in the dialog. */
export interface Choices {
  readonly unticked: ReadonlySet<Id>;
  readonly rewritten: ReadonlySet<Id>;
  /** The paths of the files that are unticked. */
  readonly leftOut: ReadonlySet<string>;
}

interface Planning {
  readonly prefabs?: readonly PrefabChanges[];
  readonly plan?: ProvedPlan;
  /** Whether the plan is up to date with the set, and has passed the proof of the whole set. */
  readonly isProved?: boolean;
  /** Whether `prefabs` is up to date with the set. */
  readonly isListed?: boolean;
  readonly failure?: string;
}

export function whyPrefabCannotBeSaved(
  workingCopy: WorkingCopy,
  { prefabId, isDeleted }: Unsaved,
  { leftOut }: Choices,
): string | undefined {
  const component = unsavedNewComponentOf(workingCopy.session, prefabId, leftOut);
  const hasErrors =
    !isDeleted &&
    workingCopy.session.doc.read.find(prefabId) &&
    workingCopy.session.checks.problemsOf(prefabId).some(isError);
  return (
    workingCopy.whyCannotSave(prefabId) ??
    (component && `It is saved together with the code of ${component}, which is new.`) ??
    (hasErrors
      ? 'It has errors, so the vendor’s build would refuse it. Fix them first.'
      : undefined)
  );
}

function targetOf(
  workingCopy: WorkingCopy,
  { prefabId: id, key: path, isDeleted }: Unsaved,
  mayRewrite: boolean,
): Target {
  const { doc } = workingCopy.session;
  if (isDeleted) return { id, path };
  return {
    id,
    path,
    mayRewrite,
    entry: currentEntry(doc, id),
    nodeIds: nodeIdsIn(doc, id),
    sourceNodeIds: workingCopy.trackedFiles.of(id)?.nodeIds,
  };
}

/** The diff shows as soon as its own files are proved. Saving waits for the proof of the whole set. */
export function usePlan(
  workingCopy: WorkingCopy,
  choices: Choices,
): Planning & { readonly planAgain: () => void } {
  const [planning, setPlanning] = useState<Planning & { readonly of?: object }>({});
  // All that a plan depends on, as one text, so that a new but equal `unsaved` list does not restart planning.
  const state = useSource(() =>
    JSON.stringify([
      workingCopy.version,
      workingCopy.session.status.editCount,
      workingCopy.trackedFiles
        .unsaved()
        .map((each) => [each.prefabId, workingCopy.whyCannotSave(each.prefabId)]),
    ]),
  );
  const [inputs, setInputs] = useState({ state, choices });
  if (inputs.state !== state || inputs.choices !== choices) setInputs({ state, choices });
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const show = (more: Planning): void => {
      signal.throwIfAborted();
      setPlanning((known) => ({
        ...known,
        isProved: false,
        failure: undefined,
        ...more,
        of: inputs,
      }));
    };
    const work = async (): Promise<void> => {
      const prefabs = await unsavedChanges(workingCopy);
      show({ prefabs });
      const targets = prefabs
        .filter(
          (each) =>
            !inputs.choices.unticked.has(each.prefabId) &&
            whyPrefabCannotBeSaved(workingCopy, each, inputs.choices) === undefined,
        )
        .map((each) => targetOf(workingCopy, each, inputs.choices.rewritten.has(each.prefabId)));
      const request = { targets, updatesCopies: true };
      show({ plan: await workingCopy.plan({ ...request, isPreview: true }, signal) });
      show({ plan: await workingCopy.plan(request, signal), isProved: true });
    };
    work().catch((error: unknown) => !signal.aborted && show({ failure: describeError(error) }));
    return () => controller.abort();
  }, [workingCopy, inputs]);
  const isListed = planning.of === inputs;
  return {
    ...planning,
    isListed,
    isProved: isListed && planning.isProved,
    planAgain: () => setInputs({ state, choices }),
  };
}
