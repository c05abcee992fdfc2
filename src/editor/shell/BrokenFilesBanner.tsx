import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismissFileProblems } from '../../document/edits/prefabs';
import { countOf } from '../../prefab/common/names';
import { useServer } from '../features/linked-folder/server-store';
import { useDocValue, useSession } from '../state/hooks';
import { showProblemsOfSet } from '../state/layout-store';

export function BrokenFilesBanner(): ReactElement | null {
  const session = useSession();
  const broken = useDocValue(({ doc }) => doc.read.set().fileProblems).filter(
    ({ rule }) => rule === 'broken-file',
  );
  const isInFolder = useServer(({ sync }) => sync !== undefined);
  if (broken.length === 0) return null;
  const advice = isInFolder
    ? 'Fix the source, and the editor follows.'
    : 'Fix the source and open it again, or go on without.';
  return (
    <div className="banner" role="alert">
      <CircleAlert />
      <span className="grow">
        {countOf(broken.length, 'file')} of this set could not be read. {advice}
      </span>
      <button type="button" className="button" onClick={showProblemsOfSet}>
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
