import { Wand2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSession } from '../session/hooks';
import { mend } from './mending';
import { isOfPrefab, type Problem } from './set-problems';

export function MendButton({ problem }: { readonly problem: Problem }): ReactElement | null {
  const session = useSession();
  if (!problem.fix || !isOfPrefab(problem) || session.isResult) return null;
  return (
    <button type="button" className="button small mend" onClick={() => mend(session, [problem])}>
      <Wand2 />
      <span className="truncate">{problem.fix.label}</span>
    </button>
  );
}
