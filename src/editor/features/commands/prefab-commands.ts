import { AppWindow, CopyPlus, Pencil, Puzzle, Square, Trash2 } from 'lucide-react';
import { createPrefab, deletePrefab, duplicatePrefab } from '../../../document/edits/prefabs';
import type { PrefabRecord } from '../../../document/records';
import { quote } from '../../../prefab/common/quoting';
import { type PrefabKind, prefabName } from '../../../prefab/fields';
import { removeWithConfirmation } from '../../state/confirm-removal';
import { showToast } from '../../state/feedback';
import { useLayout } from '../../state/layout-store';
import { backToDesign } from '../../state/mode-store';
import type { Session } from '../../state/session';
import type { Command } from './command';

function onPrefab(run: (session: Session, prefab: PrefabRecord) => void): Command['prepare'] {
  return ({ root }) => {
    const prefab = root.doc.read.find(root.view.getState().prefabId ?? '');
    return prefab?.kind === 'prefab' ? () => run(root, prefab) : undefined;
  };
}

export function startPrefab({ root }: Session, kind: PrefabKind): void {
  backToDesign();
  root.view.setState({ prefabTab: 'settings' });
  root.edit('New prefab', (draft) => createPrefab(draft, kind), {
    then: (id) => root.select(id, ['name']),
  });
  useLayout.setState({ libraryTab: 'palette' });
}

export const PREFAB_COMMANDS = {
  newPrefab: {
    label: 'New prefab',
    icon: Square,
    movesFocus: true,
    prepare: (session) => () => startPrefab(session, 'plain'),
  },
  newPage: {
    label: 'New page',
    icon: AppWindow,
    movesFocus: true,
    prepare: (session) => () => startPrefab(session, 'page'),
  },
  newPartial: {
    label: 'New partial',
    icon: Puzzle,
    movesFocus: true,
    prepare: (session) => () => startPrefab(session, 'partial'),
  },
  renamePrefab: {
    label: 'Rename prefab',
    icon: Pencil,
    movesFocus: true,
    prepare: onPrefab((session, { id }) => {
      session.view.setState({ prefabTab: 'settings' });
      session.select(id, ['name']);
    }),
  },
  duplicatePrefab: {
    label: 'Duplicate prefab',
    icon: CopyPlus,
    prepare: onPrefab((session, { id }) =>
      session.edit('Duplicate prefab', (draft) => duplicatePrefab(draft, id), {
        then: (copy) => session.select(copy),
      }),
    ),
  },
  deletePrefab: {
    label: 'Delete prefab',
    icon: Trash2,
    prepare: onPrefab((session, { id, fields }) => {
      const subject = quote(prefabName(fields));
      void removeWithConfirmation(session, {
        action: 'Delete',
        subject,
        edit: (draft) => deletePrefab(draft, id),
        then: () =>
          showToast(
            `Deleted ${subject}. Undo brings it back, and so does Restore in the set menu.`,
          ),
      });
    }),
  },
} satisfies Record<string, Command>;
