import { useEffect } from 'react';
import type { Session } from '../session/session';
import { type Command, COMMANDS } from './commands';

const IS_MAC = navigator.userAgent.includes('Mac');

const KEY_SIGNS = new Map(
  Object.entries({
    Mod: IS_MAC ? '⌘' : 'Ctrl',
    Alt: IS_MAC ? '⌥' : 'Alt',
    Shift: IS_MAC ? '⇧' : 'Shift',
    ArrowUp: '↑',
    ArrowDown: '↓',
    Delete: 'Del',
  }),
);

export function shortcutOf({ keys }: Command): string | undefined {
  return keys?.[0]
    ?.split('+')
    .map((key) => KEY_SIGNS.get(key) ?? key)
    .join(IS_MAC ? '' : '+');
}

function keysOf(event: KeyboardEvent): string {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    key,
  ]
    .filter(Boolean)
    .join('+');
}

function isMeantFor(command: Command, target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return true;
  const isHistory = command === COMMANDS.undo || command === COMMANDS.redo;
  if (!isHistory && document.querySelector('.bench')) return false;
  if (target.matches('input, textarea'))
    return isHistory && target.matches('[data-live=true], [type=color]');
  if (target.closest('[role=dialog], [role=menu]')) return false;
  // Backspace on a switch in the inspector is a slip, not a wish to lose the node.
  return command !== COMMANDS.delete || !target.closest('.inspector, .library');
}

export function useShortcuts(session: Session, isActive: boolean): void {
  useEffect(() => {
    if (!isActive) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      const command = Object.values<Command>(COMMANDS).find(({ keys }) =>
        keys?.includes(keysOf(event)),
      );
      if (!command || !isMeantFor(command, event.target)) return;
      event.preventDefault();
      command.prepare(session)?.();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [session, isActive]);
}
