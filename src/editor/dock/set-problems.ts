import type { LiveProblem } from '../../document/live-checks';
import { findingOfFile } from '../../prefab/checks/file-problem';
import { type Finding, isMuted } from '../../prefab/checks/problem';
import type { Session } from '../session/session';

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
