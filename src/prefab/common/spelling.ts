import { distance } from 'fastest-levenshtein';
import { quote } from './quoting';

/** Whether two texts have the same characters, in any order and case. */
export function sameLetters(a: string, b: string): boolean {
  const sorted = (text: string): string => text.toLowerCase().split('').sort().join('');
  return sorted(a) === sorted(b);
}

/** The candidate of which `name` is most likely a misspelling. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  if (name === '' || name.length > 100) return undefined;
  const gapTo = (candidate: string): number => {
    const gap = distance(name.toLowerCase(), candidate.toLowerCase());
    // Short words with different first letters are not typos, such as “None” and “Done”.
    if (name.length < 6 && name[0]?.toLowerCase() !== candidate[0]?.toLowerCase()) return Infinity;
    // Two swapped letters count as one typo.
    return gap === 2 && sameLetters(name, candidate) ? 1 : gap;
  };
  const gaps = candidates.map(gapTo);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  return least <= Math.min(3, Math.floor(name.length / 4))
    ? candidates[gaps.indexOf(least)]
    : undefined;
}

/** A sentence to append to a message, or an empty string if no name is near. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}
