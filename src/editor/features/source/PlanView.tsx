import { type ReactElement, useMemo } from 'react';
import type { Outcome, Plan } from '../../../set/patch/protocol';
import { Notice } from '../../../ui/Notice';
import { DiffView } from './DiffView';

interface PlanViewProps {
  readonly plan: Plan | undefined;
  /** The outcome for the selected prefab. Absent if that prefab is not in the plan. */
  readonly outcome: Outcome | undefined;
  readonly obstacle: string | undefined;
  readonly isTicked: boolean;
  readonly onRewrite: () => void;
}

/** What saving does for one prefab, or why it cannot. */
export function PlanView({
  plan,
  outcome,
  obstacle,
  isTicked,
  onRewrite,
}: PlanViewProps): ReactElement {
  const writes = useMemo(() => {
    const isOfOther = (path: string): boolean =>
      plan?.outcomes.some(({ files }) => files.includes(path)) ?? false;
    // Also show writes that belong to no prefab, such as deleting a file that nothing imports any more.
    return (
      (outcome &&
        plan?.writes.filter(({ path }) => outcome.files.includes(path) || !isOfOther(path))) ??
      []
    );
  }, [plan, outcome]);
  return (
    <div className="plan-view">
      {obstacle !== undefined && (
        <Notice tone="error">
          <p>{obstacle}</p>
          {outcome?.canRewrite && (
            <>
              <p>
                Its file can be written anew instead, without its comments and helpers. You see that
                diff before anything is written.
              </p>
              <button type="button" className="button small" onClick={onRewrite}>
                Write the file anew
              </button>
            </>
          )}
        </Notice>
      )}
      {obstacle === undefined && outcome?.rewriteReason !== undefined && (
        <Notice tone="warning">
          {outcome.rewriteReason} Its file is written anew, as you chose.
        </Notice>
      )}
      {outcome?.warnings.slice(0, 3).map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {obstacle === undefined &&
        (writes.length > 0 ? (
          <DiffView key={outcome?.id} writes={writes} />
        ) : (
          <p className="plan-waiting faint" role="status">
            {!isTicked
              ? 'Left out. Its changes stay in the editor.'
              : outcome
                ? 'Its source already reads like this.'
                : 'Finding the lines to change…'}
          </p>
        ))}
    </div>
  );
}
