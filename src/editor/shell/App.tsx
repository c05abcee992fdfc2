import { FolderOpen } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import type { ReactElement } from 'react';
import { chooseFiles } from '../features/workspace/browser-files';
import { FileDropZone } from '../features/workspace/FileDropZone';
import { TaskProgress } from '../features/workspace/TaskProgress';
import { useWorkspace } from '../features/workspace/workspace';
import { SessionContext } from '../state/hooks';
import { EmptyState } from '../widgets/form';
import { Editor } from './Editor';
import { FeedbackHost } from './FeedbackHost';
import { Guarded } from './Guarded';

export function App(): ReactElement {
  const session = useWorkspace(({ open }) => open?.session);
  const sessionId = useWorkspace(({ open }) => open?.session.id);
  const isStarting = useWorkspace((workspace) => workspace.isStarting);
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className="ui app">
        {session && (
          <SessionContext.Provider key={sessionId} value={session}>
            <Guarded>
              <Editor />
            </Guarded>
          </SessionContext.Provider>
        )}
        {!session && !isStarting && (
          <EmptyState icon={FolderOpen} title="No set is open">
            <button type="button" className="button" onClick={() => chooseFiles('folder')}>
              Open folder…
            </button>
          </EmptyState>
        )}
        <TaskProgress />
        <FileDropZone />
        <FeedbackHost />
      </div>
    </Tooltip.Provider>
  );
}
