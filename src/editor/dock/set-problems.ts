import type { LiveProblem } from '../../document/live-checks';
import { findingOfFile } from '../../prefab/checks/file-problem';
import { type Finding, isMuted } from '../../prefab/checks/problem';
import type { Session } from '../session/session';
import type { Cause } from '../source/causes';

/** A problem of a prefab, or of the set itself: its files, components, styles and interactions. */
export type Problem = LiveProblem | Finding;

export const isOfPrefab = (problem: Problem): problem is LiveProblem => 'recordId' in problem;

/** Errors first. */
export function problemsOfSet(session: Session): Problem[] {
  const { fileProblems, mutedRules, children } = session.doc.read.set();
  const own = [...fileProblems.map(findingOfFile), ...session.assetProblems].filter(
    (each) => !isMuted(each, mutedRules),
  );
  return [...own, ...children.flatMap((id) => session.checks.problemsOf(id))].sort((a, b) =>
    a.severity.localeCompare(b.severity),
  );
}

/** Gives for a problem all those that come from the same place in the source, and have the same fix. */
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
