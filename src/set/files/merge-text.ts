import { diffArrays } from 'diff';

/** The lines from `start` up to `end` of the original, and what takes their place. */
interface Stretch {
  readonly start: number;
  end: number;
  readonly lines: string[];
}

function stretchesBetween(original: string[], changed: string[]): Stretch[] {
  const stretches: Stretch[] = [];
  let at = 0;
  for (const { value, added, removed } of diffArrays(original, changed)) {
    const last = stretches.at(-1);
    const stretch = last?.end === at ? last : { start: at, end: at, lines: [] };
    if (added) stretch.lines.push(...value);
    else at += value.length;
    if (!added && !removed) continue;
    stretch.end = at;
    if (stretch !== last) stretches.push(stretch);
  }
  return stretches;
}

/** Merges both sides' changes. Returns undefined if they differ on the same or adjacent lines. */
export function mergedText(original: string, mine: string, theirs: string): string | undefined {
  const lines = original.split('\n');
  const both = [mine, theirs].flatMap((side) => stretchesBetween(lines, side.split('\n')));
  const all = [...new Map(both.map((each) => [JSON.stringify(each), each])).values()].sort(
    (a, b) => b.start - a.start,
  );
  if (all.some(({ end }, index) => end >= (all[index - 1]?.start ?? Infinity))) return undefined;
  return all
    .reduce(
      (merged, { start, end, lines: own }) => merged.toSpliced(start, end - start, ...own),
      lines,
    )
    .join('\n');
}
