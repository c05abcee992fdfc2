import {
  Braces,
  CircleAlert,
  Code,
  Command as CommandIcon,
  Database,
  Download,
  FileCode,
  FileDiff,
  FlaskConical,
  Keyboard,
  LayoutTemplate,
  Monitor,
  Moon,
  PanelsTopLeft,
  PencilRuler,
  Play,
  Plus,
  RadioTower,
  Sun,
} from 'lucide-react';
import { useLayout } from '../../state/layout-store';
import { testPageIn, runIn, type StageName } from '../../state/mode';
import { changeMode, currentMode } from '../../state/mode-store';
import { codeOfSelection, showCode } from '../../state/open-code';
import { type Preferences, usePreferences } from '../../state/preferences';
import { focusNextPanel } from '../../widgets/panel-focus';
import { useServer } from '../linked-folder/server-store';
import { showChanges, useSource } from '../source/source-store';
import type { Command } from './command';

const showing =
  (change: Partial<ReturnType<typeof useLayout.getState>>): Command['prepare'] =>
  () =>
  () =>
    useLayout.setState(change);

const entering =
  (stage: Exclude<StageName, 'page'>): Command['prepare'] =>
  ({ root }) =>
    (root.view.getState().prefabId ?? testPageIn(currentMode()))
      ? () => changeMode({ type: 'enter', stage })
      : undefined;

const theming =
  (theme: Preferences['theme']): Command['prepare'] =>
  () =>
    usePreferences.getState().theme === theme
      ? undefined
      : () => usePreferences.setState({ theme });

export const APP_COMMANDS = {
  commands: {
    label: 'Find a command',
    icon: CommandIcon,
    keys: ['Mod+K'],
    movesFocus: true,
    prepare: showing({ dialog: 'commands' }),
  },
  addNode: {
    label: 'Add a node…',
    icon: Plus,
    keys: ['/'],
    movesFocus: true,
    prepare: showing({ dialog: 'add' }),
  },
  shortcuts: {
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    keys: ['?'],
    movesFocus: true,
    prepare: showing({ dialog: 'shortcuts' }),
  },
  nextPanel: {
    label: 'Go to the next panel',
    icon: PanelsTopLeft,
    keys: ['F6'],
    movesFocus: true,
    prepare: () => () => focusNextPanel(1),
  },
  previousPanel: {
    label: 'Go to the previous panel',
    icon: PanelsTopLeft,
    keys: ['Shift+F6'],
    movesFocus: true,
    prepare: () => () => focusNextPanel(-1),
  },
  export: {
    label: 'Export…',
    icon: Download,
    keys: ['Mod+E'],
    movesFocus: true,
    prepare: showing({ dialog: 'export' }),
  },
  changes: {
    label: 'Changes: save to the source, or revert…',
    icon: FileDiff,
    keys: ['Mod+S'],
    movesFocus: true,
    prepare: () => (useSource.getState().workingCopy ? showChanges : undefined),
  },
  serve: {
    label: 'Serve to the Page Builder…',
    icon: RadioTower,
    movesFocus: true,
    prepare: () => useServer.getState().call && (() => useServer.setState({ dialog: 'serve' })),
  },
  design: {
    label: 'Design',
    icon: PencilRuler,
    keys: ['1'],
    prepare: (session) =>
      runIn(currentMode())?.session.isPage && testPageIn(currentMode())
        ? () => changeMode({ type: 'backToPage' })
        : entering('design')(session),
  },
  testDrop: { label: 'Test drop', icon: FlaskConical, keys: ['2'], prepare: entering('test') },
  play: { label: 'Play', icon: Play, keys: ['3'], prepare: entering('play') },
  code: {
    label: 'Show or hide the component’s code',
    icon: FileCode,
    keys: ['C'],
    movesFocus: true,
    prepare: (session) => () =>
      showCode(session, session.root.view.getState().code ? undefined : codeOfSelection(session)),
  },
  testPages: {
    label: 'Test pages',
    icon: LayoutTemplate,
    prepare: showing({ libraryTab: 'pages' }),
  },
  sampleApp: {
    label: 'Sample app',
    icon: Database,
    prepare: () => () => changeMode({ type: 'showSampleApp', view: 'properties' }),
  },
  problems: {
    label: 'Show problems',
    icon: CircleAlert,
    prepare: showing({ isDockOpen: true, dockTab: 'problems' }),
  },
  json: {
    label: 'Show JSON',
    icon: Braces,
    prepare: showing({ isDockOpen: true, dockTab: 'json' }),
  },
  source: {
    label: 'Show source',
    icon: Code,
    prepare: showing({ isDockOpen: true, dockTab: 'source' }),
  },
  lightTheme: { label: 'Light theme', icon: Sun, prepare: theming('light') },
  darkTheme: { label: 'Dark theme', icon: Moon, prepare: theming('dark') },
  systemTheme: { label: 'Theme as the system’s', icon: Monitor, prepare: theming('system') },
} satisfies Record<string, Command>;
