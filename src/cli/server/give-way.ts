// Reading a set keeps this thread busy for seconds, in which the browser must get the editor's files.
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';

const LONGEST_TURN_MS = 8;

let turnStart = 0;

/** Lets the server answer, if it has not had the chance for a moment. */
export async function giveWay(): Promise<void> {
  if (performance.now() - turnStart < LONGEST_TURN_MS) return;
  await nextTurn();
  turnStart = performance.now();
}

/** With so few, reading on would slow down the browser's first drawing. */
export const HAS_FEW_CORES = availableParallelism() <= 2;

const LONGEST_HOLD_MS = 1500;

/** On a small machine, keeps work back for a moment, until someone asks for its result. */
export class Hold {
  private readonly released = new AbortController();

  release(): void {
    this.released.abort();
  }

  async wait(): Promise<void> {
    const { signal } = this.released;
    if (HAS_FEW_CORES) await delay(LONGEST_HOLD_MS, undefined, { signal }).catch(() => undefined);
  }
}
