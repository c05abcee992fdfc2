// Turns a pop-up's result back into a source prefab, by removing what only the platform accepts.
import type { Catalog } from '../catalog';
import {
  asObject,
  asText,
  getIn,
  type Json,
  type JsonObject,
  type Path,
  setIn,
  without,
} from '../common/json';
import { humanize } from '../common/names';
import { nodeLabel, optionLabel } from '../fields';
import type { PrefabFields } from '../views';
import { isError } from './problem';
import { checkPrefab } from './set';

const CHILD_LISTS: unknown[] = ['structure', 'descendants'];

/** The length of the part of a path that leads to a node. */
const nodeLength = (path: Path): number =>
  path.findLastIndex((key) => CHILD_LISTS.includes(key)) + 2;

function describe(prefab: PrefabFields, path: Path): string {
  const length = CHILD_LISTS.includes(path[0]) ? nodeLength(path) : 0;
  const owner = asObject(getIn(prefab, path.slice(0, length)));
  const [list, index, ...rest] = path.slice(length);
  const item = asObject(getIn(owner, path.slice(length, length + 2)));
  const parts =
    typeof index === 'number'
      ? [list === 'options' ? optionLabel(item) : asText(item.name), ...rest]
      : [list, index];
  const what = parts.filter((part) => typeof part === 'string' && part !== '').join(' › ');
  return `${length > 0 ? nodeLabel(owner) : humanize(String(list))}: ${what}`;
}

/** A reference inside a text is replaced by its name. Any other refused value is removed. */
function replacementAt(prefab: PrefabFields, path: Path): Json | undefined {
  const isInText =
    path.at(-2) === 'value' && getIn(prefab, [...path.slice(0, -2), 'type']) === 'VARIABLE';
  return isInText ? asText(getIn(prefab, [...path, 'name'])) : undefined;
}

const MAX_ROUNDS = 8;

/** No node is ever dropped, so errors can remain. */
export function asSourcePrefab(
  result: JsonObject,
  isPartial: boolean,
  catalog: Catalog,
): { prefab: PrefabFields; dropped: string[] } {
  let prefab = without(result, 'beforeCreate');
  const dropped = new Set<string>();
  // Taking something out can leave its owner incomplete, which the next round finds.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = prefab;
    const paths = checkPrefab({ prefab, isPartial }, catalog)
      .filter((found) => isError(found) && found.rule !== 'unknown-component')
      .map(({ path }) => (getIn(before, path) === undefined ? path.slice(0, -1) : path))
      .filter((path) => path.length > (CHILD_LISTS.includes(path[0]) ? nodeLength(path) : 0));
    // Remove later items first, and skip a path that no longer leads to the refused value.
    for (const path of paths.reverse()) {
      if (getIn(prefab, path) !== getIn(before, path)) continue;
      dropped.add(describe(before, path));
      prefab = setIn(prefab, path, replacementAt(before, path));
    }
    if (prefab === before) break;
  }
  return { prefab, dropped: [...dropped].reverse() };
}
