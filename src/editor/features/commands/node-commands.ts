import {
  ArrowDown,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowUp,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Group,
  ListChecks,
  Pencil,
  Scissors,
  Search,
  Trash2,
  Ungroup,
} from 'lucide-react';
import type { DocReader } from '../../../document/doc';
import { whyRefused } from '../../../document/drops/rules';
import {
  duplicateNodes,
  moveNodes,
  unwrapNode,
  wrapNodes,
} from '../../../document/edits/structure';
import type { Id, Place } from '../../../document/records';
import { lastPlaceIn, placeAfter, placeOf } from '../../../document/tree';
import { nodeKind } from '../../../prefab/fields';
import { removeWithConfirmation } from '../../state/confirm-removal';
import { showToast } from '../../state/feedback';
import { useLayout } from '../../state/layout-store';
import type { Session } from '../../state/session';
import { payloadOfNodes } from '../drag/placing';
import { copyToClipboard, pasteFromClipboard } from './clipboard';
import type { Command } from './command';
import { deleteSelection, type Selection, selectionOf } from './selection';

function onSelection(
  run: (session: Session, selection: Selection) => void,
  applies: (selection: Selection, doc: DocReader) => boolean = () => true,
): Command['prepare'] {
  return (session) => {
    const selection = selectionOf(session);
    return selection && applies(selection, session.doc.read)
      ? () => run(session, selection)
      : undefined;
  };
}

/** Disables a command in a drop's result, where a builder can only move and delete. */
const forAuthors =
  (prepare: Command['prepare']): Command['prepare'] =>
  (session) =>
    session.isResult ? undefined : prepare(session);

/** Moves selected siblings. `placeFor` returns undefined if they cannot move further. */
function moving(
  placeFor: (doc: DocReader, first: Place, last: Place) => Place | undefined,
): Command['prepare'] {
  return (session) => {
    const { read } = session.doc;
    const selection = selectionOf(session);
    if (!selection) return undefined;
    const { ids, first, subject } = selection;
    const areSiblings = ids.every((id) => read.node(id).parentId === first.parentId);
    const place =
      areSiblings && placeFor(read, placeOf(read, first.id), placeOf(read, ids.at(-1) ?? first.id));
    if (!place) return undefined;
    return () => {
      const refusal =
        place.parentId !== first.parentId &&
        whyRefused(read, session.catalog, payloadOfNodes(session, ids), place.parentId);
      if (refusal) return showToast(`${refusal.reason}.`);
      session.edit(`Move ${subject}`, (draft) => moveNodes(draft, ids, place), {
        then: () => session.selectAll(session.selectedIds),
      });
    };
  };
}

const childAt = (doc: DocReader, parentId: Id, index: number): Id | undefined =>
  doc.content(parentId).children[index];

export const NODE_COMMANDS = {
  label: {
    label: 'Label',
    icon: Pencil,
    keys: ['F2'],
    movesFocus: true,
    prepare: forAuthors(
      onSelection(
        (session, { first }) => session.view.setState({ labellingId: first.id }),
        ({ ids, first }) =>
          ids.length === 1 && !first.stray && nodeKind(first.fields) !== 'PARTIAL',
      ),
    ),
  },
  cut: {
    label: 'Cut',
    icon: Scissors,
    keys: ['Mod+X'],
    prepare: forAuthors(onSelection((session) => void copyToClipboard(session, 'cut'))),
  },
  copy: {
    label: 'Copy',
    icon: Copy,
    keys: ['Mod+C'],
    prepare: forAuthors(onSelection((session) => void copyToClipboard(session, 'copy'))),
  },
  paste: {
    label: 'Paste',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    prepare: (session) =>
      session.isResult || !session.view.getState().prefabId
        ? undefined
        : () => void pasteFromClipboard(session),
  },
  duplicate: {
    label: 'Duplicate',
    icon: CopyPlus,
    keys: ['Mod+D'],
    prepare: forAuthors(
      onSelection((session, { ids, subject }) =>
        session.edit(`Duplicate ${subject}`, (draft) => duplicateNodes(draft, ids), {
          then: (copies) => session.selectAll(copies),
        }),
      ),
    ),
  },
  wrap: {
    label: 'Wrap',
    icon: Group,
    keys: ['Mod+G'],
    prepare: forAuthors(
      onSelection((session, { ids, subject }) =>
        session.edit(`Wrap ${subject}`, (draft) => wrapNodes(draft, ids), {
          then: (wrapper) => session.select(wrapper),
        }),
      ),
    ),
  },
  unwrap: {
    label: 'Unwrap',
    icon: Ungroup,
    keys: ['Mod+Shift+G'],
    prepare: forAuthors(
      onSelection(
        (session, { first, subject }) =>
          void removeWithConfirmation(session, {
            action: 'Unwrap',
            subject,
            edit: (draft) => unwrapNode(draft, first.id),
            then: () => session.select(first.children[0]),
          }),
        ({ ids, first }) => ids.length === 1 && first.children.length > 0,
      ),
    ),
  },
  moveUp: {
    label: 'Move up',
    icon: ArrowUp,
    keys: ['Alt+ArrowUp'],
    prepare: moving((_, { parentId, index }) =>
      index > 0 ? { parentId, index: index - 1 } : undefined,
    ),
  },
  moveDown: {
    label: 'Move down',
    icon: ArrowDown,
    keys: ['Alt+ArrowDown'],
    prepare: moving((doc, _, { parentId, index }) =>
      childAt(doc, parentId, index + 1) ? { parentId, index: index + 2 } : undefined,
    ),
  },
  moveIn: {
    label: 'Move into the node above',
    icon: ArrowRightToLine,
    keys: ['Alt+ArrowRight'],
    prepare: moving((doc, { parentId, index }) => {
      const above = childAt(doc, parentId, index - 1);
      return above ? lastPlaceIn(doc, above) : undefined;
    }),
  },
  moveOut: {
    label: 'Move out of its parent',
    icon: ArrowLeftToLine,
    keys: ['Alt+ArrowLeft'],
    prepare: moving((doc, { parentId }) =>
      doc.content(parentId).kind === 'node' ? placeAfter(doc, parentId) : undefined,
    ),
  },
  selectSiblings: {
    label: 'Select its siblings too',
    icon: ListChecks,
    keys: ['Mod+A'],
    prepare: forAuthors(
      onSelection((session, { first }) =>
        session.selectAll(session.doc.read.content(first.parentId).children),
      ),
    ),
  },
  searchTree: {
    label: 'Search the tree',
    icon: Search,
    keys: ['Mod+F'],
    movesFocus: true,
    prepare: () => () =>
      useLayout.setState(({ isSearchingTree }) => ({ isSearchingTree: !isSearchingTree })),
  },
  delete: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    prepare: onSelection((session, selection) => deleteSelection(session, selection, 'Delete')),
  },
} satisfies Record<string, Command>;
