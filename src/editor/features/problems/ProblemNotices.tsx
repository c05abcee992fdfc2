import type { ReactElement } from 'react';
import type { LiveProblem } from '../../../document/live-checks';
import type { Path } from '../../../prefab/common/json';
import { Notice } from '../../../ui/Notice';
import { FixButton } from './FixButton';

const MAX_SHOWN = 3;

export const problemsAt = (problems: readonly LiveProblem[], path: Path): LiveProblem[] =>
  problems.filter((problem) => path.every((key, depth) => problem.path[depth] === key));

export function ProblemNotices({
  problems,
}: {
  readonly problems: readonly LiveProblem[];
}): ReactElement | null {
  if (problems.length === 0) return null;
  return (
    <div className="stack problem-notices">
      {problems.slice(0, MAX_SHOWN).map((problem, index) => (
        <Notice key={index} tone={problem.severity}>
          <p>{problem.message}</p>
          <FixButton problem={problem} />
        </Notice>
      ))}
      {problems.length > MAX_SHOWN && (
        <p className="hint">And {problems.length - MAX_SHOWN} more under Problems.</p>
      )}
    </div>
  );
}
