// Unless storage is persistent, a browser may clear it when the disk runs short of space.
import { create } from 'zustand';

export const EVICTION_NOTE =
  'This browser may clear these sets when it runs short of space. Download a workspace file to keep one safe.';

export const usePersistence = create<{
  readonly hasAsked: boolean;
  readonly mayBeEvicted: boolean;
}>(() => ({
  hasAsked: false,
  mayBeEvicted: false,
}));

/** Some browsers prompt the user for this, so call it only once there is something to keep. */
export async function askToPersist(): Promise<void> {
  if (usePersistence.getState().hasAsked) return;
  usePersistence.setState({ hasAsked: true });
  try {
    usePersistence.setState({ mayBeEvicted: !(await navigator.storage.persist()) });
  } catch {
    // `navigator.storage` is missing on a page that is not served securely.
    usePersistence.setState({ mayBeEvicted: true });
  }
}
