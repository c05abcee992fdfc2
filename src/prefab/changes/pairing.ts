// Matches the items of a list with those of its earlier version.
import type { JsonObject } from '../common/json';
import { nodeLabel, nodeTypeName, refIdOf } from '../fields';
import type { NodeFields } from '../views';

type Identity = (item: JsonObject) => string;

interface Pairing {
  /** For each new item, the matching old item. */
  readonly origins: readonly (JsonObject | undefined)[];
  readonly gone: readonly JsonObject[];
}

/** Items have no ids, so each identity function is tried in turn, the most reliable first. */
export function pair(
  before: readonly JsonObject[],
  after: readonly JsonObject[],
  identities: readonly Identity[],
): Pairing {
  const gone = [...before];
  const origins = after.map((): JsonObject | undefined => undefined);
  for (const identify of identities) {
    const names = gone.map(identify);
    after.forEach((item, index) => {
      const name = origins[index] ? '' : identify(item);
      const match = name ? names.indexOf(name) : -1;
      if (match < 0) return;
      names.splice(match, 1);
      [origins[index]] = gone.splice(match, 1);
    });
  }
  return { origins, gone };
}

export const wholeJson: Identity = (item) => JSON.stringify(item);

export function pairNodes(before: readonly JsonObject[], after: readonly JsonObject[]): Pairing {
  const isAlone = (node: NodeFields): boolean =>
    [before, after].every(
      (list) => list.filter((other) => nodeTypeName(other) === nodeTypeName(node)).length === 1,
    );
  return pair(before, after, [
    refIdOf,
    wholeJson,
    (node) => `${nodeTypeName(node)} ${nodeLabel(node)}`,
    (node) => (isAlone(node) ? nodeTypeName(node) : ''),
  ]);
}
