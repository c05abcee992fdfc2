// Prints data as code. Everything that a user typed is quoted here, so that it cannot become code.
import { entriesOf, isList, isObject, type Json } from '../../prefab/common/json';

export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16)}`,
  );

/** A plain `__proto__` would set the prototype, and the build keeps the others' values as code. */
const COMPUTED_KEYS = ['__proto__', 'beforeCreate', 'jsx', 'styles'];

const isName = (key: string): boolean => /^[a-z_$][\w$]*$/i.test(key);

export function keyCode(key: string): string {
  if (COMPUTED_KEYS.includes(key)) return `[${quoted(key)}]`;
  return isName(key) ? key : quoted(key);
}

export const memberCode = (owner: string, key: string): string =>
  isName(key) ? `${owner}.${key}` : `${owner}[${quoted(key)}]`;

export const listCode = (items: readonly string[]): string => `[${items.join(', ')}]`;

export const objectCode = (entries: readonly (readonly [key: string, code: string])[]): string =>
  `{ ${entries.map(([key, code]) => `${keyCode(key)}: ${code}`).join(', ')} }`;

/** Returns the code for a value that has a better form than plain data. */
export type CustomPrinter = (value: Json, key: string, owner: Json) => string | undefined;

export function dataCode(value: Json, special?: CustomPrinter): string {
  const inner = (item: Json, key: string): string =>
    special?.(item, key, value) ?? dataCode(item, special);
  if (isList(value)) return listCode(value.map((item) => inner(item, '')));
  if (isObject(value))
    return objectCode(entriesOf(value).map(([key, item]) => [key, inner(item, key)]));
  return typeof value === 'string' ? quoted(value) : JSON.stringify(value);
}
