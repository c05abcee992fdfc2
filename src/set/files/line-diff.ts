import { structuredPatch, type StructuredPatchHunk } from 'diff';

/** Diffing time is quadratic in this limit, and re-indenting a large node changes every line. */
const MAX_EDITS = 1500;
const CONTEXT = 3;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (mark: string, lines: readonly string[]): string[] =>
  lines.flatMap((line) =>
    line.endsWith('\n') ? mark + line.slice(0, -1) : [mark + line, '\\ No newline at end of file'],
  );

/** Replaces everything from the first line that differs to the last. */
function oneHunk(before: readonly string[], after: readonly string[]): StructuredPatchHunk {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [oldEnd, newEnd] = [before.length - tail, after.length - tail];
  const [start, trailing] = [Math.max(head - CONTEXT, 0), Math.min(tail, CONTEXT)];
  return {
    oldStart: start + 1,
    oldLines: oldEnd + trailing - start,
    newStart: start + 1,
    newLines: newEnd + trailing - start,
    lines: [
      ...marked(' ', before.slice(start, head)),
      ...marked('-', before.slice(head, oldEnd)),
      ...marked('+', after.slice(head, newEnd)),
      ...marked(' ', before.slice(oldEnd, oldEnd + trailing)),
    ],
  };
}

/** The hunks of a unified diff, in a bounded time. */
export function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const settings = { context: CONTEXT, maxEditLength: MAX_EDITS };
  const patch = structuredPatch('', '', before, after, '', '', settings);
  return patch?.hunks ?? [oneHunk(linesOf(before), linesOf(after))];
}
