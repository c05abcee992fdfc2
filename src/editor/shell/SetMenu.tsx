import { Check, ChevronDown, Library, Pencil } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { renameSet } from '../../document/edits/prefabs';
import { CommandGroups } from '../features/commands/CommandControls';
import { COMMANDS } from '../features/commands/commands';
import { EVICTION_NOTE, usePersistence } from '../features/workspace/persistence';
import { refreshSets, switchToSet, useWorkspace } from '../features/workspace/workspace';
import { useDocValue, useSession } from '../state/hooks';
import { DraftInput } from '../widgets/inputs';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../widgets/Menu';

export function SetMenu(): ReactElement {
  const session = useSession();
  const name = useDocValue(({ doc }) => doc.read.set().name);
  const openId = useWorkspace(({ open }) => open?.id);
  const others = useWorkspace(({ sets }) => sets).filter(({ id }) => id !== openId);
  const { mayBeEvicted } = usePersistence();
  const [isRenaming, setRenaming] = useState(false);

  if (isRenaming) {
    return (
      <div className="set-name">
        <DraftInput
          label="Set name"
          value={name}
          autoFocus
          whyRefused={(text) => (text === '' ? 'A set needs a name.' : undefined)}
          onCommit={(text) => session.edit('Rename set', (draft) => renameSet(draft, text))}
          onDone={() => setRenaming(false)}
        />
      </div>
    );
  }
  return (
    <Menu
      onOpen={() => void refreshSets()}
      trigger={
        <button type="button" className="button quiet set-name" aria-label={`Set: ${name}`}>
          <span className="truncate">{name}</span>
          <ChevronDown />
        </button>
      }
    >
      <CommandGroups
        groups={[
          [
            COMMANDS.openFolder,
            COMMANDS.openFiles,
            COMMANDS.openUrl,
            COMMANDS.openText,
            COMMANDS.newSet,
            COMMANDS.openStarter,
          ],
        ]}
      />
      <MenuSeparator />
      <MenuHeading>Sets in this browser</MenuHeading>
      <div className="menu-item current">
        <Check />
        <span className="truncate">{name}</span>
      </div>
      {others.map((set) => (
        <MenuItem
          key={set.id}
          icon={Library}
          label={set.name}
          onSelect={() => void switchToSet(set)}
        />
      ))}
      {mayBeEvicted && <p className="menu-note">{EVICTION_NOTE}</p>}
      <MenuSeparator />
      <MenuItem icon={Pencil} label="Rename set" movesFocus onSelect={() => setRenaming(true)} />
      <CommandGroups
        groups={[
          [
            COMMANDS.base,
            COMMANDS.packages,
            COMMANDS.addPrefabs,
            COMMANDS.downloadWorkspace,
            COMMANDS.restore,
            COMMANDS.deleteSet,
          ],
        ]}
      />
    </Menu>
  );
}
