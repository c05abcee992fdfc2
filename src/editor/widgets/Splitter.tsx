import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { usePreferences } from '../state/preferences';

/** `edge` is the side of the panel that has the splitter. `share` is the largest size, as part of the window. */
const PANELS = {
  leftWidth: { label: 'Width of the left column', edge: 'right', least: 220, share: 0.28 },
  codeWidth: { label: 'Width of the code', edge: 'right', least: 380, share: 0.55 },
  inspectorWidth: { label: 'Width of the inspector', edge: 'left', least: 300, share: 0.35 },
  libraryHeight: { label: 'Height of the library', edge: 'bottom', least: 110, share: 0.7 },
  dockHeight: { label: 'Height of the bottom panel', edge: 'top', least: 120, share: 0.7 },
} as const;

const KEY_STEPS = new Map(
  Object.entries({ ArrowLeft: -16, ArrowUp: -16, ArrowRight: 16, ArrowDown: 16 }),
);

/** The draggable edge of its parent element. A double click restores the default size. */
export function Splitter({ sizes }: { readonly sizes: keyof typeof PANELS }): ReactElement {
  const { label, edge, least, share } = PANELS[sizes];
  const isSideways = edge === 'left' || edge === 'right';
  const direction = edge === 'right' || edge === 'bottom' ? 1 : -1;
  const element = useRef<HTMLDivElement>(null);
  const preferred = usePreferences((preferences) => preferences[sizes]);
  const [size, setSize] = useState<number>(least);
  const most = Math.round((isSideways ? innerWidth : innerHeight) * share);
  const box = (): DOMRect =>
    element.current?.parentElement?.getBoundingClientRect() ?? new DOMRect();
  const measure = (): number => Math.round(isSideways ? box().width : box().height);
  useLayoutEffect(() => {
    const style = element.current?.closest<HTMLElement>('.app')?.style;
    const limit = `${share * 100}${isSideways ? 'vw' : 'vh'}`;
    style?.setProperty(
      `--${sizes}`,
      preferred === undefined ? null : `min(${preferred}px, ${limit})`,
    );
  }, [sizes, preferred, share, isSideways]);

  const resizeBy = (pixels: number): void => {
    const next = Math.round(Math.min(most, Math.max(least, measure() + pixels * direction)));
    usePreferences.setState({ [sizes]: next });
    setSize(next);
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId))
      resizeBy((isSideways ? clientX : clientY) - box()[edge]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEY_STEPS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    resizeBy(step);
  };
  return (
    <div
      ref={element}
      className={`splitter ${edge}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isSideways ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={least}
      aria-valuemax={most}
      onFocus={() => setSize(measure())}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => usePreferences.setState({ [sizes]: undefined })}
    />
  );
}
