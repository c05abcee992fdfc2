export const STANDARD_CATEGORIES = ['LAYOUT', 'CONTENT', 'DATA', 'TABLE', 'NAVIGATION', 'FORM'];

function rank(category: string): number {
  const position = STANDARD_CATEGORIES.indexOf(category);
  return position < 0 ? STANDARD_CATEGORIES.length : position;
}

/** Groups as the Page Builder does: the standard categories first, then the rest by alphabet. */
export function groupByCategory<T extends { name: string; category: string }>(
  items: readonly T[],
): { category: string; items: T[] }[] {
  const categories = [...new Set(items.map(({ category }) => category))];
  return categories
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
    .map((category) => ({
      category,
      items: items
        .filter((item) => item.category === category)
        .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })),
    }));
}
