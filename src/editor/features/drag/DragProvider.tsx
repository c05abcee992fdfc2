import {
  DndContext,
  type DraggableSyntheticListeners,
  type DragStartEvent,
  PointerSensor,
  useDraggable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { Ban } from 'lucide-react';
import {
  createContext,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useView } from '../../state/hooks';
import { useDisplayedSession } from '../../state/mode-store';
import { type DragSource, type DropSurface, isRefused, useDrag } from './drag-store';
import { trackDrag, type TrackedDrag } from './track-drag';
import clsx from 'clsx';

/** What is on screen to drag, and to drop on. */
interface Registry {
  /** By draggable id. dnd-kit's own `data` is untyped. */
  readonly sources: Map<unknown, DragSource | undefined>;
  readonly surfaces: Set<DropSurface>;
}

const newRegistry = (): Registry => ({ sources: new Map(), surfaces: new Set() });

const RegistryContext = createContext<Registry | undefined>(undefined);

export function useDragSource(
  source: DragSource | undefined,
): { ref: (element: HTMLElement | null) => void } & DraggableSyntheticListeners {
  const id = useId();
  const sources = useContext(RegistryContext)?.sources;
  const { setNodeRef, listeners } = useDraggable({
    id,
    disabled: useView(({ isFrozen }) => isFrozen),
  });
  useLayoutEffect(() => {
    sources?.set(id, source);
    return () => void sources?.delete(id);
  });
  return Object.assign({ ref: setNodeRef }, listeners);
}

export function useDropSurface(
  ref: RefObject<HTMLElement>,
  dropPositionAt: DropSurface['dropPositionAt'],
  scrollBy?: DropSurface['scrollBy'],
): void {
  const surfaces = useContext(RegistryContext)?.surfaces;
  useEffect(() => {
    if (!ref.current) return undefined;
    const surface = { element: ref.current, dropPositionAt, scrollBy };
    surfaces?.add(surface);
    return () => void surfaces?.delete(surface);
  });
}

const GHOST_ROOM = 300;

function DragFeedback(): ReactElement | null {
  const drag = useDrag((state) => state.drag);
  if (!drag) return null;
  const { point, dropPosition, refusal, isForced } = drag;
  const line = dropPosition && !isRefused(drag) && dropPosition.line;
  return (
    <div className={clsx('drag-layer', isRefused(drag) && 'refused')}>
      {line && (
        <div
          className="drop-line"
          style={{ left: line.x, top: line.y, width: line.width, height: line.height }}
        />
      )}
      <div
        className="drag-ghost"
        style={{
          left: Math.min(point.x + 14, innerWidth - GHOST_ROOM),
          top: Math.min(point.y + 12, innerHeight - 84),
        }}
      >
        <strong className="truncate">{drag.label}</strong>
        {refusal && (
          <span role="alert">
            {!isForced && <Ban />}
            {refusal.reason}.
            {refusal.canOverride && (isForced ? ' Dropping anyway.' : ' Hold Alt to drop anyway.')}
          </span>
        )}
      </div>
    </div>
  );
}

const POINTER_SETTINGS = { activationConstraint: { distance: 4 } };

export function DragProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const session = useDisplayedSession();
  const [registry] = useState(newRegistry);
  const tracked = useRef<TrackedDrag>();
  const sensors = useSensors(useSensor(PointerSensor, POINTER_SETTINGS));
  const start = ({ active, activatorEvent }: DragStartEvent): void => {
    const source = registry.sources.get(active.id);
    tracked.current = undefined;
    if (source && activatorEvent instanceof PointerEvent) {
      tracked.current = trackDrag(session, source, registry.surfaces, {
        x: activatorEvent.clientX,
        y: activatorEvent.clientY,
      });
    }
  };
  return (
    <DndContext
      sensors={sensors}
      autoScroll={false}
      onDragStart={start}
      onDragEnd={() => tracked.current?.drop()}
      onDragCancel={() => tracked.current?.cancel()}
    >
      <RegistryContext.Provider value={registry}>{children}</RegistryContext.Provider>
      <DragFeedback />
    </DndContext>
  );
}
