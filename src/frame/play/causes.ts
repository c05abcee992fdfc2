// A step in a chain of events. Causes are carried through renders and requests, so that cycles can be found.
import { flushSync } from 'react-dom';
import { tellEditor } from '../common/editor-port';
import { noteUncaughtFault } from '../faults/troubles';
import type { CodeFault } from '../messages/code-messages';
import type { PlayEvent } from '../messages/play-messages';

export interface Cause {
  readonly before: Cause | undefined;
  /** The interaction that ran in this step, if any. */
  readonly interaction?: object;
  readonly depth: number;
}

let current: Cause | undefined;

export const currentCause = (): Cause | undefined => current;

export const nextCause = (before: Cause | undefined, interaction?: object): Cause => ({
  before,
  interaction,
  depth: (before?.depth ?? 0) + 1,
});

/** Runs `work` and renders at once, so that all that its renders and effects set off has this cause too. */
export function runWithCause(cause: Cause | undefined, work: () => void): void {
  const outer = current;
  current = cause;
  try {
    flushSync(work);
  } finally {
    current = outer;
  }
}

export function timesRun(interaction: object, cause: Cause | undefined): number {
  let count = 0;
  for (let step = cause; step; step = step.before)
    count += Number(step.interaction === interaction);
  return count;
}

export function noteEvent(event: Omit<PlayEvent, 'depth'>, cause = current): void {
  tellEditor({
    type: 'playEvent',
    event: { ...event, text: event.text.slice(0, 2000), depth: cause?.depth ?? 0 },
  });
}

export const note = (
  kind: PlayEvent['kind'],
  text: string,
  detail?: string,
  cause = current,
): void => noteEvent({ kind, text, detail }, cause);

const notedTexts = new Set<string>();

/** Logs a notice only once. Use it during rendering, which would repeat the notice. */
export function noteOnce(text: string): void {
  if (!notedTexts.has(text)) note('notice', text);
  notedTexts.add(text);
}

/** `title` names what failed if the set's code is not to blame. */
export function noteFault(fault: CodeFault, title = '', cause = current): void {
  const subject = fault.name || title;
  if (fault.name) noteUncaughtFault(fault);
  const text = subject ? `${subject} failed. ${fault.message}` : fault.message;
  noteEvent({ kind: 'error', text, fault }, cause);
}
