/**
 * Takes each item's earlier index (-1 for a new item). Returns the earlier indexes of the largest group that is
 * still in order, so that the fewest items have to move.
 */
export function unmovedIndexes(origins: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const origin of origins) {
    if (origin < 0) continue;
    const length = ends.findLastIndex((end) => end < origin) + 1;
    previous.set(origin, ends[length - 1]);
    ends[length] = origin;
  }
  const kept = new Set<number>();
  for (let origin = ends.at(-1); origin !== undefined; origin = previous.get(origin))
    kept.add(origin);
  return kept;
}
