// What led to what. A cause is carried through renders and requests, which is how cycles show.
import { flushSync } from 'react-dom';
import { tellEditor } from '../common/editor-port';
import { noteLooseFault } from '../faults/troubles';
import type { CodeFault } from '../messages/code-messages';
import type { PlayEvent } from '../messages/play-messages';

export interface Cause {
  readonly before: Cause | undefined;
  /** The interaction that ran, if this was one. */
  readonly interaction?: object;
  readonly depth: number;
}

let current: Cause | undefined;

export const currentCause = (): Cause | undefined => current;

export const after = (before: Cause | undefined, interaction?: object): Cause => ({
  before,
  interaction,
  depth: (before?.depth ?? 0) + 1,
});

/** Renders at once, so that whatever the renders and their effects set off has this cause too. */
export function because(cause: Cause | undefined, work: () => void): void {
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

const said = new Set<string>();

/** For what is found out while rendering, and so again and again. */
export function noteOnce(text: string): void {
  if (!said.has(text)) note('notice', text);
  said.add(text);
}

/** `title` is what failed, where no code of the set's is to blame. */
export function noteFault(fault: CodeFault, title = '', cause = current): void {
  const subject = fault.name || title;
  if (fault.name) noteLooseFault(fault);
  const text = subject ? `${subject} failed. ${fault.message}` : fault.message;
  noteEvent({ kind: 'error', text, fault }, cause);
}
