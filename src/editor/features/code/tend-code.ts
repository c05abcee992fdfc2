// Reads each edited file once typing pauses, and keeps the edits in step with the files.
import { changedTexts, type CodeEdit, isPending } from '../../../document/code-edit';
import { followFiles, noteReading } from '../../../document/edits/code';
import { showCode } from '../../state/open-code';
import type { Session } from '../../state/session';
import { CodeReader } from './code-reader';

/** Shorter than the gap between two words, and longer than that between two letters. */
const READ_AFTER_MS = 120;

const isUnread = (edit: CodeEdit): boolean =>
  isPending(edit) && edit.text !== null && !edit.problems;

/** No text may change out of sight, so an undo or redo opens the file that it changes. */
function showUndoneCode(session: Session): () => void {
  let known = session.doc.read.set().code;
  return session.history.subscribe((step) => {
    const { code } = session.doc.read.set();
    const [changed] = changedTexts(known, code);
    known = code;
    if (!step || step.how === 'Done' || typeof changed?.text !== 'string') return;
    // The open file moves its own cursor to the change.
    if (session.view.getState().code?.path !== changed.path)
      showCode(session, { path: changed.path });
  });
}

export function tendCode(session: Session, signal: AbortSignal): void {
  if (signal.aborted) return;
  const reader = new CodeReader();
  let timer: number | undefined;
  let isReading = false;

  const readNext = async (): Promise<void> => {
    const edit = session.doc.read.set().code?.find(isUnread);
    if (isReading || !edit) return;
    isReading = true;
    const reading = await reader.read(edit.path, edit.role, edit.text ?? '');
    isReading = false;
    if (signal.aborted) return;
    session.doc.change((draft) => noteReading(draft, edit, reading));
    look();
  };
  const look = (): void => {
    // Not while the edit that woke this is still reaching its other listeners.
    queueMicrotask(() =>
      session.history.applyExternal((draft) => followFiles(draft, session.status.readAssets)),
    );
    clearTimeout(timer);
    if (!session.doc.read.set().code?.some(isUnread)) return;
    reader.start();
    timer = window.setTimeout(() => void readNext(), READ_AFTER_MS);
  };

  const stops = [session.subscribe(look), showUndoneCode(session)];
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    clearTimeout(timer);
    reader.dispose();
  });
  look();
}
