// Lies over the frame and takes all pointer events, so that a set's code never sees or makes one.
import clsx from 'clsx';
import { Lock } from 'lucide-react';
import {
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from 'react';
import { useStore } from 'zustand';
import { isContainer } from '../../../document/drops/rules';
import type { Id } from '../../../document/records';
import { isWithin } from '../../../document/tree';
import type { Box, Level, Placed } from '../../../frame/messages/canvas-messages';
import { nodeKind, nodeLabel } from '../../../prefab/fields';
import { useLiveDoc, useSession, useView } from '../../state/hooks';
import { RightClickMenu } from '../../widgets/Menu';
import { NodeMenuItems } from '../commands/CommandControls';
import {
  type DragPointer,
  type DropPosition,
  isRefused,
  type Point,
  useDrag,
} from '../drag/drag-store';
import { useDragSource, useDropSurface } from '../drag/DragProvider';
import type { CanvasConnection } from './canvas-connection';
import { dropPositionOnCanvas } from './drop-position';

interface OverlayProps {
  readonly connection: CanvasConnection;
  readonly prefabId: Id;
  readonly zoom: number;
}

/** A tag needs this much room above its box. Otherwise it goes inside, or below a box that it would cover. */
const TAG_HEIGHT = 18;

export function Overlay({ connection, prefabId, zoom }: OverlayProps): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const selectedId = useView(({ nodeId }) => nodeId);
  useView(({ unlocked }) => unlocked);
  useView(({ otherIds }) => otherIds);
  const outlines = useStore(connection.state, (state) => state.outlines);
  const levels = useStore(connection.state, (state) => state.levels);
  const drag = useDrag(
    (state) =>
      state.drag &&
      `${state.drag.dropPosition?.place.parentId ?? ''} ${String(isRefused(state.drag))}`,
  );
  const [isHovered, setHovered] = useState(false);
  const element = useRef<HTMLDivElement | null>(null);

  const toFrame = ({ x, y }: Point): Point => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return { x: (x - left) / zoom, y: (y - top) / zoom };
  };
  const pointOf = ({ clientX, clientY }: MouseEvent | WheelEvent): Point =>
    toFrame({ x: clientX, y: clientY });
  /** The node that a click there would select. */
  const pickedIn = (found: readonly Level[]): Level | undefined => {
    const [innermost] = found.filter(({ id }) => connection.isShown(id, session));
    return innermost && found.find(({ id }) => id === session.selectable(innermost.id));
  };
  const select = async (event: MouseEvent): Promise<void> => {
    const id = pickedIn(await connection.probe(pointOf(event)))?.id;
    if (id === undefined || (event.type === 'contextmenu' && session.selectedIds.includes(id)))
      return;
    if (id !== prefabId && (event.shiftKey || event.ctrlKey || event.metaKey))
      session.toggleSelected(id);
    else session.select(id);
  };

  const dropPositionAt = (pointer: DragPointer): DropPosition | undefined => {
    const point = toFrame(pointer);
    void connection.probe(point, true);
    const takesDrops = (id: Id): boolean =>
      !session.isLocked(session.selectable(id)) &&
      !pointer.draggedIds.some((dragged) => isWithin(doc, id, dragged)) &&
      (isContainer(session.catalog, doc.node(id)) ||
        pointer.holdsAlt ||
        nodeKind(doc.node(id).fields) === 'PARTIAL');
    const dropPosition = dropPositionOnCanvas(
      doc,
      connection.state.getState().levels,
      point,
      takesDrops,
    );
    const area = element.current?.getBoundingClientRect();
    if (!dropPosition || !area) return undefined;
    const clamp = (value: number, most: number): number =>
      Math.min(most, Math.max(0, value * zoom));
    const { line } = dropPosition;
    const [x, y] = [clamp(line.x, area.width), clamp(line.y, area.height)];
    const [width, height] = [
      clamp(line.x + line.width, area.width) - x,
      clamp(line.y + line.height, area.height) - y,
    ];
    return {
      place: dropPosition.place,
      line: { x: area.left + x, y: area.top + y, width, height },
    };
  };
  useDropSurface(element, dropPositionAt, (point, by) =>
    connection.send({ type: 'scroll', point: toFrame(point), by: { x: 0, y: by / zoom } }),
  );

  // The pressed node is known once the frame has answered, which happens before a drag can start.
  const [pressedId, setPressedId] = useState<Id>();
  const { ref: dragRef, ...dragListeners } = useDragSource(
    pressedId && pressedId !== prefabId ? { kind: 'node', nodeId: pressedId } : undefined,
  );
  const press = async (event: MouseEvent): Promise<void> => {
    // A press inside the selection drags the selection, and not the innermost node under the pointer.
    const choose = (found: readonly Level[]): Id | undefined =>
      (found.find(({ id }) => session.selectedIds.includes(id)) ?? pickedIn(found))?.id;
    setPressedId(choose(levels));
    setPressedId(choose(await connection.probe(pointOf(event))));
  };

  useEffect(() => {
    const listening = new AbortController();
    const scroll = (event: WheelEvent): void => {
      if (event.ctrlKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
      event.preventDefault();
      connection.send({
        type: 'scroll',
        point: pointOf(event),
        by: { x: 0, y: event.deltaY / zoom },
      });
      void connection.probe(pointOf(event));
    };
    element.current?.addEventListener('wheel', scroll, {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  });

  const styleOf = ({ x, y, width, height }: Box): CSSProperties => ({
    left: x * zoom,
    top: y * zoom,
    width: width * zoom,
    height: height * zoom,
  });
  const outline = (placed: Placed | null | undefined, kind: string): ReactElement | null => {
    const node = placed && doc.find(placed.id);
    if (!placed || node?.kind !== 'node') return null;
    const label = nodeLabel(node.fields);
    return (
      <div
        key={kind + placed.id}
        className={clsx('outline', kind)}
        data-node={label}
        style={styleOf(placed.box)}
      >
        <span
          className={clsx(
            'outline-tag',
            placed.box.y * zoom < TAG_HEIGHT &&
              (placed.box.height * zoom < 3 * TAG_HEIGHT ? 'below' : 'inside'),
          )}
          onClick={(event) => {
            event.stopPropagation();
            session.select(placed.id);
          }}
        >
          {session.isLocked(placed.id) && <Lock />}
          {label}
        </span>
      </div>
    );
  };
  const hovered = isHovered && !drag ? pickedIn(levels) : undefined;
  const dropParent = levels.find(({ id }) => drag?.startsWith(`${id} `));
  const overlay = (
    <div
      {...dragListeners}
      ref={(node) => {
        element.current = node;
        dragRef(node);
      }}
      className="canvas-overlay"
      role="application"
      aria-label="Canvas"
      data-entry
      tabIndex={0}
      style={{ right: outlines.scrollbarWidth * zoom }}
      onPointerDownCapture={(event) => void press(event)}
      onPointerMove={(event) => {
        setHovered(true);
        void connection.probe(pointOf(event));
      }}
      onPointerLeave={() => setHovered(false)}
      onClick={(event) => void select(event)}
      onContextMenu={(event) => void select(event)}
      onKeyDown={({ key }) =>
        key === 'Escape' && !drag && selectedId && session.select(doc.node(selectedId).parentId)
      }
    >
      {outlines.wrappers
        .filter(
          ({ id }) =>
            id !== selectedId && connection.isShown(id, session) && session.selectable(id) === id,
        )
        .map((placed) => outline(placed, 'wrapper'))}
      {hovered?.id !== selectedId && outline(hovered, 'hovered')}
      {outline(dropParent, drag?.endsWith('true') ? 'refusing' : 'hovered')}
      {outlines.selected
        .filter(({ id }) => session.selectedIds.includes(id))
        .map((placed) => outline(placed, 'selected'))}
    </div>
  );
  return (
    <RightClickMenu trigger={overlay}>
      <NodeMenuItems />
    </RightClickMenu>
  );
}
