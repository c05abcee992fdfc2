import { type ReactElement, type ReactNode, startTransition, useEffect, useState } from 'react';
import { BaseBanner } from '../features/base-set/BaseBanner';
import { useShortcuts } from '../features/commands/shortcuts';
import { Dock } from '../features/dock/Dock';
import { DragProvider } from '../features/drag/DragProvider';
import { Inspector } from '../features/inspector/Inspector';
import { Library } from '../features/library/Library';
import { useServer } from '../features/linked-folder/server-store';
import { ServerBanners } from '../features/linked-folder/ServerBanners';
import { PlayPanel } from '../features/play/PlayPanel';
import { PopupLog } from '../features/test-drop/PopupLog';
import { DropOrigin } from '../features/test-pages/DropOrigin';
import { TreePanel } from '../features/tree/TreePanel';
import { SessionContext, useCurrentPrefab, useDocValue, useSession, useView } from '../state/hooks';
import {
  pendingDropIn,
  hasWorkbench,
  pageIn,
  placedDropIn,
  popupLogIn,
  runIn,
} from '../state/mode';
import {
  backToDesign,
  currentMode,
  openPopupWorkbench,
  useDisplayedSession,
  useIsEditable,
  useMode,
} from '../state/mode-store';
import { loadedOnUse } from '../widgets/loaded-on-use';
import { Splitter } from '../widgets/Splitter';
import { Announcer } from './Announcer';
import { BrokenFilesBanner } from './BrokenFilesBanner';
import { Dialogs } from './Dialogs';
import { FirstSteps } from './FirstSteps';
import { PanelBoundary } from './PanelBoundary';
import { SaveBanner } from './SaveState';
import { Stage } from './Stage';
import { TopBar } from './TopBar';

/** Gives a panel the displayed session: a page, a child template or the set. */
function DisplayedSessionPanel({
  children,
  canEdit = true,
}: {
  readonly children: ReactNode;
  readonly canEdit?: boolean;
}): ReactElement {
  const isEditable = useIsEditable();
  const shown = useDisplayedSession();
  return (
    <SessionContext.Provider key={shown.status.id} value={shown}>
      {/* Inert during Play and while a pop-up runs, since the prefab must not change then. */}
      <div
        className="on-display"
        ref={(element) => element?.toggleAttribute('inert', canEdit && !isEditable)}
      >
        <PanelBoundary>{children}</PanelBoundary>
      </div>
    </SessionContext.Provider>
  );
}

const CodePanel = loadedOnUse(async () => (await import('../features/code/CodePanel')).CodePanel);
const PopupWorkbench = loadedOnUse(
  async () => (await import('../features/popup/PopupWorkbench')).PopupWorkbench,
);
const SampleAppWorkbench = loadedOnUse(
  async () => (await import('../features/sample-app/SampleAppWorkbench')).SampleAppWorkbench,
);

function OpenWorkbench(): ReactElement | undefined {
  const prefab = useCurrentPrefab();
  const popup = useMode(({ popupWorkbench }) => popupWorkbench);
  if (useMode(({ sampleAppView }) => sampleAppView)) return <SampleAppWorkbench />;
  return popup && prefab && <PopupWorkbench key={prefab.id} prefab={prefab} line={popup.line} />;
}

function RunningLog(): ReactElement {
  const { root } = useSession();
  const log = useMode(popupLogIn) ?? [];
  const droppable = useMode(pendingDropIn)?.droppable;
  const isOfOtherSet = droppable !== undefined && droppable.origin !== 'own';
  const edit = (line?: number): void => {
    if (droppable && pageIn(currentMode())) {
      backToDesign();
      root.select(droppable.id);
    }
    openPopupWorkbench(line);
  };
  return (
    <>
      <header className="panel-header">
        <h2 className="grow">Log</h2>
        {!isOfOtherSet && (
          <button type="button" className="button small" onClick={() => edit()}>
            Edit the pop-up
          </button>
        )}
      </header>
      <PopupLog log={log} onPickLine={isOfOtherSet ? undefined : edit} />
    </>
  );
}

export function Editor(): ReactElement {
  const isInPopup = useMode(
    (mode) =>
      pendingDropIn(mode) !== undefined || (mode.stage.name === 'test' && !placedDropIn(mode)),
  );
  const page = useMode(pageIn);
  const playing = useMode(runIn);
  const hasServer = useServer(({ call, trouble }) => Boolean(call ?? trouble));
  const base = useDocValue(({ status }) => status.base);
  const showsWorkbench = useMode(hasWorkbench);
  const code = useView((view) => view.code);
  useShortcuts();
  // Render the panels later, so that the canvas's own process starts drawing while they run their checks.
  const [showsPanels, setShowsPanels] = useState(false);
  useEffect(() => startTransition(() => setShowsPanels(true)), []);
  return (
    <DragProvider>
      <PanelBoundary>
        <TopBar />
      </PanelBoundary>
      <SaveBanner />
      <BrokenFilesBanner />
      {base?.failure && <BaseBanner base={base} />}
      {hasServer && <ServerBanners />}
      {showsWorkbench && (
        <PanelBoundary>
          <OpenWorkbench />
        </PanelBoundary>
      )}
      {/* Hidden and not removed, since starting the canvas again would take a moment. */}
      <div className="columns" hidden={showsWorkbench} data-code={code !== undefined}>
        {code ? (
          <aside className="left-column code-column" aria-label="Code" data-panel>
            <PanelBoundary>
              <CodePanel spot={code} />
            </PanelBoundary>
            <Splitter sizes="codeWidth" />
          </aside>
        ) : (
          <aside className="left-column" aria-label="Prefabs and tree">
            <PanelBoundary>{showsPanels && <Library />}</PanelBoundary>
            <DisplayedSessionPanel>{showsPanels && <TreePanel />}</DisplayedSessionPanel>
            <Splitter sizes="leftWidth" />
          </aside>
        )}
        <main className="middle-column">
          <div className="stage" data-panel>
            <PanelBoundary>
              <Stage />
              <FirstSteps />
            </PanelBoundary>
          </div>
          <DisplayedSessionPanel canEdit={false}>
            {showsPanels ? <Dock /> : <div className="dock" />}
          </DisplayedSessionPanel>
        </main>
        <aside className="inspector" aria-label="Inspector" data-panel>
          {playing ? (
            <PanelBoundary>
              <PlayPanel run={playing} />
            </PanelBoundary>
          ) : isInPopup ? (
            <RunningLog />
          ) : (
            <DisplayedSessionPanel>
              {showsPanels && <Inspector />}
              {page && <DropOrigin page={page} />}
            </DisplayedSessionPanel>
          )}
          <Splitter sizes="inspectorWidth" />
        </aside>
      </div>
      <Dialogs />
      <Announcer />
    </DragProvider>
  );
}
