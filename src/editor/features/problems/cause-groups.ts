import type { LiveProblem } from '../../../document/live-checks';
import { isOfPrefab, type Problem } from '../../state/set-problems';
import type { Cause } from '../source/causes';

/** Returns a function from a problem to all problems with the same rule, place in the source and fix. */
export function groupedByCause(
  problems: readonly Problem[],
  causeOf: (problem: LiveProblem) => Cause | undefined,
): (problem: Problem) => readonly Problem[] {
  const byCause = new Map<string, Problem[]>();
  const groups = new Map<Problem, Problem[]>();
  for (const problem of problems) {
    const cause = isOfPrefab(problem) && causeOf(problem);
    const key =
      cause && JSON.stringify([problem.rule, cause.file, cause.offset, problem.fix?.label]);
    const group = (key && byCause.get(key)) || [];
    if (key) byCause.set(key, group);
    group.push(problem);
    groups.set(problem, group);
  }
  return (problem) => groups.get(problem) ?? [problem];
}

export function firstOfEach(
  problems: readonly Problem[],
  groupOf: (problem: Problem) => object,
): Problem[] {
  const seen = new Set<object>();
  return problems.filter((problem) => !seen.has(groupOf(problem)) && seen.add(groupOf(problem)));
}
