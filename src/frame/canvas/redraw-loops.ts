// Finds components that redraw without end. React gives no error when an effect causes that.
import { useRef } from 'react';

/** No timer or animation fires this often in a second. */
const MAX_PER_SECOND = 300;

export const endlesslyRedrawing = new Set<string>();

export function useRedrawLoopCheck(component: string): void {
  const second = useRef({ start: 0, count: 0 }).current;
  const now = performance.now();
  if (now - second.start > 1000) Object.assign(second, { start: now, count: 0 });
  if (++second.count > MAX_PER_SECOND) endlesslyRedrawing.add(component);
}
