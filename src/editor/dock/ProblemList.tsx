import type { ReactElement } from 'react';
import type { LiveProblem } from '../../document/live-checks';
import { isWiringList } from '../../prefab/checks/prefab';
import { prefabName } from '../../prefab/fields';
import { useSession } from '../session/hooks';
import type { Session } from '../session/session';
import { SeverityIcon } from '../widgets/ProblemBadge';
import type { FileProblem } from '../../prefab/checks/file-problem';
import { FileProblemRows } from '../workspace/FileProblems';

/** Selects what a problem is about, in the view where it can be mended. */
export function goToProblem(
  session: Session,
  { recordId, prefabId, path: [key, ...rest] }: LiveProblem,
): void {
  if (recordId === prefabId) {
    session.view.setState({
      prefabTab: isWiringList(key) ? 'wiring' : key === 'beforeCreate' ? 'popup' : 'settings',
    });
  } else if (key !== undefined) {
    session.view.setState({ nodeTab: key === 'style' ? 'values' : 'definition' });
  }
  session.select(recordId, key === undefined ? undefined : [key, ...rest]);
}

const MOST_SHOWN = 300;

interface ProblemListProps {
  readonly problems: readonly LiveProblem[];
  readonly fileProblems: readonly FileProblem[];
  readonly namesPrefab: boolean;
  readonly onPick: (problem: LiveProblem) => void;
}

export function ProblemList({
  problems,
  fileProblems,
  namesPrefab,
  onPick,
}: ProblemListProps): ReactElement {
  const { read } = useSession().doc;
  return (
    <ul className="problem-list" aria-label="Problems">
      <FileProblemRows problems={fileProblems} />
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <li key={index}>
          <button type="button" onClick={() => onPick(problem)}>
            <SeverityIcon severity={problem.severity} />
            <span className="grow">{problem.message}</span>
            {namesPrefab && (
              <span className="chip truncate">
                {prefabName(read.prefab(problem.prefabId).fields)}
              </span>
            )}
          </button>
        </li>
      ))}
      {problems.length > MOST_SHOWN && (
        <li className="footnote">And {problems.length - MOST_SHOWN} more.</li>
      )}
    </ul>
  );
}
