import type { Path } from '../common/json';
import { quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { type Fix, fixBySetting } from './problem';

export interface Advice {
  /** Follows a full stop. */
  readonly advice: string;
  readonly fix?: Fix;
}

const differsInCaseOnly = (name: string, nearest: string, candidates: readonly string[]): boolean =>
  candidates.filter((each) => each.toLowerCase() === name.toLowerCase()).join() === nearest;

/** For a name that is not among the candidates: the near one if there is one, else `otherwise`. */
export function adviceOn(
  name: string,
  candidates: readonly string[],
  path: Path,
  otherwise: Advice,
  /** Whether the build refuses the name, so that no working prefab changes by the fix. */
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
