import { lazy, type ReactElement, type ReactNode, Suspense, useEffect } from 'react';
import { describeError, ErrorBoundary } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { useShortcuts } from '../commands/shortcuts';
import { Dock } from '../dock/Dock';
import { DragProvider } from '../drag/DragProvider';
import { Inspector } from '../inspector/Inspector';
import { Library } from '../library/Library';
import { useDisplayedSession } from '../session/displayed';
import { SessionContext, useCurrentPrefab } from '../session/hooks';
import { useTestDrop } from '../test-drop/test-drop';
import { TreePanel } from '../tree/TreePanel';
import { SaveBanner } from '../workspace/SaveState';
import { useHasBench, useLayout, useShowsRecords } from './layout-store';
import { Stage } from './Stage';
import { TopBar } from './TopBar';
import { BrokenFilesBanner } from '../workspace/BrokenFilesBanner';
import { openPopupBench } from '../popup/bench';
import { PopupLog } from '../test-drop/PopupLog';
import { usePlay } from '../play/play-store';
import { useMode } from './modes';
import { useLink } from '../link/link-store';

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

/** A panel that follows what is on display. */
function OnDisplay({
  children,
  canEdit = true,
}: {
  readonly children: ReactNode;
  readonly canEdit?: boolean;
}): ReactElement {
  const mode = useMode();
  const shown = useDisplayedSession();
  return (
    <SessionContext.Provider key={shown.id} value={shown}>
      {/* While it plays or its pop-up runs, the prefab is there to look at but must not change under it. */}
      <div
        className="on-display"
        ref={(element) =>
          element?.toggleAttribute(
            'inert',
            canEdit && (mode === 'play' || (mode === 'test' && !shown.isResult)),
          )
        }
      >
        <Guarded>{children}</Guarded>
      </div>
    </SessionContext.Provider>
  );
}

const ExportDialog = lazy(() => import('../export/ExportDialog'));
const LinkBanners = lazy(() => import('../link/LinkBanners'));
const PlayPanel = lazy(() => import('../play/PlayPanel'));
const PopupBench = lazy(() => import('../popup/PopupBench'));
const SampleAppBench = lazy(() => import('../sample-app/SampleAppBench'));

function OpenBench(): ReactElement | undefined {
  const prefab = useCurrentPrefab();
  const { bench, isEditingApp } = useLayout();
  const isOrphaned = bench !== undefined && !prefab;
  useEffect(() => {
    if (isOrphaned) useLayout.setState({ bench: undefined });
  }, [isOrphaned]);
  if (isEditingApp) return <SampleAppBench />;
  return bench && prefab && <PopupBench key={prefab.id} prefab={prefab} line={bench.line} />;
}

function RunningLog(): ReactElement {
  const log = useTestDrop((state) => state.log);
  return (
    <>
      <header className="panel-header">
        <h2 className="grow">Log</h2>
        <button type="button" className="button small" onClick={() => openPopupBench()}>
          Edit the pop-up
        </button>
      </header>
      <PopupLog log={log} onPickLine={openPopupBench} />
    </>
  );
}

export function Editor(): ReactElement {
  const displayed = useDisplayedSession();
  const isInPopup = useTestDrop(({ run }) => run !== undefined && run.phase !== 'placed');
  const playing = usePlay(({ run }) => run);
  const isExporting = useLayout((layout) => layout.isExporting);
  const hasLink = useLink(({ call, trouble }) => Boolean(call ?? trouble));
  const showsRecords = useShowsRecords();
  const hasBench = useHasBench();
  useShortcuts(displayed, !showsRecords && (hasBench || (!isInPopup && !playing)));
  return (
    <DragProvider>
      <TopBar />
      <SaveBanner />
      <BrokenFilesBanner />
      <Suspense>{hasLink && <LinkBanners />}</Suspense>
      {hasBench && (
        <Guarded>
          <Suspense>
            <OpenBench />
          </Suspense>
        </Guarded>
      )}
      {/* Hidden and not removed, since starting the canvas again would take a moment. */}
      <div className="columns" hidden={hasBench}>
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
            <Guarded>
              <Stage />
            </Guarded>
          </div>
          <OnDisplay canEdit={false}>
            <Dock />
          </OnDisplay>
        </main>
        <aside className="inspector" aria-label="Inspector">
          {playing ? (
            <Guarded>
              <Suspense>
                <PlayPanel run={playing} />
              </Suspense>
            </Guarded>
          ) : isInPopup ? (
            <RunningLog />
          ) : (
            <OnDisplay>
              <Inspector />
            </OnDisplay>
          )}
        </aside>
      </div>
      <Guarded>
        <Suspense>
          {isExporting && (
            <ExportDialog onClose={() => useLayout.setState({ isExporting: false })} />
          )}
        </Suspense>
      </Guarded>
    </DragProvider>
  );
}
