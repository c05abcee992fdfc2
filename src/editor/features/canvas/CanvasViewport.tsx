import {
  type ReactElement,
  type ReactNode,
  type RefObject,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useStore } from 'zustand';
import { useSession } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { widthFor } from '../../state/viewports';

const MARGIN = 16;

interface Room {
  readonly ref: RefObject<HTMLDivElement>;
  /** The width of the page inside the frame. */
  readonly width: number;
  readonly height: number;
  readonly zoom: number;
}

/** The size and zoom at which a frame of the chosen width fits the available space. */
export function useViewport(isPage: boolean): Room {
  const viewport = useLayout((layout) => layout.viewport);
  const zoomsToFit = useLayout((layout) => layout.zoomsToFit);
  const isBesideCode = useStore(useSession().root.view, ({ code }) => code !== undefined);
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    // Keep the last size while hidden, so that the page inside is not laid out again.
    const measure = (): void => {
      if (element.clientWidth > 0)
        setSize({ width: element.clientWidth, height: element.clientHeight });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const available = Math.max(100, size.width - 2 * MARGIN);
  const width = widthFor(viewport, available, isPage, isBesideCode);
  const zoom = zoomsToFit ? Math.min(1, available / width) : 1;
  return { ref, width, zoom, height: Math.max(100, size.height - 2 * MARGIN) };
}

interface CanvasRoomProps {
  readonly room: Room;
  /** Receives the element that will hold the frame. */
  readonly host: RefObject<HTMLDivElement>;
  /** Shown on top of the frame. */
  readonly children: ReactNode;
}

export function CanvasViewport({
  room: { ref, width, height, zoom },
  host,
  children,
}: CanvasRoomProps): ReactElement {
  return (
    <div ref={ref} className="canvas-room" style={{ padding: MARGIN }}>
      <div className="canvas-page" style={{ width: width * zoom, height }}>
        <div
          ref={host}
          className="frame-host canvas-frame"
          style={{ width, height: height / zoom, transform: `scale(${zoom})` }}
        />
        {children}
      </div>
    </div>
  );
}
