import { AppWindow, FileCode, LayoutTemplate, Plus, Puzzle, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSession } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { Menu, MenuItem } from '../../widgets/Menu';
import { startPrefab } from '../commands/prefab-commands';
import { startTestPage } from './test-pages';

export function NewPrefabMenu(): ReactElement {
  const session = useSession();
  return (
    <Menu
      trigger={
        <button type="button" className="button quiet small">
          <Plus /> New
        </button>
      }
    >
      <MenuItem
        icon={Square}
        label="Prefab"
        hint="dragged onto a page"
        movesFocus
        onSelect={() => startPrefab(session, 'plain')}
      />
      <MenuItem
        icon={AppWindow}
        label="Page"
        hint="starts a new page"
        movesFocus
        onSelect={() => startPrefab(session, 'page')}
      />
      <MenuItem
        icon={Puzzle}
        label="Partial"
        hint="starts a new partial"
        movesFocus
        onSelect={() => startPrefab(session, 'partial')}
      />
      <MenuItem
        icon={FileCode}
        label="Component"
        hint="its code and its prefab"
        movesFocus
        onSelect={() => useLayout.setState({ dialog: 'newComponent' })}
      />
      <MenuItem
        icon={LayoutTemplate}
        label="Test page"
        hint="to try prefabs together"
        onSelect={() => void startTestPage(session)}
      />
    </Menu>
  );
}
