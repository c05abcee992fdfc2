// Compiles each edited code file once typing pauses, and compares the edits with the files on disk.
import { changedTexts, type CodeEdit, isPending } from '../../../document/code-edit';
import { followFiles, recordReadResult } from '../../../document/edits/code';
import { showCode } from '../../state/open-code';
import type { Session } from '../../state/session';
import { useWorkspace } from '../workspace/workspace';
import { CodeReader } from './code-reader';

/** Shorter than a typist's pause between words, and longer than the pause between key presses. */
const READ_AFTER_MS = 120;

const isUnread = (edit: CodeEdit): boolean =>
  isPending(edit) && edit.text !== null && !edit.problems;

/** Opens the file that an undo or redo changes, so that the user sees it. */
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

function followCodeOf(session: Session, signal: AbortSignal): void {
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
    session.doc.change((draft) => recordReadResult(draft, edit, reading));
    update();
  };
  const update = (): void => {
    if (!session.doc.read.set().code) return clearTimeout(timer);
    // Deferred, so that the edit that triggered this update first reaches its other listeners.
    queueMicrotask(() =>
      session.history.applyExternal((draft) => followFiles(draft, session.status.readAssets)),
    );
    clearTimeout(timer);
    if (!session.doc.read.set().code?.some(isUnread)) return;
    reader.start();
    timer = window.setTimeout(() => void readNext(), READ_AFTER_MS);
  };

  const stops = [session.subscribe(update), showUndoneCode(session)];
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    clearTimeout(timer);
    reader.dispose();
  });
  update();
}

export function followCodeEdits(): void {
  let leaving = new AbortController();
  useWorkspace.subscribe(({ open }, before) => {
    if (open === before.open) return;
    leaving.abort();
    leaving = new AbortController();
    if (open) followCodeOf(open.session, leaving.signal);
  });
}
