import { pause } from './pause';

const LONGEST_TURN_MS = 12;

/** Works through the items, and lets other work in whenever that has waited for a moment. */
export async function inTurns<Item>(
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
