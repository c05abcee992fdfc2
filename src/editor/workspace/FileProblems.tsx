import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismissFileProblems } from '../../document/edits/prefabs';
import { type FileProblem, placeOfProblem } from '../../prefab/checks/file-problem';
import { RULES } from '../../prefab/checks/problem';
import { countOf } from '../../prefab/names';
import { useDocValue, useSession } from '../session/hooks';
import { useLayout } from '../shell/layout-store';
import { SeverityIcon } from '../widgets/ProblemBadge';

export const useFileProblems = (): readonly FileProblem[] =>
  useDocValue(({ doc }) => doc.read.set().fileProblems);

export const isBlocking = ({ rule }: FileProblem): boolean => RULES[rule] === 'error';

export function FileProblemRows({
  problems,
}: {
  readonly problems: readonly FileProblem[];
}): ReactElement {
  return (
    <>
      {problems.map((problem, index) => (
        <li key={index} className="file-problem">
          <SeverityIcon severity={RULES[problem.rule]} />
          <span className="grow">
            <strong>{placeOfProblem(problem)}</strong>: {problem.message}
          </span>
        </li>
      ))}
    </>
  );
}

export function FileProblemsBanner(): ReactElement | null {
  const session = useSession();
  const count = useFileProblems().filter(isBlocking).length;
  if (count === 0) return null;
  return (
    <div className="banner" role="alert">
      <CircleAlert />
      <span className="grow">
        {countOf(count, 'file')} of this set could not be read. Mend the source and open it again,
        or go on without.
      </span>
      <button
        type="button"
        className="button"
        onClick={() =>
          useLayout.setState({ isDockOpen: true, dockTab: 'problems', showsWholeSet: true })
        }
      >
        Show why
      </button>
      <button
        type="button"
        className="button"
        onClick={() => session.edit('Go on without broken files', dismissFileProblems)}
      >
        Go on without
      </button>
    </div>
  );
}
