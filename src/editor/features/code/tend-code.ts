// Reads each edited file once typing pauses, and keeps the edits in step with the files.
import { type CodeEdit, isPending } from '../../../document/code-edit';
import { followFiles, noteReading } from '../../../document/edits/code';
import type { Session } from '../../state/session';
import { CodeReader } from './code-reader';

/** Shorter than the gap between two words, and longer than that between two letters. */
const READ_AFTER_MS = 120;

const isUnread = (edit: CodeEdit): boolean =>
  isPending(edit) && edit.text !== null && !edit.problems;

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

  const stop = session.subscribe(look);
  signal.addEventListener('abort', () => {
    stop();
    clearTimeout(timer);
    reader.dispose();
  });
  look();
}
