import { Share2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Id } from '../../../document/records';
import { prefabOf } from '../../../document/tree';
import type { FieldChange } from '../../../prefab/changes/field-changes';
import { canonicalText } from '../../../prefab/changes/sameness';
import { countOf } from '../../../prefab/common/names';
import { showToast } from '../../state/feedback';
import type { Baseline } from './baseline';
import { applyEverywhere, pendingFor, type AffectedRecord, recordsAffectedBy } from './everywhere';
import type { WorkingCopy } from './working-copy';

interface SharedChangeProps {
  readonly workingCopy: WorkingCopy;
  readonly baseline: Baseline;
  readonly recordId: Id;
  readonly changes: readonly FieldChange[];
}

/** Asking runs the whole set, so it waits until typing pauses. */
const ASK_AFTER_MS = 300;

/** Offers to extend an edit, which at first changes only this node, to all nodes from the same definition. */
export function SharedChange({
  workingCopy,
  baseline,
  recordId,
  changes,
}: SharedChangeProps): ReactElement | undefined {
  const { session } = workingCopy;
  const question = `${workingCopy.version} ${canonicalText(changes)}`;
  const [answer, setAnswer] = useState<{ question: string; reached: AffectedRecord[] }>();
  const isAnswered = answer?.question === question;
  useEffect(() => {
    if (isAnswered) return;
    const controller = new AbortController();
    const ask = (): void =>
      void recordsAffectedBy(workingCopy, baseline, recordId, changes, controller.signal).then(
        (reached) => !controller.signal.aborted && setAnswer({ question, reached }),
        // On failure, the change stays on this node only. Saving it will report what is wrong.
        () => undefined,
      );
    const timer = setTimeout(ask, ASK_AFTER_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [workingCopy, baseline, recordId, changes, question, isAnswered]);

  const { read } = session.doc;
  const reached = answer?.reached.filter((each) => read.find(each.recordId)) ?? [];
  if (reached.length === 0) return undefined;
  const isPending = reached.some(
    (each) => pendingFor(each, read.content(each.recordId).fields).length > 0,
  );
  const noun = read.content(recordId).kind === 'node' ? 'node' : 'prefab';
  const prefabs = new Set(
    [recordId, ...reached.map((each) => each.recordId)].map((id) => prefabOf(read, id).id),
  );
  const all =
    countOf(reached.length + 1, noun) +
    (noun === 'node' && prefabs.size > 1 ? ` in ${prefabs.size} prefabs` : '');
  const changeAll = (): void => {
    session.edit('Change everywhere', (draft) => applyEverywhere(draft, reached));
    showToast(`Changed ${all}. One undo takes it back.`);
  };
  return (
    <div className="shared-change" role="status">
      <Share2 />
      <p className="grow">
        {isPending
          ? `Changed here only. ${all} get this from one definition.`
          : `Changed everywhere: ${all}.`}
      </p>
      {isPending && (
        <button type="button" className="button small" disabled={!isAnswered} onClick={changeAll}>
          Change everywhere
        </button>
      )}
    </div>
  );
}
