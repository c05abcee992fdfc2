import type { Json } from './json';

/** `base`, or `base` with the first free number. The build compares names without case. */
export function uniqueName(base: string, taken: Iterable<string>, separator = ''): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  if (!used.has(base.toLowerCase())) return base;
  const stem = base.replace(new RegExp(`${separator}\\d+$`), '') || base;
  for (let number = 2; ; number++) {
    const candidate = `${stem}${separator}${number}`;
    if (!used.has(candidate.toLowerCase())) return candidate;
  }
}

/** "Call to action" becomes `callToAction`. */
export function camelCase(text: string): string {
  const words =
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/gi) ?? [];
  return words
    .map((word, index) => {
      const first = word.charAt(0);
      return (index === 0 ? first.toLowerCase() : first.toUpperCase()) + word.slice(1);
    })
    .join('');
}

/** `backgroundColor` and `BACKGROUND_COLOR` become "Background color". */
export function humanize(name: string): string {
  const spaced = name
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** "Delivery date" and `deliveryDate` become `delivery_date`. */
export const snakeCase = (text: string): string =>
  text
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\s+/g, '_')
    .toLowerCase();

/** The indexes of names that repeat an earlier one. The build ignores case. */
export function repeatedAt(names: readonly (Json | undefined)[]): number[] {
  const seen = new Set<string>();
  const places: number[] = [];
  names.forEach((name, index) => {
    if (typeof name !== 'string') return;
    if (seen.has(name.toLowerCase())) places.push(index);
    seen.add(name.toLowerCase());
  });
  return places;
}
