import { FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { openDropped } from './browser-files';

const carriesFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') === true;

/** Covers the window while files are dragged over it, frames included. */
export function FileDropZone(): ReactElement | null {
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const accept = (event: DragEvent): void => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setShown(event.type !== 'drop');
      if (event.type === 'drop' && event.dataTransfer) openDropped(event.dataTransfer);
    };
    addEventListener('dragenter', accept, { signal });
    addEventListener('dragover', accept, { signal });
    addEventListener('drop', accept, { signal });
    return () => listening.abort();
  }, []);
  if (!isShown) return null;
  return (
    <div
      className="file-drop"
      onDragLeave={() => setShown(false)}
      onPointerMove={() => setShown(false)}
    >
      <div>
        <FolderOpen />
        <strong>Drop to open</strong>A set’s folder or zip, or single prefab files
      </div>
    </div>
  );
}
