// Unless it has promised otherwise, a browser may clear a site's storage when its disk runs short.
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

/** Some browsers put the question to the user, so it waits until there is something to keep. */
export async function askToPersist(): Promise<void> {
  if (usePersistence.getState().hasAsked) return;
  usePersistence.setState({ hasAsked: true });
  try {
    usePersistence.setState({ mayBeEvicted: !(await navigator.storage.persist()) });
  } catch {
    // A page that is not served securely cannot even ask.
    usePersistence.setState({ mayBeEvicted: true });
  }
}
