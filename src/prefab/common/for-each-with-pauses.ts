import { pause } from './pause';

/** Each pause can last 4 ms, so shorter turns would make a long job much slower. */
const LONGEST_TURN_MS = 30;

/** Calls `work` for each item, and pauses every few milliseconds so that other tasks can run. */
export async function forEachWithPauses<Item>(
  items: Iterable<Item>,
  work: (item: Item) => unknown,
): Promise<void> {
  let turnStart = Date.now();
  for (const item of items) {
    work(item);
    if (Date.now() - turnStart < LONGEST_TURN_MS) continue;
    await pause();
    turnStart = Date.now();
  }
}
