import { z } from 'zod';

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json | undefined;
}
export type Path = readonly (string | number)[];

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

/** Large values already known to be JSON. A set shares them between many nodes, and never changes them. */
const knownJson = new WeakSet();
const MIN_PARTS_TO_CACHE = 64;

/** The number of parts that had to be checked, or `NaN` if one of them is not JSON. */
function partsChecked(value: unknown): number {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
      ? 1
      : NaN;
  if (value === null || knownJson.has(value)) return 1;
  let parts = 1;
  if (Array.isArray(value)) value.forEach((item) => (parts += partsChecked(item)));
  else
    for (const key in value) {
      const item: unknown = Reflect.get(value, key);
      if (item !== undefined) parts += partsChecked(item);
    }
  if (parts >= MIN_PARTS_TO_CACHE) knownJson.add(value);
  return parts;
}

const isJson = (value: unknown): boolean => partsChecked(value) > 0;

// These check without copying: zod's own object schemas would reorder keys and drop `__proto__`.
export const jsonSchema = z.custom<Json>(isJson, 'expected JSON data');
export const jsonObjectSchema = jsonSchema.pipe(
  z.custom<JsonObject>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    'expected an object',
  ),
);

const NO_ITEMS: readonly Json[] = [];
const NO_FIELDS: JsonObject = {};

export const asList = (value: Json | undefined): readonly Json[] =>
  isList(value) ? value : NO_ITEMS;
export const asObject = (value: Json | undefined): JsonObject =>
  isObject(value) ? value : NO_FIELDS;
export const asText = (value: Json | undefined): string => (typeof value === 'string' ? value : '');
export const textsIn = (value: Json | undefined): string[] =>
  asList(value).filter((item) => typeof item === 'string');

/** The build takes `'true'` and `'false'` for booleans, and real sets use them. */
export const isTrue = (value: Json | undefined): boolean =>
  value === true || asText(value).toLowerCase() === 'true';

export function entriesOf(object: JsonObject): [string, Json][] {
  return Object.entries(object).filter((entry): entry is [string, Json] => entry[1] !== undefined);
}

export function getIn(root: Json | undefined, path: Path): Json | undefined {
  let value = root;
  for (const key of path) {
    if (typeof key === 'number') value = asList(value)[key];
    else value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value;
}

export function without(object: JsonObject, ...keys: string[]): JsonObject {
  if (!keys.some((key) => Object.hasOwn(object, key))) return object;
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}

function replaceIn(root: Json | undefined, path: Path, value: Json | undefined): Json | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const before = getIn(root, [key]);
  const after = replaceIn(before, rest, value);
  if (after === before) return root;
  if (typeof key === 'number') {
    return after === undefined
      ? asList(root).toSpliced(key, 1)
      : asList(root).toSpliced(key, 1, after);
  }
  return after === undefined ? without(asObject(root), key) : { ...asObject(root), [key]: after };
}

/** Sets a value, or removes it when `undefined`. Keeps key order, and returns `root` if nothing changes. */
export function setIn(root: JsonObject, path: Path, value: Json | undefined): JsonObject {
  return asObject(replaceIn(root, path, value));
}

/** Like `setIn`, and also removes the objects on the path that it leaves empty. */
export function setOrPrune(root: JsonObject, path: Path, value: Json | undefined): JsonObject {
  const next = setIn(root, path, value);
  const parentPath = path.slice(0, -1);
  const parent = getIn(next, parentPath);
  const emptied = next !== root && isObject(parent) && Object.keys(parent).length === 0;
  return emptied && typeof parentPath.at(-1) === 'string'
    ? setOrPrune(next, parentPath, undefined)
    : next;
}

/** Maps the objects in a list, dropping those mapped to `undefined`. Returns `list` if nothing changes. */
export function mapObjects(
  list: Json | undefined,
  change: (item: JsonObject, index: number) => JsonObject | undefined,
): Json | undefined {
  if (!isList(list)) return list;
  const next = list.map((item, index) => (isObject(item) ? change(item, index) : item));
  return next.every((item, index) => item === list[index])
    ? list
    : next.filter((item) => item !== undefined);
}

/** `mapObjects` on the list at a path. */
export function mapIn(
  root: JsonObject,
  path: Path,
  change: (item: JsonObject, index: number) => JsonObject | undefined,
): JsonObject {
  return setIn(root, path, mapObjects(getIn(root, path), change));
}

export function moveItem<T>(list: readonly T[], from: number, to: number): T[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, ...list.slice(from, from + 1));
}

/** Deep equality that includes key order, because hashes depend on it. */
export function sameJson(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (isList(a) && isList(b)) {
    return a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  }
  return isObject(a) && isObject(b) && sameJson(entriesOf(a).flat(), entriesOf(b).flat());
}

/** Changes every text in a value, at any depth. Keys stay as they are. */
export function mapTexts(value: Json, change: (text: string) => string): Json {
  if (typeof value === 'string') return change(value);
  if (isList(value)) return value.map((item) => mapTexts(item, change));
  if (!isObject(value)) return value;
  return Object.fromEntries(entriesOf(value).map(([key, item]) => [key, mapTexts(item, change)]));
}
