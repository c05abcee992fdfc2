import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { isError } from '../../../prefab/checks/problem';
import { useDocValue, useSession, useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { problemsInScope } from '../../state/set-problems';
import { countProblems, SeverityIcon } from '../../widgets/ProblemBadge';

/** The title of the Problems tab. It counts the problems that the panel lists. */
export function ProblemsLabel(): ReactElement {
  const session = useSession();
  const scope = useLayout(({ problemScope }) => problemScope);
  useView(({ prefabId }) => prefabId);
  const count = useDocValue(() => countProblems(problemsInScope(session, scope)));
  return (
    <>
      {count === '' ? (
        <CircleCheck className="severity-fine" />
      ) : (
        <SeverityIcon
          severity={problemsInScope(session, scope).some(isError) ? 'error' : 'warning'}
        />
      )}
      Problems
      <span className="faint">{count || 'none'}</span>
    </>
  );
}
