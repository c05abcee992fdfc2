import { FileDiff } from 'lucide-react';
import type { ReactElement } from 'react';
import { showChanges, useSource } from './source-store';

export function ChangesButton(): ReactElement | false {
  const workingCopy = useSource((source) => source.workingCopy);
  const count = useSource(({ unsaved, unsavedFiles }) => unsaved.length + unsavedFiles.length);
  return (
    workingCopy !== undefined && (
      <button
        type="button"
        className="button"
        title={
          workingCopy.isInFolder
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
