export interface Pairs<Item> {
  readonly kept: readonly (readonly [before: Item, after: Item])[];
  readonly added: readonly Item[];
  readonly removed: readonly Item[];
}

/** Tries each identity in turn, the most reliable first. Later ones only pair items that match uniquely. */
export function pairsOf<Item>(
  before: readonly Item[],
  after: readonly Item[],
  ...identities: ((item: Item) => string | undefined)[]
): Pairs<Item> {
  const removed = [...before];
  const origins = new Map<number, Item>();
  identities.forEach((identify, round) => {
    const names = after.map((item, index) => (origins.has(index) ? undefined : identify(item)));
    const oldNames = removed.map(identify);
    const isAlone = (name: string): boolean =>
      [names, oldNames].every((all) => all.indexOf(name) === all.lastIndexOf(name));
    names.forEach((name, index) => {
      const place =
        name === undefined || (round > 0 && !isAlone(name)) ? -1 : oldNames.indexOf(name);
      const [origin] = place < 0 ? [] : removed.splice(place, 1);
      if (origin === undefined) return;
      oldNames.splice(place, 1);
      origins.set(index, origin);
    });
  });
  return {
    kept: after.flatMap((item, index) => {
      const origin = origins.get(index);
      return origin === undefined ? [] : [[origin, item] as const];
    }),
    added: after.filter((_, index) => !origins.has(index)),
    removed,
  };
}
