// The differences between two versions of a node's or prefab's own fields.
import {
  asList,
  asObject,
  asText,
  getIn,
  isList,
  isObject,
  type Json,
  type JsonObject,
  type Path,
  setIn,
} from '../common/json';
import { refIdOf } from '../fields';
import { canonicalText, significantValueAt, sameMeaning } from './sameness';
import { unmovedIndexes } from './unmoved-indexes';

/**
 * Changes are independent, because all indexes refer to the earlier version. For a list, `path` leads to the
 * list, and `to` is the index of the item before which this one is placed.
 */
export type FieldChange = { readonly path: Path } & (
  | { readonly kind: 'set'; readonly value?: Json }
  | { readonly kind: 'insert'; readonly to: number; readonly value: Json }
  | { readonly kind: 'remove'; readonly index: number }
  | { readonly kind: 'move'; readonly index: number; readonly to: number }
);

const isScalar = (value: Json): boolean => typeof value !== 'object' || value === null;

/** Whether an item is more likely an edit of the other than a new one. */
function isAlike(a: Json, b: Json): boolean {
  if (!isObject(a) || !isObject(b)) return isScalar(a) === isScalar(b) && isList(a) === isList(b);
  const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])];
  const differing = keys.filter((key) => !sameMeaning(a[key], b[key]));
  // An option with a changed key is the same option only if nothing else changed.
  return differing.includes('key') ? differing.length === 1 : differing.length * 2 <= keys.length;
}

const IDENTITIES: readonly ((item: Json) => string)[] = [
  (item) => asText(asObject(item).key),
  canonicalText,
  (item) => refIdOf(asObject(item)),
];

/** For each item of `after`, its index in `before`, or -1. */
function originsIn(before: readonly Json[], after: readonly Json[]): number[] {
  const origins = after.map(() => -1);
  const free = new Set(before.keys());
  const pairBy = (fits: (old: Json, item: Json) => boolean): void =>
    after.forEach((item, index) => {
      if (origins[index] !== -1) return;
      const fitting = [...free].filter((place) => fits(before[place] ?? null, item));
      const origin = fitting.find((place) => place > (origins[index - 1] ?? -1)) ?? fitting[0];
      if (origin === undefined) return;
      origins[index] = origin;
      free.delete(origin);
    });
  for (const identify of IDENTITIES)
    pairBy((old, item) => identify(item) !== '' && identify(old) === identify(item));
  pairBy(isAlike);
  return origins;
}

function listChanges(before: readonly Json[], after: readonly Json[], path: Path): FieldChange[] {
  const isPlain = before.every(isScalar) && after.every(isScalar);
  const isShuffled = (): boolean => sameMeaning(before.toSorted(), after.toSorted());
  // In a value such as four sizes, each position has its own meaning, so items never move.
  const isValue = isPlain && path.at(-1) === 'value';
  if (isPlain && before.length === after.length && (isValue || !isShuffled()))
    return after.flatMap((item, index) => changesAt(before[index], item, [...path, index]));
  if (isValue) return [{ kind: 'set', path, value: after }];

  const origins = originsIn(before, after);
  const kept = unmovedIndexes(origins);
  let to = 0;
  const changes = after.flatMap((value, place): FieldChange[] => {
    const index = origins[place] ?? -1;
    if (index < 0) return [{ kind: 'insert', path, to, value }];
    const inner = changesAt(before[index], value, [...path, index]);
    if (!kept.has(index)) return [...inner, { kind: 'move', path, index, to }];
    to = index + 1;
    return inner;
  });
  const gone = [...before.keys()].filter((index) => !origins.includes(index));
  return [...changes, ...gone.map((index): FieldChange => ({ kind: 'remove', path, index }))];
}

function changesAt(before: Json | undefined, after: Json | undefined, path: Path): FieldChange[] {
  if (sameMeaning(before, after)) return [];
  if (isList(before) && isList(after)) return listChanges(before, after, path);
  if (!isObject(before) || !isObject(after)) return [{ kind: 'set', path, value: after }];
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
    changesAt(significantValueAt(before, key), significantValueAt(after, key), [...path, key]),
  );
}

export const fieldChanges = (before: JsonObject, after: JsonObject): FieldChange[] =>
  changesAt(before, after, []);

/** Applies any subset of the changes that `fieldChanges` found for these fields. */
export function withChanges(fields: JsonObject, changes: readonly FieldChange[]): JsonObject {
  const set = changes.reduce(
    (next, each) => (each.kind === 'set' ? setIn(next, each.path, each.value) : next),
    fields,
  );
  const ofLists = changes.filter((each) => each.kind !== 'set');
  // Change inner lists first, while the indexes in their paths are still valid.
  const paths = [...new Map(ofLists.map(({ path }) => [JSON.stringify(path), path])).values()].sort(
    (a, b) => b.length - a.length,
  );
  return paths.reduce((next, path) => {
    const list = asList(getIn(next, path));
    const own = ofLists.filter((each) => sameMeaning(each.path, path));
    const arriving = (place: number): Json[] =>
      own
        .filter((each) => each.kind !== 'remove' && each.to === place)
        .map((each) => (each.kind === 'insert' ? each.value : (list[each.index] ?? null)));
    const leaves = (place: number): boolean =>
      own.some((each) => each.kind !== 'insert' && each.index === place);
    const items = list.flatMap((item, place) => [
      ...arriving(place),
      ...(leaves(place) ? [] : [item]),
    ]);
    return setIn(next, path, [...items, ...arriving(list.length)]);
  }, set);
}

const placeOf = (change: FieldChange): Path =>
  change.kind === 'set'
    ? change.path
    : [...change.path, change.kind, ...(change.kind === 'remove' ? [change.index] : [])];

/** Whether two changes to the same version affect the same field, or one affects part of the other's field. */
export function overlaps(a: FieldChange, b: FieldChange): boolean {
  const [first, second] = [placeOf(a), placeOf(b)];
  return first.every((key, depth) => depth >= second.length || key === second[depth]);
}
