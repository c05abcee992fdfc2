export function matchesSearch(search: string, ...texts: (string | undefined)[]): boolean {
  const haystack = texts.join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

/** Lower is better: the exact name, its start, a word's start, any part of it, and last, no match. */
export function searchRank(search: string, name: string): number {
  const [typed, text] = [search.trim().toLowerCase(), name.toLowerCase()];
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  return [
    typed === '' || text === typed,
    text.startsWith(typed),
    words.includes(` ${typed}`),
    matchesSearch(typed, text),
    true,
  ].indexOf(true);
}

/** Sorts the best matches first. Items that match equally well keep their order. */
export const ranked = <Item>(
  search: string,
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Item[] =>
  items
    .map((item) => ({ item, rank: searchRank(search, nameOf(item)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
