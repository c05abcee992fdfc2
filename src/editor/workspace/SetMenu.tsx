import {
  Check,
  ChevronDown,
  ClipboardPaste,
  FilePlus,
  Globe,
  FileJson,
  FolderOpen,
  Library,
  Pencil,
  Sparkles,
  Trash2,
} from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { renameSet } from '../../document/edits/prefabs';
import { useDocValue, useSession } from '../session/hooks';
import { DraftInput } from '../widgets/inputs';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../widgets/Menu';
import { chooseFiles } from './browser-files';
import { useOpenDialogs } from './OpenDialogs';
import { openFirstSet, openStarterSet } from './opening';
import { deleteOpenSet, refreshSets, switchToSet, useWorkspace } from './workspace';

export function SetMenu(): ReactElement {
  const session = useSession();
  const name = useDocValue(({ doc }) => doc.read.set().name);
  const openId = useWorkspace(({ open }) => open?.id);
  const others = useWorkspace(({ sets }) => sets).filter(({ id }) => id !== openId);
  const [isRenaming, setRenaming] = useState(false);
  const { show, dialog } = useOpenDialogs();
  const remove = async (): Promise<void> => {
    if (await deleteOpenSet()) await openFirstSet();
  };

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
    <>
      {dialog}
      <Menu
        onOpen={() => void refreshSets()}
        trigger={
          <button type="button" className="button quiet set-name" aria-label={`Set: ${name}`}>
            <span className="truncate">{name}</span>
            <ChevronDown />
          </button>
        }
      >
        <MenuItem icon={FolderOpen} label="Open folder…" onSelect={() => chooseFiles('folder')} />
        <MenuItem
          icon={FileJson}
          label="Open files or zip…"
          onSelect={() => chooseFiles('files')}
        />
        <MenuItem icon={Globe} label="Open from a URL…" movesFocus onSelect={() => show('url')} />
        <MenuItem
          icon={ClipboardPaste}
          label="Paste text…"
          movesFocus
          onSelect={() => show('paste')}
        />
        <MenuItem
          icon={Sparkles}
          label="New copy of the starter set"
          onSelect={() => void openStarterSet()}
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
        <MenuSeparator />
        <MenuItem
          icon={FilePlus}
          label="Add prefabs to this set…"
          onSelect={() => chooseFiles('files', 'add')}
        />
        <MenuItem icon={Pencil} label="Rename set" movesFocus onSelect={() => setRenaming(true)} />
        <MenuItem icon={Trash2} label="Delete set…" onSelect={() => void remove()} />
      </Menu>
    </>
  );
}
