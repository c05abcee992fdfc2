// The one long job that can be under way, such as opening a set.
import { create } from 'zustand';
import { ReadError } from '../../set/files/component-set';
import type { Progress } from '../../set/folder-protocol';
import { describeError } from '../../ui/ErrorBoundary';
import { showMessage, useFeedback } from './feedback';

export interface Task {
  readonly signal: AbortSignal;
  readonly report: (progress: Progress) => void;
}

interface Running {
  readonly subject: string;
  readonly progress?: Progress;
  readonly cancel: () => void;
}

export const useTask = create<{ running: Running | undefined }>(() => ({ running: undefined }));

const FAILURE_TITLE = 'That could not be opened';

function showFailure(subject: string, error: unknown): void {
  // After a failure another set is tried. If that fails too, the first message is the one with the cause.
  if (useFeedback.getState().question?.title === FAILURE_TITLE) return;
  const message =
    error instanceof ReadError ? error.message : `${subject}: ${describeError(error)}`;
  showMessage(FAILURE_TITLE, `${message.replace(/\w$/, '$&.')} Nothing was changed.`);
}

/** Resolves to undefined if the work was cancelled or failed. A failure is shown to the user. */
export async function runTask<Result>(
  subject: string,
  work: (task: Task) => Promise<Result>,
): Promise<Result | undefined> {
  useTask.getState().running?.cancel();
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => {
    controller.abort();
    useTask.setState({ running: undefined });
  };
  useTask.setState({ running: { subject, cancel } });
  try {
    const result = await work({
      signal,
      report(progress) {
        if (useTask.getState().running?.cancel === cancel)
          useTask.setState({ running: { subject, cancel, progress } });
      },
    });
    return signal.aborted ? undefined : result;
  } catch (error) {
    if (!signal.aborted) showFailure(subject, error);
    return undefined;
  } finally {
    if (!signal.aborted) useTask.setState({ running: undefined });
  }
}
