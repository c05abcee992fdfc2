// Between the values of components and those of SQLite.
import { asObject, isObject, type Json } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { isNumeric } from '../../prefab/schema/property-kinds';
import { isRelation, type Property } from '../sample-app';
import { BackendError, type SqlValue } from './schema';

export const holdsNumbers = (property: Property): boolean =>
  isNumeric(property.kind) || isRelation(property) || property.kind.startsWith('BOOLEAN');

export const isFile = (kind: string): boolean => /FILE|IMAGE|PDF/.test(kind);

export function toSql(property: Property, given: Json | undefined): SqlValue {
  const { kind, label } = property;
  const value = isObject(given)
    ? isFile(kind)
      ? given.name
      : (given.id ?? JSON.stringify(given))
    : given;
  if (value === undefined || value === null || value === '') return null;
  if (kind.startsWith('BOOLEAN'))
    return Number([true, 1, 'true', 'on', '1'].some((yes) => yes === value));
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (!holdsNumbers(property))
    return kind === 'DATE' ? text.replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1') : text;
  if (!Number.isFinite(Number(text)))
    throw new BackendError(`${label} must be a number, not ${quote(text)}.`);
  return Number(text);
}

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text));

/** Also refuses what a filter may ask for, but a record cannot hold. */
export function toStored(property: Property, given: Json | undefined): SqlValue {
  const value = toSql(property, given);
  const { kind, label, values } = property;
  if (value === null) return null;
  if (values && !values.includes(String(value)))
    throw new BackendError(`${label} must be one of ${values.join(', ')}.`);
  if ((kind === 'DATE' || kind === 'DATE_TIME') && !isDate(String(value)))
    throw new BackendError(`${label} must be a date such as 2026-12-31.`);
  if (kind === 'INTEGER' && !Number.isInteger(value))
    throw new BackendError(`${label} must be a whole number.`);
  return value;
}

/** A coloured square, since the frame can load no picture. */
function pictureFor(name: string): string {
  const hue = Array.from(name).reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 360;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="160"><rect width="160" height="160" fill="hsl(${hue || 0} 45% 62%)"/><circle cx="80" cy="80" r="36" fill="#fff" fill-opacity=".5"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg).replace(/[()]/g, (mark) => (mark === '(' ? '%28' : '%29'))}`;
}

export function fromSql({ kind }: Property, value: SqlValue): Json {
  if (kind.startsWith('BOOLEAN')) return value === 1;
  if (value === null || kind === 'PASSWORD') return null;
  if (kind === 'SUM') return Number(Number(value).toFixed(6));
  return isFile(kind) ? { name: value, url: pictureFor(String(value)) } : value;
}

/** A list of ids, from a list of them or of records, or from text with commas. */
export function idsIn(value: Json | undefined): number[] {
  const items = typeof value === 'string' ? value.split(',') : [value ?? []].flat();
  return items.map((item: Json) => Number(asObject(item).id ?? item)).filter((id) => id > 0);
}
