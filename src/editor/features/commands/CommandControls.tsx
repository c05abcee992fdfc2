import { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { useSession } from '../../state/hooks';
import { IconButton } from '../../widgets/IconButton';
import { MenuItem, MenuSeparator } from '../../widgets/Menu';
import type { Command } from './command';
import { COMMANDS } from './commands';
import { shortcutOf } from './shortcuts';

function useCommand(command: Command): { canRun: boolean; run: () => void } {
  const session = useSession();
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [session.history.subscribe(listener), session.view.subscribe(listener)];
      return () => stops.forEach((stop) => stop());
    },
    [session],
  );
  const canRun = useSyncExternalStore(subscribe, () => command.prepare(session) !== undefined);
  return { canRun, run: () => command.prepare(session)?.() };
}

interface CommandButtonProps {
  readonly command: Command;
  readonly tip?: string;
  readonly disabled?: boolean;
}

export function CommandButton({ command, tip, disabled }: CommandButtonProps): ReactElement {
  const { canRun, run } = useCommand(command);
  return (
    <IconButton
      icon={command.icon}
      label={command.label}
      tip={tip}
      shortcut={shortcutOf(command)}
      disabled={disabled === true || !canRun}
      onClick={run}
    />
  );
}

function CommandItem({ command }: { readonly command: Command }): ReactElement {
  const { canRun, run } = useCommand(command);
  return (
    <MenuItem
      icon={command.icon}
      label={command.label}
      hint={shortcutOf(command)}
      disabled={!canRun}
      movesFocus={command.movesFocus}
      onSelect={run}
    />
  );
}

export function CommandGroups({
  groups,
}: {
  readonly groups: readonly (readonly Command[])[];
}): ReactElement {
  return (
    <>
      {groups.flatMap((group, index) => [
        index > 0 && <MenuSeparator key={index} />,
        ...group.map((command) => <CommandItem key={command.label} command={command} />),
      ])}
    </>
  );
}

export function NodeMenuItems(): ReactElement {
  const { label, cut, copy, paste, duplicate, wrap, unwrap, moveUp, moveDown, moveIn, moveOut } =
    COMMANDS;
  if (useSession().isResult)
    return <CommandGroups groups={[[moveUp, moveDown, moveIn, moveOut], [COMMANDS.delete]]} />;
  return (
    <CommandGroups
      groups={[
        [cut, copy, paste, duplicate],
        [label, wrap, unwrap],
        [moveUp, moveDown, moveIn, moveOut],
        [COMMANDS.delete],
      ]}
    />
  );
}

export function PrefabMenuItems(): ReactElement {
  return (
    <CommandGroups
      groups={[[COMMANDS.renamePrefab, COMMANDS.duplicatePrefab], [COMMANDS.deletePrefab]]}
    />
  );
}
