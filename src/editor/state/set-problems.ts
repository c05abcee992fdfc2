import { editAt, withEditsProblems } from '../../document/code-edit';
import type { LiveProblem } from '../../document/live-checks';
import { type FileProblem, findingOfFile } from '../../prefab/checks/file-problem';
import { type Finding, isError, isMuted } from '../../prefab/checks/problem';
import { asObject } from '../../prefab/common/json';
import { type CodeRole, listOf } from '../../set/files/code-files';
import type { Session } from './session';

/** A problem of a prefab, or of the set itself: its files, components, styles and interactions. */
export type Problem = LiveProblem | (Finding & { readonly ofFile?: FileProblem });

export const isOfPrefab = (problem: Problem): problem is LiveProblem => 'recordId' in problem;

function problemsOfFiles({ doc, status }: Session): Problem[] {
  const { fileProblems, mutedRules, code } = doc.read.set();
  const ofFiles = withEditsProblems(fileProblems, code).map((ofFile) => ({
    ...findingOfFile(ofFile),
    ofFile,
  }));
  return [...ofFiles, ...status.assetProblems].filter((each) => !isMuted(each, mutedRules));
}

/** Errors first. */
export function problemsOfSet(session: Session): Problem[] {
  const ofPrefabs = session.doc.read.set().children.flatMap((id) => session.checks.problemsOf(id));
  return [...problemsOfFiles(session), ...ofPrefabs].sort((a, b) =>
    a.severity.localeCompare(b.severity),
  );
}

/** Shown with every prefab: a problem that stops the build, garbles text, or comes from a code edit here. */
function concernsEveryPrefab({ doc }: Session, problem: Problem): boolean {
  const isEdited =
    'ofFile' in problem && editAt(doc.read.set().code, problem.ofFile?.file ?? '') !== undefined;
  return (
    problem.rule === 'refused-file' || problem.rule === 'not-utf8' || (isEdited && isError(problem))
  );
}

/** `scope` is `set`, a prefab's id, or anything else for the open prefab. Only the root session uses it. */
export function problemsInScope(session: Session, scope: string): readonly Problem[] {
  const { doc, checks, root, view } = session;
  const isRoot = session === root;
  if (isRoot && scope === 'set') return problemsOfSet(session);
  const id = isRoot && doc.read.find(scope) ? scope : view.getState().prefabId;
  const own = id !== undefined && doc.read.find(id) ? checks.problemsOf(id) : [];
  return isRoot
    ? [
        ...problemsOfFiles(session).filter((problem) => concernsEveryPrefab(session, problem)),
        ...own,
      ]
    : own;
}

/** The problems of one component or global interaction. */
export const problemsOfPart = ({ status }: Session, role: CodeRole, name: string): Finding[] =>
  status.assetProblems.filter(
    ({ path: [list, index] }) =>
      list === listOf(role) && asObject(status.assets[listOf(role)]?.[Number(index)]).name === name,
  );
