import { pause } from './pause';

const LONGEST_TURN_MS = 12;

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
