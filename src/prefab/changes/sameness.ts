// Equality for parts of a prefab. It ignores key order, the default `type` and an empty `style`, because the SDK
// sets those whatever the author wrote.
import { isList, isObject, type Json, type JsonObject } from '../common/json';

/** A field's value, or undefined if the value means the same as leaving the field out. */
export function significantValueAt(object: JsonObject, key: string): Json | undefined {
  const value = Object.hasOwn(object, key) ? object[key] : undefined;
  if (key === 'type') return value === 'COMPONENT' ? undefined : value;
  return key === 'style' && isObject(value) && Object.keys(value).length === 0 ? undefined : value;
}

export function sameMeaning(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (isList(a))
    return isList(b) && a.length === b.length && a.every((item, at) => sameMeaning(item, b[at]));
  if (!isObject(a) || !isObject(b)) return false;
  for (const key in a)
    if (!sameMeaning(significantValueAt(a, key), significantValueAt(b, key))) return false;
  for (const key in b)
    if (!Object.hasOwn(a, key) && significantValueAt(b, key) !== undefined) return false;
  return true;
}

const texts = new WeakMap<object, string>();

/** A text that is equal for two values when `sameMeaning` holds for them. */
export function canonicalText(value: Json): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const known = texts.get(value);
  if (known !== undefined) return known;
  const text = isList(value)
    ? `[${value.map(canonicalText).join()}]`
    : `{${Object.keys(value)
        .sort()
        .flatMap((key) => {
          const item = significantValueAt(value, key);
          return item === undefined ? [] : [`${JSON.stringify(key)}:${canonicalText(item)}`];
        })
        .join()}}`;
  texts.set(value, text);
  return text;
}
