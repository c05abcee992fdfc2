import type { Row } from '../../../document/drops/tree-rows';
import type { Id } from '../../../document/records';
import type { Session } from '../../state/session';

/** Selects the rows from the start of the selection to this one. */
export function selectRange(session: Session, rows: readonly Row[], id: Id): void {
  const ids = rows.map((row) => row.id);
  const [from, to] = [ids.indexOf(session.selectedIds[0] ?? id), ids.indexOf(id)];
  session.selectAll(
    from < 0 ? [id] : from <= to ? ids.slice(from, to + 1) : ids.slice(to, from + 1).reverse(),
  );
}

/** Moves through the tree as file trees do. Returns whether it handled the key. */
export function handleTreeKey(
  session: Session,
  rows: readonly Row[],
  { key, shiftKey }: { readonly key: string; readonly shiftKey: boolean },
): boolean {
  const { nodeId, prefabId } = session.view.getState();
  const position = rows.findIndex(({ id }) => id === nodeId);
  const row = rows[position];
  const goTo = (index: number): void => {
    const id = rows[index]?.id;
    if (shiftKey && id !== undefined) selectRange(session, rows, id);
    else session.select(id);
  };
  switch (key) {
    case 'ArrowDown':
      goTo(position + 1);
      break;
    case 'ArrowUp':
      goTo(Math.max(0, position - 1));
      break;
    case 'Home':
      goTo(0);
      break;
    case 'End':
      goTo(rows.length - 1);
      break;
    case 'ArrowRight':
      if (row?.isOpen) goTo(position + 1);
      else if (row) session.setOpen(row.id, true);
      break;
    case 'ArrowLeft':
      if (row?.isOpen) session.setOpen(row.id, false);
      else if (row && row.depth > 0) session.select(row.place.parentId);
      break;
    case 'Escape':
      session.select(prefabId);
      break;
    default:
      return false;
  }
  return true;
}
