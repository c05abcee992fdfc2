import { Library as LibraryIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { describeError, ErrorBoundary } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { Blueprint } from '../blueprint/Blueprint';
import { useShortcuts } from '../commands/shortcuts';
import { Dock } from '../dock/Dock';
import { DragProvider } from '../drag/DragProvider';
import { ExportDialog } from '../export/ExportDialog';
import { Inspector } from '../inspector/Inspector';
import { Library } from '../library/Library';
import { NewPrefabMenu } from '../library/NewPrefabMenu';
import { SessionContext, useCurrentPrefab, useSession } from '../session/hooks';
import { TestDropStage } from '../test-drop/TestDropStage';
import { useTestDrop } from '../test-drop/test-drop';
import { TreePanel } from '../tree/TreePanel';
import { EmptyState } from '../widgets/form';
import { SaveBanner } from '../workspace/SaveState';
import { useLayout } from './layout-store';
import { TopBar } from './TopBar';
import { BrokenFilesBanner } from '../workspace/BrokenFilesBanner';

/** Keeps a fault in one panel from taking the others, and the user's way to export, with it. */
function Guarded({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary
      fallback={(error, retry) => (
        <div className="padded">
          <Notice tone="error">
            This panel failed: {describeError(error)}{' '}
            <button type="button" className="link" onClick={retry}>
              Try again
            </button>
          </Notice>
        </div>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}

/** A panel that shows a test drop's result while there is one, and the prefab otherwise. */
function OnDisplay({
  children,
  canEdit = true,
}: {
  readonly children: ReactNode;
  readonly canEdit?: boolean;
}): ReactElement {
  const session = useSession();
  const run = useTestDrop((state) => state.run);
  const shown = run?.phase === 'placed' ? run.result : session;
  return (
    <SessionContext.Provider key={shown.id} value={shown}>
      {/* While a pop-up runs, the prefab is there to look at but must not change under it. */}
      <div
        className="on-display"
        ref={(element) =>
          element?.toggleAttribute('inert', canEdit && run !== undefined && !shown.isResult)
        }
      >
        <Guarded>{children}</Guarded>
      </div>
    </SessionContext.Provider>
  );
}

function DesignStage(): ReactElement {
  const prefab = useCurrentPrefab();
  if (prefab) return <Blueprint key={prefab.id} prefab={prefab} />;
  return (
    <EmptyState icon={LibraryIcon} title="This set has no prefabs yet">
      <NewPrefabMenu />
    </EmptyState>
  );
}

export function Editor(): ReactElement {
  const session = useSession();
  const isTesting = useTestDrop(({ run }) => run !== undefined);
  const isExporting = useLayout((layout) => layout.isExporting);
  useShortcuts(session, !isTesting);
  return (
    <DragProvider>
      <TopBar />
      <SaveBanner />
      <BrokenFilesBanner />
      <div className="columns">
        <aside className="left-column" aria-label="Prefabs and tree">
          <Guarded>
            <Library />
          </Guarded>
          <OnDisplay>
            <TreePanel />
          </OnDisplay>
        </aside>
        <main className="middle-column">
          <div className="stage">
            <Guarded>{isTesting ? <TestDropStage /> : <DesignStage />}</Guarded>
          </div>
          <OnDisplay canEdit={false}>
            <Dock />
          </OnDisplay>
        </main>
        <aside className="inspector" aria-label="Inspector">
          <OnDisplay>
            <Inspector />
          </OnDisplay>
        </aside>
      </div>
      {isExporting && <ExportDialog onClose={() => useLayout.setState({ isExporting: false })} />}
    </DragProvider>
  );
}
