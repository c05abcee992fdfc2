import type { ReactElement } from 'react';
import type { Finding } from '../../prefab/checks/problem';
import { Notice } from '../../ui/Notice';

const MOST_SHOWN = 3;

export function ProblemNotices({
  problems,
}: {
  readonly problems: readonly Finding[];
}): ReactElement | null {
  if (problems.length === 0) return null;
  return (
    <div className="stack problem-notices">
      {problems.slice(0, MOST_SHOWN).map(({ severity, message }, index) => (
        <Notice key={index} tone={severity}>
          {message}
        </Notice>
      ))}
      {problems.length > MOST_SHOWN && (
        <p className="hint">And {problems.length - MOST_SHOWN} more under Problems.</p>
      )}
    </div>
  );
}
