import { useEffect } from 'react';
import { keysOf } from '../../../frame/messages/keys';
import { useDisplayedSession } from '../../state/mode-store';
import { handleClipboardEvent } from './clipboard';
import type { Command } from './command';
import { COMMAND_GROUPS, COMMANDS, type Group } from './commands';
import { useEnabledGroups } from './use-enabled-groups';

const IS_MAC = navigator.userAgent.includes('Mac');

const KEY_SIGNS = new Map(
  Object.entries({
    Mod: IS_MAC ? '⌘' : 'Ctrl',
    Alt: IS_MAC ? '⌥' : 'Alt',
    Shift: IS_MAC ? '⇧' : 'Shift',
    ArrowUp: '↑',
    ArrowDown: '↓',
    ArrowLeft: '←',
    ArrowRight: '→',
    Delete: 'Del',
  }),
);

export function shortcutOf({ keys }: Pick<Command, 'keys'>): string | undefined {
  return keys?.[0]
    ?.split('+')
    .map((key) => KEY_SIGNS.get(key) ?? key)
    .join(IS_MAC ? '' : '+');
}

const FIELD = 'input:not([type=checkbox]), textarea, [contenteditable]';
const SIDE_PANEL = '.inspector, .library, .dock';
const LAYER = '[role=dialog], [role=menu]';

function isMeantFor(
  group: Group,
  command: Command,
  keys: string,
  target: EventTarget | null,
): boolean {
  if (!(target instanceof Element) || target instanceof HTMLIFrameElement) return true;
  if (target.matches(FIELD) && group === 'History')
    return target.matches('[data-live=true], [type=color], [contenteditable]');
  if (target.closest(LAYER)) return false;
  if (group === 'Editor') return keys.length > 1 || !target.matches(`${FIELD}, [role=combobox]`);
  if (target.matches(FIELD)) return command === COMMANDS.searchTree;
  // Backspace on a switch in the inspector is a mistake, and must not delete the node.
  return command !== COMMANDS.delete || !target.closest(SIDE_PANEL);
}

const BY_CLIPBOARD_EVENT: readonly Command[] = [COMMANDS.cut, COMMANDS.copy, COMMANDS.paste];

export function useShortcuts(): void {
  const session = useDisplayedSession();
  const enabled = useEnabledGroups();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const keys = keysOf(event);
      for (const [group, commands] of COMMAND_GROUPS) {
        const command = commands.find((each) => each.keys?.includes(keys));
        if (!command || !enabled[group] || BY_CLIPBOARD_EVENT.includes(command)) continue;
        if (!isMeantFor(group, command, keys, event.target)) continue;
        event.preventDefault();
        command.prepare(session)?.();
      }
    };
    const onClipboard = (event: ClipboardEvent): void => {
      const isForText =
        event.type !== 'paste' &&
        getSelection()?.isCollapsed === false &&
        !document.activeElement?.matches('.tree, .canvas-overlay');
      if (event.type === 'cut' && document.activeElement?.closest(SIDE_PANEL)) return;
      if (enabled.Nodes && !isForText && !document.activeElement?.closest(`${FIELD}, ${LAYER}`))
        handleClipboardEvent(session, event);
    };
    const listening = new AbortController();
    addEventListener('keydown', onKeyDown, listening);
    for (const type of ['cut', 'copy', 'paste'] as const)
      document.addEventListener(type, onClipboard, listening);
    return () => listening.abort();
  }, [session, enabled]);
}
