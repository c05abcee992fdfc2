// Each command is described once; keys, menus, buttons, the palette and the sheet all read this list.
import { Redo2, Undo2 } from 'lucide-react';
import { APP_COMMANDS } from './app-commands';
import type { Command } from './command';
import { NODE_COMMANDS } from './node-commands';
import { PREFAB_COMMANDS } from './prefab-commands';
import { SET_COMMANDS } from './set-commands';

const HISTORY_COMMANDS = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod+Z'],
    prepare: ({ history }) => (history.undoLabel === undefined ? undefined : () => history.undo()),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    prepare: ({ history }) => (history.redoLabel === undefined ? undefined : () => history.redo()),
  },
} satisfies Record<string, Command>;

export const COMMANDS = {
  ...HISTORY_COMMANDS,
  ...NODE_COMMANDS,
  ...PREFAB_COMMANDS,
  ...SET_COMMANDS,
  ...APP_COMMANDS,
};

export type Group = 'Editor' | 'History' | 'Nodes' | 'Prefab' | 'Set';

export const COMMAND_GROUPS: readonly (readonly [Group, readonly Command[]])[] = [
  ['Nodes', Object.values(NODE_COMMANDS)],
  ['History', Object.values(HISTORY_COMMANDS)],
  ['Prefab', Object.values(PREFAB_COMMANDS)],
  ['Editor', Object.values(APP_COMMANDS)],
  ['Set', Object.values(SET_COMMANDS)],
];
