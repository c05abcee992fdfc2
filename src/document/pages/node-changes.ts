// What a builder changed on one dropped node, and putting that back on a later version of it.
import {
  asList,
  entriesOf,
  getIn,
  isObject,
  type Json,
  type JsonObject,
  mapIn,
  sameJson,
  setIn,
  without,
} from '../../prefab/common/json';
import { optionsOf } from '../../prefab/fields';
import { valueOf, withValue } from '../../prefab/option-types';
import { viewOption } from '../../prefab/views';
import type { NodeChanges } from '../test-page';

const byKey = (node: JsonObject): Map<string, JsonObject> =>
  new Map(optionsOf(node).map((option) => [viewOption(option).key, option]));

const objectIfAny = (entries: readonly (readonly [string, Json])[]): JsonObject | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** Not compared: the tree holds the children, and a ref is added again when an interaction needs one. */
const NOT_FIELDS = ['options', 'descendants', 'ref'];

export function changesOfNode(
  node: string,
  before: JsonObject,
  after: JsonObject,
): NodeChanges | undefined {
  if (before === after) return undefined;
  const [old, now] = [byKey(before), byKey(after)];
  const values = [...now].flatMap(([key, option]) => {
    const original = old.get(key);
    return original && !sameJson(valueOf(original), valueOf(option))
      ? [[key, valueOf(option) ?? ''] as const]
      : [];
  });
  const options = [...new Set([...old.keys(), ...now.keys()])]
    .filter((key) => old.has(key) !== now.has(key))
    .map((key) => [key, now.get(key) ?? null] as const);
  const fields = Object.keys({ ...before, ...after })
    .filter((key) => !NOT_FIELDS.includes(key) && !sameJson(before[key], after[key]))
    .map((key) => [key, after[key] ?? null] as const);
  return values.length + options.length + fields.length === 0
    ? undefined
    : {
        node,
        values: objectIfAny(values),
        options: objectIfAny(options),
        fields: objectIfAny(fields),
      };
}

/** `lostKeys` are the options that the builder set, and that the node no longer has. */
export function withNodeChanges(
  original: JsonObject,
  { values = {}, options = {}, fields = {} }: NodeChanges,
): { fields: JsonObject; lostKeys: string[] } {
  const present = byKey(original);
  const kept = mapIn(original, ['options'], (option) => {
    const { key } = viewOption(option);
    if (getIn(options, [key]) === null) return undefined;
    const value = getIn(values, [key]);
    return value === undefined ? option : withValue(option, value);
  });
  const added = entriesOf(options).flatMap(([key, option]) =>
    isObject(option) && !present.has(key) ? [option] : [],
  );
  const whole = added.length > 0 ? { ...kept, options: [...asList(kept.options), ...added] } : kept;
  return {
    fields: entriesOf(without(fields, ...NOT_FIELDS)).reduce(
      (node, [key, value]) => setIn(node, [key], value ?? undefined),
      whole,
    ),
    lostKeys: Object.keys(values).filter((key) => !present.has(key)),
  };
}
