import { create } from 'zustand';

/** Whether the open set is a linked folder's that has yet to be brought in step with that folder. */
export const useIsAwaited = create(() => false);

/** What hands the set on waits for this, so that it never hands on a part, or an old state. */
export function whenSetIsWhole(): Promise<void> {
  return new Promise((resolve) => {
    if (!useIsAwaited.getState()) return resolve();
    const stop = useIsAwaited.subscribe((isAwaited) => {
      if (isAwaited) return;
      stop();
      resolve();
    });
  });
}
