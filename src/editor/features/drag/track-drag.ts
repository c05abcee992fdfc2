// Follows one drag. The drop position is worked out on each pointer event and frame, never later, so
// the line on screen and the drop cannot disagree.
import { whyRefused } from '../../../document/drops/rules';
import type { Session } from '../../state/session';
import { TREE_ELEMENT_ID } from '../../widgets/focus-tree';
import { type DragSource, type DropSurface, isRefused, type Point, useDrag } from './drag-store';
import { labelOf, payloadFor, placeSource } from './placing';

const OPEN_AFTER_MS = 600;
const SCROLL_ZONE = 28;
/** In pixels per millisecond, when the pointer is at the very edge. */
const SCROLL_SPEED = 0.7;

function surfaceAt(surfaces: Iterable<DropSurface>, { x, y }: Point): DropSurface | undefined {
  return [...surfaces].find(({ element }) => {
    const box = element.getBoundingClientRect();
    return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  });
}

function scrollNearEdge({ element, scrollBy }: DropSurface, point: Point, elapsedMs: number): void {
  const { y } = point;
  const { top, bottom } = element.getBoundingClientRect();
  const pull = Math.max(0, y - (bottom - SCROLL_ZONE)) - Math.max(0, top + SCROLL_ZONE - y);
  const pixels = (pull / SCROLL_ZONE) * SCROLL_SPEED * Math.min(elapsedMs, 50);
  if (pixels === 0) return;
  if (scrollBy) scrollBy(point, pixels);
  else element.scrollTop += pixels;
}

export interface TrackedDrag {
  drop(): void;
  cancel(): void;
}

export function trackDrag(
  session: Session,
  source: DragSource,
  surfaces: Iterable<DropSurface>,
  start: Point,
): TrackedDrag {
  const base = { source, label: labelOf(session, source), payload: payloadFor(session, source) };
  let point = start;
  let holdsAlt = false;
  let hover = { id: '', since: 0 };

  const update = (): void => {
    const dropPosition = surfaceAt(surfaces, point)?.dropPositionAt({
      ...point,
      holdsAlt,
      draggedIds: base.payload.nodeIds,
    });
    const refusal =
      dropPosition &&
      whyRefused(session.doc.read, session.catalog, base.payload, dropPosition.place.parentId);
    useDrag.setState({
      drag: { ...base, point, dropPosition, refusal, isForced: holdsAlt && refusal?.canOverride },
    });
  };

  const openAfterPause = (now: number): void => {
    const id = useDrag.getState().drag?.dropPosition?.place.parentId ?? '';
    if (id !== hover.id) hover = { id, since: now };
    else if (now - hover.since > OPEN_AFTER_MS) session.setOpen(id, true);
  };

  let lastFrameAt = performance.now();
  let frame = requestAnimationFrame(function tick(now) {
    const surface = surfaceAt(surfaces, point);
    if (surface) scrollNearEdge(surface, point, Math.max(0, now - lastFrameAt));
    lastFrameAt = now;
    openAfterPause(now);
    update();
    frame = requestAnimationFrame(tick);
  });

  const listening = new AbortController();
  const settings = { signal: listening.signal, capture: true };
  const onPointer = (event: PointerEvent): void => {
    point = { x: event.clientX, y: event.clientY };
    holdsAlt = event.altKey;
    update();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') return;
    // No shortcut may change the tree under the drag, and Alt must not open the browser's menu.
    event.preventDefault();
    event.stopPropagation();
    holdsAlt = event.altKey;
    update();
  };
  addEventListener('pointermove', onPointer, settings);
  addEventListener('pointerup', onPointer, settings);
  addEventListener('keydown', onKey, settings);
  addEventListener('keyup', onKey, settings);
  update();

  const cancel = (): void => {
    listening.abort();
    cancelAnimationFrame(frame);
    useDrag.setState({ drag: undefined });
  };
  return {
    cancel,
    drop() {
      const { drag } = useDrag.getState();
      cancel();
      if (!drag?.dropPosition || isRefused(drag)) return;
      placeSource(session, source, drag.dropPosition.place);
      // Focus the tree, so that keys act on the new selection and not on the palette's tile.
      document.getElementById(TREE_ELEMENT_ID)?.focus({ preventScroll: true });
    },
  };
}
