// Work that the first drawing does not need waits for it, so as not to take a core from it.
import { createStore } from 'zustand';

/** There may be nothing to draw. */
const LONGEST_WAIT_MS = 1000;

const hasDrawn = createStore(() => false);

export const noteDrawing = (): void => hasDrawn.setState(true);

export function afterFirstDrawing(): Promise<void> {
  return new Promise((resolve) => {
    if (hasDrawn.getState()) return resolve();
    hasDrawn.subscribe(() => resolve());
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}
