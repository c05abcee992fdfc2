import { useEffect, useState } from 'react';
import type { LiveProblem } from '../../../document/live-checks';
import { useSession } from '../../state/hooks';
import { type Cause, causesOf } from './causes';
import { useSource } from './source-store';

const keyOf = ({ recordId, rule, path }: LiveProblem): string =>
  JSON.stringify([recordId, rule, path]);

/** Gives where in the source a problem comes from, once that is known. `problemsNow` must be stable. */
export function useCauses(
  problemsNow: () => readonly LiveProblem[],
): (problem: LiveProblem) => Cause | undefined {
  const session = useSession();
  const { workingCopy, unsaved } = useSource();
  const [causes, setCauses] = useState<ReadonlyMap<string, Cause | undefined>>();
  useEffect(() => {
    if (workingCopy?.session !== session) return;
    const controller = new AbortController();
    const problems = problemsNow();
    causesOf(workingCopy, problems, controller.signal)
      .then((found) =>
        setCauses(new Map(problems.map((problem, index) => [keyOf(problem), found[index]]))),
      )
      // On failure, the problems are listed ungrouped, as for a set without source.
      .catch(() => undefined);
    return () => controller.abort();
  }, [workingCopy, session, unsaved, problemsNow]);
  return (problem) => (workingCopy ? causes?.get(keyOf(problem)) : undefined);
}
