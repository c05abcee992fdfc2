import { useVirtualizer } from '@tanstack/react-virtual';
import { MousePointerClick } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactElement,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  type WheelEvent,
} from 'react';
import { isContainer } from '../../../document/drops/rules';
import { dropAt, type Row, type RowKind, visibleRows } from '../../../document/drops/tree-rows';
import type { Id } from '../../../document/records';
import { nodeKind } from '../../../prefab/fields';
import { useDocValue, useSession, useView } from '../../state/hooks';
import type { Session } from '../../state/session';
import { TREE_ELEMENT_ID } from '../../widgets/focus-tree';
import { EmptyState } from '../../widgets/form';
import { RightClickMenu } from '../../widgets/Menu';
import { NodeMenuItems } from '../commands/CommandControls';
import { type DragPointer, type DropPosition, useDrag } from '../drag/drag-store';
import { useDropSurface } from '../drag/DragProvider';
import {
  ICON_OFFSET,
  INDENT,
  LEAST_LABEL_WIDTH,
  ROW_HEIGHT,
  rowElementId,
  TOP_PADDING,
} from './metrics';
import { handleTreeKey, selectRange } from './tree-keys';
import { TreeRow } from './TreeRow';

function rowKindOf(session: Session, id: Id, { draggedIds, holdsAlt }: DragPointer): RowKind {
  const node = session.doc.read.node(id);
  if (draggedIds.includes(id)) return 'dragged';
  if (session.isLocked(id)) return 'guarded';
  if (isContainer(session.catalog, node)) return 'container';
  return holdsAlt || nodeKind(node.fields) === 'PARTIAL' ? 'guarded' : 'solid';
}

function dropPositionIn(
  element: HTMLElement,
  session: Session,
  prefabId: Id,
  rows: readonly Row[],
  pointer: DragPointer,
): DropPosition {
  const { x, y } = pointer;
  const box = element.getBoundingClientRect();
  const left = box.left - element.scrollLeft + ICON_OFFSET;
  const top = box.top - element.scrollTop + TOP_PADDING;
  const point = { row: (y - top) / ROW_HEIGHT, depth: (x - left) / INDENT };
  const { place, gap, depth } = dropAt(rows, prefabId, point, (id) =>
    rowKindOf(session, id, pointer),
  );
  const start = Math.max(box.left, left + depth * INDENT);
  const lineY = Math.min(box.bottom - 1, Math.max(box.top + 1, top + gap * ROW_HEIGHT));
  return {
    place,
    line: { x: start, y: lineY, width: box.left + element.clientWidth - 8 - start, height: 0 },
  };
}

export function Tree({ prefabId }: { readonly prefabId: Id }): ReactElement {
  const session = useSession();
  const closed = useView((view) => view.closed);
  const unlocked = useView((view) => view.unlocked);
  const selectedId = useView(({ nodeId }) => nodeId);
  const doc = useDocValue(({ status }) => status.tree);
  const rows = useMemo(
    () =>
      visibleRows(doc.read, prefabId, {
        has: (id) => closed.has(id) || session.isLocked(id, unlocked),
      }),
    [session, prefabId, closed, unlocked, doc],
  );
  const deepest = useMemo(() => rows.reduce((most, { depth }) => Math.max(most, depth), 0), [rows]);

  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: TOP_PADDING,
    paddingEnd: ROW_HEIGHT * 1.5,
    overscan: 8,
  });
  useDropSurface(scroller, (point) =>
    scroller.current ? dropPositionIn(scroller.current, session, prefabId, rows, point) : undefined,
  );

  const selectedIndex = useMemo(
    () => rows.findIndex(({ id }) => id === selectedId),
    [rows, selectedId],
  );
  const selectedRow = rows[selectedIndex];
  useEffect(() => {
    const element = scroller.current;
    if (!selectedRow || !element || useDrag.getState().drag) return;
    virtualizer.scrollToIndex(selectedIndex);
    const indent = selectedRow.depth * INDENT;
    element.scrollLeft = Math.min(
      indent,
      Math.max(element.scrollLeft, indent + LEAST_LABEL_WIDTH - element.clientWidth),
    );
    // eslint-disable-next-line react-hooks/exhaustive-deps -- opening rows elsewhere must not scroll
  }, [selectedId, selectedRow?.place.parentId, selectedRow?.place.index]);

  // Scrolling up from deep in the tree must not leave the shallow rows cut off at the left.
  const followDepth = ({ deltaX, deltaY, shiftKey }: WheelEvent): void => {
    const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
    const shown = rows.slice(
      Math.max(0, startIndex + Math.min(0, Math.floor(deltaY / ROW_HEIGHT))),
      endIndex + 1,
    );
    if (!scroller.current || shiftKey || Math.abs(deltaX) >= Math.abs(deltaY)) return;
    scroller.current.scrollLeft = Math.min(
      scroller.current.scrollLeft,
      ...shown.map(({ depth }) => depth * INDENT),
    );
  };

  const onLabelled = useCallback(() => {
    session.view.setState({ labellingId: undefined });
    if (scroller.current?.contains(document.activeElement)) scroller.current.focus();
  }, [session]);

  const onRange = useCallback((id: Id) => selectRange(session, rows, id), [session, rows]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const isPlain =
      event.target === event.currentTarget && !event.altKey && !useDrag.getState().drag;
    if (isPlain && handleTreeKey(session, rows, event)) event.preventDefault();
  };

  const tree = (
    <div
      ref={scroller}
      id={TREE_ELEMENT_ID}
      className="tree"
      role={rows.length > 0 ? 'tree' : 'group'}
      aria-label="Nodes"
      aria-multiselectable={rows.length > 0 && !session.isResult ? true : undefined}
      data-entry
      aria-activedescendant={selectedRow && rowElementId(selectedRow.id)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onWheel={followDepth}
    >
      {rows.length === 0 ? (
        <EmptyState icon={MousePointerClick} title="No nodes yet">
          Drag something here from the palette.
        </EmptyState>
      ) : (
        <div
          className="tree-rows"
          style={{
            height: virtualizer.getTotalSize(),
            minWidth: deepest * INDENT + LEAST_LABEL_WIDTH,
          }}
        >
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const row = rows[index];
            return (
              row && (
                <TreeRow
                  key={row.id}
                  row={row}
                  top={start}
                  onLabelled={onLabelled}
                  onRange={onRange}
                />
              )
            );
          })}
        </div>
      )}
    </div>
  );
  return (
    <RightClickMenu trigger={tree}>
      <NodeMenuItems />
    </RightClickMenu>
  );
}
