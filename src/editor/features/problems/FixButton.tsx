import { Wand2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSession } from '../../state/hooks';
import { isOfPrefab, type Problem } from '../../state/set-problems';
import { fixProblems } from './problem-actions';

interface FixButtonProps {
  readonly problem: Problem;
  /** All problems with the same cause, including this one. */
  readonly alike?: readonly Problem[];
}

export function FixButton({ problem, alike = [problem] }: FixButtonProps): ReactElement | null {
  const session = useSession();
  if (!problem.fix || !isOfPrefab(problem) || session.isResult) return null;
  return (
    <button
      type="button"
      className="button small fix"
      onClick={() => fixProblems(session, alike.filter(isOfPrefab))}
    >
      <Wand2 />
      <span className="truncate">{problem.fix.label}</span>
    </button>
  );
}
