import { FileDiff } from 'lucide-react';
import type { ReactElement } from 'react';
import { showChanges, useSource } from './source-store';

export function ChangesButton(): ReactElement | undefined {
  const home = useSource((source) => source.home);
  const count = useSource(({ unsaved }) => unsaved.length);
  return (
    home && (
      <button
        type="button"
        className="button"
        title={
          home.isLinked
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
