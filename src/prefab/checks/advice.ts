import type { Path } from '../common/json';
import { quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { type Fix, fixBySetting } from './problem';

export interface Advice {
  /** A sentence to append to the message. */
  readonly advice: string;
  readonly fix?: Fix;
}

const differsInCaseOnly = (name: string, nearest: string, candidates: readonly string[]): boolean =>
  candidates.filter((each) => each.toLowerCase() === name.toLowerCase()).join() === nearest;

/** Advice for an unknown name: suggests the nearest candidate, or returns `otherwise` if none is near. */
export function adviceOn(
  name: string,
  candidates: readonly string[],
  path: Path,
  otherwise: Advice,
  /** Whether the build refuses the name, in which case the fix cannot change a working prefab. */
  isStrict = false,
): Advice {
  const nearest = nearestName(name, candidates);
  if (nearest === undefined) return otherwise;
  return {
    advice: `Did you mean ${quote(nearest)}?`,
    fix: {
      ...fixBySetting(`Use ${quote(nearest)}`, path, nearest),
      isSafe: isStrict && differsInCaseOnly(name, nearest, candidates),
    },
  };
}
