// Reading a set keeps this thread busy for seconds, during which it must still serve the editor's files.
import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_TURN_MS = 8;

let turnStart = 0;

/** Yields to the event loop if it has been blocked for a few milliseconds, so that the server can answer. */
export async function yieldIfBusy(): Promise<void> {
  if (performance.now() - turnStart < LONGEST_TURN_MS) return;
  await nextTurn();
  turnStart = performance.now();
}
