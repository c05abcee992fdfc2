import { FolderOpen } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { type ReactElement, useSyncExternalStore } from 'react';
import { chooseFiles } from '../features/workspace/browser-files';
import { FileDropZone } from '../features/workspace/FileDropZone';
import { TaskProgress } from '../features/workspace/TaskProgress';
import { useWorkspace } from '../features/workspace/workspace';
import { SessionContext } from '../state/hooks';
import type { Session } from '../state/session';
import { EmptyState } from '../widgets/form';
import { Editor } from './Editor';
import { FeedbackHost } from './FeedbackHost';
import { PanelBoundary } from './PanelBoundary';

function OpenEditor({ session }: { readonly session: Session }): ReactElement {
  const id = useSyncExternalStore(session.subscribe, () => session.status.id);
  return (
    <SessionContext.Provider key={id} value={session}>
      <PanelBoundary>
        <Editor />
      </PanelBoundary>
    </SessionContext.Provider>
  );
}

export function App(): ReactElement {
  const session = useWorkspace(({ open }) => open?.session);

  const isStarting = useWorkspace((workspace) => workspace.isStarting);
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className="ui app">
        {session && <OpenEditor session={session} />}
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
