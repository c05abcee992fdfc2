import { FolderSync, RadioTower } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../widgets/IconButton';
import { useLink } from './link-store';

export function LinkButtons(): ReactElement {
  const { call, sync, serving, unsavedCount } = useLink();
  return (
    <>
      {call && (
        <IconButton
          icon={RadioTower}
          label="Serve to the Page Builder"
          tip={serving && `Serving on ${serving.url}`}
          aria-pressed={serving !== undefined}
          onClick={() => useLink.setState({ dialog: 'serve' })}
        />
      )}
      {sync && sync.folder.sourceFolder !== null && (
        <button
          type="button"
          className="button"
          onClick={() => useLink.setState({ dialog: 'save' })}
        >
          <FolderSync /> Save to folder{' '}
          {unsavedCount > 0 && <span className="count">{unsavedCount}</span>}
        </button>
      )}
    </>
  );
}
