// When two pieces of a prefab mean the same. The SDK decides the order of keys, and gives nodes a
// `type` and an empty `style` whether or not their author wrote one, so none of those count.
import { isList, isObject, type Json, type JsonObject } from '../common/json';

/** A field's value, or nothing if it only says what its absence would. */
export function meantAt(object: JsonObject, key: string): Json | undefined {
  const value = Object.hasOwn(object, key) ? object[key] : undefined;
  if (key === 'type') return value === 'COMPONENT' ? undefined : value;
  return key === 'style' && isObject(value) && Object.keys(value).length === 0 ? undefined : value;
}

export function sameMeaning(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (isList(a))
    return isList(b) && a.length === b.length && a.every((item, at) => sameMeaning(item, b[at]));
  if (!isObject(a) || !isObject(b)) return false;
  for (const key in a) if (!sameMeaning(meantAt(a, key), meantAt(b, key))) return false;
  for (const key in b) if (!Object.hasOwn(a, key) && meantAt(b, key) !== undefined) return false;
  return true;
}

const texts = new WeakMap<object, string>();

/** Equal for values with the same meaning. */
export function meaningOf(value: Json): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const known = texts.get(value);
  if (known !== undefined) return known;
  const text = isList(value)
    ? `[${value.map(meaningOf).join()}]`
    : `{${Object.keys(value)
        .sort()
        .flatMap((key) => {
          const item = meantAt(value, key);
          return item === undefined ? [] : [`${JSON.stringify(key)}:${meaningOf(item)}`];
        })
        .join()}}`;
  texts.set(value, text);
  return text;
}
