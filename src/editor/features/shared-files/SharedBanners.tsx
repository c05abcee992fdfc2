import { CircleAlert, GitCompareArrows } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useStore } from 'zustand';
import type { SharedSync } from './shared-sync';

interface SharedBannersProps {
  readonly shared: SharedSync;
  readonly onResolve: (path: string, keep: 'mine' | 'disk') => void;
}

export function SharedBanners({ shared, onResolve }: SharedBannersProps): ReactElement {
  const {
    conflicts: [conflict],
    problems,
  } = useStore(shared.state);
  const [seen, setSeen] = useState<readonly string[]>([]);
  const [problem, ...more] = problems.filter((each) => !seen.includes(each));
  return (
    <>
      {conflict !== undefined && (
        <div className="banner warning" role="alert">
          <GitCompareArrows />
          <span className="grow">
            {shared.folder}
            {conflict} has changed on disk, and so has what it holds in the editor.
          </span>
          <button type="button" className="button" onClick={() => onResolve(conflict, 'mine')}>
            Keep mine
          </button>
          <button type="button" className="button" onClick={() => onResolve(conflict, 'disk')}>
            Take the folder’s
          </button>
        </div>
      )}
      {problem !== undefined && (
        <div className="banner warning" role="alert">
          <CircleAlert />
          <span className="grow">{problem} The file is left as it is.</span>
          <button type="button" className="button" onClick={() => setSeen([...seen, problem])}>
            {more.length > 0 ? 'Next' : 'Hide'}
          </button>
        </div>
      )}
    </>
  );
}
