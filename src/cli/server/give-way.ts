// Reading a set keeps this thread busy for seconds, in which the browser must get the editor's files.
import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_TURN_MS = 8;

let turnStart = 0;

/** Lets the server answer, if it has not had the chance for a moment. */
export async function giveWay(): Promise<void> {
  if (performance.now() - turnStart < LONGEST_TURN_MS) return;
  await nextTurn();
  turnStart = performance.now();
}
