import { Database, Download, FlaskConical, PencilRuler } from 'lucide-react';
import { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { prefabName } from '../../prefab/fields';
import { CommandButton } from '../commands/CommandControls';
import { COMMANDS } from '../commands/commands';
import { useDisplayedSession } from '../session/displayed';
import { SessionContext, useCurrentPrefab, useSession } from '../session/hooks';
import { leaveTestDrop, startTestDrop, useTestDrop } from '../test-drop/test-drop';
import { Segmented } from '../widgets/choices';
import { SaveIndicator } from '../workspace/SaveState';
import { SetMenu } from '../workspace/SetMenu';
import { useLayout } from './layout-store';
import { VIEWPORT_ORDER, VIEWPORTS } from '../canvas/viewports';

const MODES = [
  {
    value: false,
    label: (
      <>
        <PencilRuler /> Design
      </>
    ),
  },
  {
    value: true,
    label: (
      <>
        <FlaskConical /> Test drop
      </>
    ),
  },
];

const VIEWPORT_CHOICES = VIEWPORT_ORDER.map((value) => {
  const { label, icon: Icon, width } = VIEWPORTS[value];
  return {
    value,
    title: width ? `${label}: ${width} px` : label,
    label: <Icon role="img" aria-hidden={false} aria-label={label} />,
  };
});

function HistoryButtons({ disabled }: { readonly disabled: boolean }): ReactElement {
  const { history } = useSession();
  const subscribe = useCallback((listener: () => void) => history.subscribe(listener), [history]);
  const undoLabel = useSyncExternalStore(subscribe, () => history.undoLabel);
  const redoLabel = useSyncExternalStore(subscribe, () => history.redoLabel);
  return (
    <div className="row tight">
      <CommandButton
        command={COMMANDS.undo}
        tip={undoLabel && `Undo: ${undoLabel}`}
        disabled={disabled}
      />
      <CommandButton
        command={COMMANDS.redo}
        tip={redoLabel && `Redo: ${redoLabel}`}
        disabled={disabled}
      />
    </div>
  );
}

export function TopBar(): ReactElement {
  const session = useSession();
  const displayed = useDisplayedSession();
  const viewport = useLayout((layout) => layout.viewport);
  const isEditingApp = useLayout((layout) => layout.isEditingApp);
  const prefab = useCurrentPrefab();
  const isTesting = useTestDrop(({ run }) => run !== undefined);
  return (
    <header className="top-bar">
      <div className="row tight">
        <img className="logo" src={`${import.meta.env.BASE_URL}favicon.svg`} alt="Prefab Editor" />
        <SetMenu />
        {prefab && (
          <>
            <span className="slash">/</span>
            <h1 className="truncate">{prefabName(prefab.fields)}</h1>
          </>
        )}
      </div>
      <fieldset className="row" disabled={!prefab}>
        <div className="viewports">
          <Segmented
            label="Viewport"
            choices={VIEWPORT_CHOICES}
            value={viewport}
            onChange={(to) => useLayout.setState({ viewport: to })}
          />
        </div>
        <Segmented
          label="Mode"
          choices={MODES}
          value={isTesting}
          onChange={(tests) => (tests ? startTestDrop(session) : leaveTestDrop())}
        />
      </fieldset>
      <div className="row end">
        <SaveIndicator />
        <SessionContext.Provider value={displayed}>
          <HistoryButtons disabled={isTesting && !displayed.isResult && !isEditingApp} />
        </SessionContext.Provider>
        <button
          type="button"
          className="button"
          disabled={isEditingApp}
          onClick={() => useLayout.setState({ isEditingApp: true })}
        >
          <Database /> Sample app
        </button>
        <button
          type="button"
          className="button primary"
          onClick={() => useLayout.setState({ isExporting: true })}
        >
          <Download /> Export
        </button>
      </div>
    </header>
  );
}
