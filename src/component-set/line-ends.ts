export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The one that most of its lines have. */
export function usualLineEnd(text: string): string {
  const count = (end: RegExp): number => text.match(end)?.length ?? 0;
  const ends = [
    { end: '\n', count: count(/(?<!\r)\n/g) },
    { end: '\r\n', count: count(/\r\n/g) },
    { end: '\r', count: count(/\r(?!\n)/g) },
  ];
  return ends.sort((a, b) => b.count - a.count)[0]?.end ?? '\n';
}
