import { distance } from 'fastest-levenshtein';
import { isList, type Json, type Path } from '../common/json';
import { type Fix, setting } from './problem';

export function quote(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}

export function describeValue(value: Json): string {
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value !== 'object') return String(value);
  return isList(value) ? 'a list' : 'an object';
}

/** In any order and case. */
export function sameLetters(a: string, b: string): boolean {
  const sorted = (text: string): string => text.toLowerCase().split('').sort().join('');
  return sorted(a) === sorted(b);
}

/** The candidate that a name is most likely a slip for. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  if (name === '' || name.length > 100) return undefined;
  const gapTo = (candidate: string): number => {
    const gap = distance(name.toLowerCase(), candidate.toLowerCase());
    // Short words that start differently are other words, as “None” and “Done” are.
    if (name.length < 6 && name[0]?.toLowerCase() !== candidate[0]?.toLowerCase()) return Infinity;
    // Two swapped letters are one slip.
    return gap === 2 && sameLetters(name, candidate) ? 1 : gap;
  };
  const gaps = candidates.map(gapTo);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  return least <= Math.min(3, Math.floor(name.length / 4))
    ? candidates[gaps.indexOf(least)]
    : undefined;
}

/** A question that follows a full stop, or nothing when no name is near. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}

export interface Advice {
  /** Follows a full stop. */
  readonly advice: string;
  readonly fix?: Fix;
}

/** For a name that is not among the candidates: the near one if there is one, else `otherwise`. */
export function adviceOn(
  name: string,
  candidates: readonly string[],
  path: Path,
  otherwise: Advice,
): Advice {
  const nearest = nearestName(name, candidates);
  if (nearest === undefined) return otherwise;
  return {
    advice: `Did you mean ${quote(nearest)}?`,
    fix: setting(`Use ${quote(nearest)}`, path, nearest),
  };
}

/** The places of names that repeat an earlier one. The build ignores case. */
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
