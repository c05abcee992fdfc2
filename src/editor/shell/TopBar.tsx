import {
  Database,
  Download,
  EllipsisVertical,
  FlaskConical,
  Hammer,
  PencilRuler,
  Play,
} from 'lucide-react';
import { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { prefabName } from '../../prefab/fields';
import { CommandButton, CommandGroups } from '../features/commands/CommandControls';
import { COMMANDS } from '../features/commands/commands';
import { useEnabledGroups } from '../features/commands/use-enabled-groups';
import { ServeButton } from '../features/linked-folder/ServeButton';
import { ChangesButton } from '../features/source/ChangesButton';
import { SessionContext, useCurrentPrefab, useSession, useSetValue } from '../state/hooks';
import { useLayout } from '../state/layout-store';
import { testPageIn, type StageName } from '../state/mode';
import { changeMode, useDisplayedSession, useMode, useStageName } from '../state/mode-store';
import { VIEWPORT_ORDER, VIEWPORTS } from '../state/viewports';
import { Segmented } from '../widgets/choices';
import { IconButton } from '../widgets/IconButton';
import { Menu } from '../widgets/Menu';
import { SaveIndicator } from './SaveState';
import { SetMenu } from './SetMenu';

const MODES = [
  {
    value: 'design',
    label: (
      <>
        <PencilRuler /> Design
      </>
    ),
  },
  {
    value: 'test',
    label: (
      <>
        <FlaskConical /> Test drop
      </>
    ),
  },
  {
    value: 'play',
    label: (
      <>
        <Play /> Play
      </>
    ),
  },
] as const;

const PAGE_MODES = [
  {
    value: 'page',
    label: (
      <>
        <Hammer />
        Build
      </>
    ),
  },
  MODES[2],
] as const;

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
  const displayed = useDisplayedSession();
  const viewport = useLayout((layout) => layout.viewport);
  const isEditingApp = useMode(({ sampleAppView }) => sampleAppView !== undefined);
  const enabled = useEnabledGroups();
  const prefab = useCurrentPrefab();
  const mode = useStageName();
  const pageId = useMode(testPageIn)?.pageId;
  const pageName = useSetValue(({ testPages }) => testPages?.find(({ id }) => id === pageId)?.name);
  const title = pageName ?? (prefab && prefabName(prefab.fields));
  return (
    <header className="top-bar" data-panel>
      <div className="row tight">
        <img className="logo" src={`${import.meta.env.BASE_URL}favicon.svg`} alt="Prefab Editor" />
        <SetMenu />
        {title && (
          <>
            <span className="slash">/</span>
            <h1 className="truncate">{title}</h1>
          </>
        )}
      </div>
      <fieldset className="row" disabled={!title}>
        <div className="viewports">
          <Segmented
            label="Viewport"
            choices={VIEWPORT_CHOICES}
            value={viewport}
            onChange={(to) => useLayout.setState({ viewport: to })}
          />
        </div>
        <Segmented<StageName>
          label="Mode"
          choices={pageId ? PAGE_MODES : MODES}
          value={mode}
          onChange={(stage) =>
            changeMode(stage === 'page' ? { type: 'backToPage' } : { type: 'enter', stage })
          }
        />
      </fieldset>
      <div className="row end">
        <SaveIndicator />
        <SessionContext.Provider value={displayed}>
          <HistoryButtons disabled={!enabled.History} />
        </SessionContext.Provider>
        <button
          type="button"
          className="button"
          disabled={isEditingApp}
          onClick={() => changeMode({ type: 'showSampleApp', view: 'properties' })}
        >
          <Database /> Sample app
        </button>
        <ServeButton />
        <ChangesButton />
        <button
          type="button"
          className="button primary"
          onClick={() => useLayout.setState({ dialog: 'export' })}
        >
          <Download /> Export
        </button>
        <Menu trigger={<IconButton icon={EllipsisVertical} label="Commands and theme" />}>
          <CommandGroups
            groups={[
              [COMMANDS.commands, COMMANDS.shortcuts],
              [COMMANDS.lightTheme, COMMANDS.darkTheme, COMMANDS.systemTheme],
            ]}
          />
        </Menu>
      </div>
    </header>
  );
}
