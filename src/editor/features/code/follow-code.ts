import { SET_ID } from '../../../document/records';
import { showToast } from '../../state/feedback';
import { useWorkspace } from '../workspace/workspace';

/** Tends the open set's edited code from the moment that it has any. Most sets never do, and load none of it. */
export function followCodeEdits(): void {
  let leaving = new AbortController();
  useWorkspace.subscribe(({ open }, before) => {
    if (open === before.open) return;
    leaving.abort();
    leaving = new AbortController();
    if (!open) return;
    const { session } = open;
    const { signal } = leaving;
    const look = (): void => {
      if (!session.doc.read.set().code) return;
      stop();
      import('./tend-code').then(
        ({ tendCode }) => tendCode(session, signal),
        () =>
          showToast('Part of the editor could not be loaded. Reload the page: your work is saved.'),
      );
    };
    const stop = session.watch(SET_ID, look);
    look();
  });
}
