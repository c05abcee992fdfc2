import { AppWindow, Plus, Puzzle, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { createPrefab } from '../../document/edits/prefabs';
import type { PrefabKind } from '../../prefab/fields';
import { useSession } from '../session/hooks';
import { useLayout } from '../shell/layout-store';
import { leaveTestDrop } from '../test-drop/test-drop';
import { Menu, MenuItem } from '../widgets/Menu';

export function NewPrefabMenu(): ReactElement {
  const session = useSession();
  const create = (kind: PrefabKind): void => {
    leaveTestDrop();
    session.view.setState({ prefabTab: 'settings' });
    session.edit('New prefab', (draft) => createPrefab(draft, kind), {
      then: (id) => session.select(id, ['name']),
    });
    useLayout.setState({ libraryTab: 'palette' });
  };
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
        onSelect={() => create('plain')}
      />
      <MenuItem
        icon={AppWindow}
        label="Page"
        hint="starts a new page"
        movesFocus
        onSelect={() => create('page')}
      />
      <MenuItem
        icon={Puzzle}
        label="Partial"
        hint="starts a new partial"
        movesFocus
        onSelect={() => create('partial')}
      />
    </Menu>
  );
}
