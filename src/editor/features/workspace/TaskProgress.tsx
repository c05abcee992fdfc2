import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { baseName } from '../../../set/files/paths';
import { useTask } from '../../state/task';

export function TaskProgress(): ReactElement | null {
  const running = useTask((state) => state.running);
  if (!running) return null;
  const { subject, progress, cancel } = running;
  return (
    <div className="busy">
      <div>
        <LoaderCircle />
        <div className="stack grow">
          <strong className="truncate">Opening {subject}…</strong>
          <progress
            aria-label={`Opening ${subject}`}
            value={progress?.done}
            max={progress?.total}
          />
          <span className="truncate faint">{progress ? baseName(progress.file) : 'Reading'}</span>
        </div>
        <button type="button" className="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    </div>
  );
}
