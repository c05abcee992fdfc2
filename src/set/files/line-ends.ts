import { diffArrays } from 'diff';

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The most common line end in a text. */
export function usualLineEnd(text: string): string {
  const count = (end: RegExp): number => text.match(end)?.length ?? 0;
  const ends = [
    { end: '\n', count: count(/(?<!\r)\n/g) },
    { end: '\r\n', count: count(/\r\n/g) },
    { end: '\r', count: count(/\r(?!\n)/g) },
  ];
  return ends.sort((a, b) => b.count - a.count)[0]?.end ?? '\n';
}

/** Unchanged lines keep their own line end, and new lines get `usual`. */
export function withLineEndsOf(original: string, usual: string, text: string): string {
  if (!original.includes('\r')) return text.replaceAll('\n', usual);
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const lines: string[] = [];
  let place = 0;
  for (const { value, added, removed } of diffArrays(
    withPlainLineEnds(original).split('\n'),
    text.split('\n'),
    // Ignore indentation, or a large re-indented node would differ on every line and take minutes.
    { comparator: (one, other) => one.trimStart() === other.trimStart() },
  )) {
    for (const line of value) {
      const end = added ? undefined : ends[place++];
      if (!removed) lines.push(line, end ?? usual);
    }
  }
  return lines.slice(0, -1).join('');
}
