// Each command is described once; keys, menus and buttons all read this list.
import {
  ArrowDown,
  ArrowUp,
  Copy,
  Group,
  type LucideIcon,
  Pencil,
  Redo2,
  Trash2,
  Undo2,
  Ungroup,
} from 'lucide-react';
import { deletePrefab, duplicatePrefab } from '../../document/edits/prefabs';
import {
  deleteNode,
  duplicateNode,
  moveNode,
  unwrapNode,
  wrapNode,
} from '../../document/edits/structure';
import type { NodeRecord, PrefabRecord } from '../../document/records';
import { placeOf } from '../../document/tree';
import { quote } from '../../prefab/checks/wording';
import { nodeKind, nodeLabel, prefabName } from '../../prefab/fields';
import type { Session } from '../session/session';
import { showToast } from '../shell/feedback';
import { removeWithCare } from './removals';

export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** As in `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first is the one shown. */
  readonly keys?: readonly string[];
  readonly movesFocus?: boolean;
  /** What running it would do now, or nothing when it cannot run. */
  readonly prepare: (session: Session) => (() => void) | undefined;
}

function onNode(
  run: (session: Session, node: NodeRecord) => void,
  applies: (node: NodeRecord, session: Session) => boolean = () => true,
): Command['prepare'] {
  return (session) => {
    const node = session.doc.read.find(session.view.getState().nodeId ?? '');
    return !session.isResult && node?.kind === 'node' && applies(node, session)
      ? () => run(session, node)
      : undefined;
  };
}

function onPrefab(run: (session: Session, prefab: PrefabRecord) => void): Command['prepare'] {
  return (session) => {
    const prefab = session.doc.read.find(session.view.getState().prefabId ?? '');
    return prefab?.kind === 'prefab' ? () => run(session, prefab) : undefined;
  };
}

const named = ({ fields }: NodeRecord): string => quote(nodeLabel(fields));

function shift(steps: -1 | 1): Command['prepare'] {
  return onNode(
    (session, node) => {
      const { parentId, index } = placeOf(session.doc.read, node.id);
      const place = { parentId, index: index + (steps > 0 ? 2 : -1) };
      session.edit(`Move ${named(node)}`, (draft) => moveNode(draft, node.id, place));
    },
    ({ id, parentId }, { doc }) =>
      doc.read.content(parentId).children.at(steps > 0 ? -1 : 0) !== id,
  );
}

export const COMMANDS = {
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
  label: {
    label: 'Label',
    icon: Pencil,
    keys: ['F2'],
    movesFocus: true,
    prepare: onNode(
      (session, { id }) => session.view.setState({ labellingId: id }),
      ({ fields, stray }) => !stray && nodeKind(fields) !== 'PARTIAL',
    ),
  },
  duplicate: {
    label: 'Duplicate',
    icon: Copy,
    keys: ['Mod+D'],
    prepare: onNode((session, node) =>
      session.edit(`Duplicate ${named(node)}`, (draft) => duplicateNode(draft, node.id), {
        then: ([copy]) => session.select(copy),
      }),
    ),
  },
  wrap: {
    label: 'Wrap',
    icon: Group,
    keys: ['Mod+G'],
    prepare: onNode((session, node) =>
      session.edit(`Wrap ${named(node)}`, (draft) => wrapNode(draft, node.id), {
        then: (wrapper) => session.select(wrapper),
      }),
    ),
  },
  unwrap: {
    label: 'Unwrap',
    icon: Ungroup,
    keys: ['Mod+Shift+G'],
    prepare: onNode(
      (session, node) =>
        void removeWithCare(session, {
          action: 'Unwrap',
          subject: named(node),
          edit: (draft) => unwrapNode(draft, node.id),
          then: () => session.select(node.children[0]),
        }),
      ({ children }) => children.length > 0,
    ),
  },
  moveUp: { label: 'Move up', icon: ArrowUp, keys: ['Alt+ArrowUp'], prepare: shift(-1) },
  moveDown: { label: 'Move down', icon: ArrowDown, keys: ['Alt+ArrowDown'], prepare: shift(1) },
  delete: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    prepare: onNode((session, node) => {
      const { parentId, index } = placeOf(session.doc.read, node.id);
      const siblings = session.doc.read.content(parentId).children;
      void removeWithCare(session, {
        action: 'Delete',
        subject: named(node),
        edit: (draft) => deleteNode(draft, node.id),
        then: () => session.select(siblings[index + 1] ?? siblings[index - 1] ?? parentId),
      });
    }),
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
    icon: Copy,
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
      void removeWithCare(session, {
        action: 'Delete',
        subject,
        edit: (draft) => deletePrefab(draft, id),
        then: () => showToast(`Deleted ${subject}. Undo brings it back.`),
      });
    }),
  },
} satisfies Record<string, Command>;
