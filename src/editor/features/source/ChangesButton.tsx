import { FileDiff } from 'lucide-react';
import type { ReactElement } from 'react';
import { useIsAwaited } from '../workspace/awaited';
import { showChanges, useSource } from './source-store';

export function ChangesButton(): ReactElement | false {
  const workingCopy = useSource((source) => source.workingCopy);
  const isAwaited = useIsAwaited();
  const count = useSource(({ unsaved, unsavedFiles }) => unsaved.length + unsavedFiles.length);
  return (
    (workingCopy !== undefined || isAwaited) && (
      <button
        type="button"
        className="button"
        title={
          workingCopy?.isInFolder !== false
            ? 'Review, revert or save to the folder'
            : 'Review, revert or download as a patch'
        }
        onClick={showChanges}
      >
        <FileDiff /> Changes {count > 0 && <span className="count">{count}</span>}
      </button>
    )
  );
}
