// Converts values between components and SQLite.
import { asObject, isObject, type Json } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { isNumeric, plainKind } from '../../prefab/schema/property-kinds';
import { answersOf } from '../choices';
import { isRelation, type Property } from '../sample-app';
import { filesOf, isFile, storedFiles } from './files';
import { DATE_TIME_FORMATS } from './date-times';
import { BackendError, type SqlValue } from './schema';

export const holdsNumbers = (property: Property): boolean =>
  isNumeric(property.kind) || isRelation(property) || property.kind.startsWith('BOOLEAN');

export function toSql(property: Property, given: Json | undefined): SqlValue {
  const { kind, label } = property;
  const value = isObject(given) && holdsNumbers(property) ? given.id : given;
  if (value === undefined || value === null || value === '') return null;
  if (isFile(kind)) return storedFiles(kind, value);
  if (kind.startsWith('BOOLEAN'))
    return Number([true, 1, 'true', 'on', '1'].some((yes) => yes === value));
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const answers = answersOf(property);
  // Inputs send `{"uuid":"…"}`, and leave the uuid empty while nothing is chosen.
  if (answers.length > 0)
    return text === '{"uuid":""}'
      ? null
      : (answers.find(({ uuid }) => text.includes(uuid))?.answer ?? text);
  if (!holdsNumbers(property)) return DATE_TIME_FORMATS.get(plainKind(kind))?.stored(text) ?? text;
  if (!Number.isFinite(Number(text)))
    throw new BackendError(`${label} must be a number, not ${quote(text)}.`);
  return Number(text);
}

/** Like `toSql`, but refuses values that are valid in a filter and not in a record. */
export function toStored(property: Property, given: Json | undefined): SqlValue {
  const value = toSql(property, given);
  const { kind, label, values } = property;
  if (value === null) return null;
  if (values?.length && !values.includes(String(value)))
    throw new BackendError(`${label} must be one of ${values.join(', ')}.`);
  const moment = DATE_TIME_FORMATS.get(plainKind(kind));
  if (moment && moment.stored(String(value)) === undefined)
    throw new BackendError(`${label} must be ${moment.example}.`);
  if (kind === 'INTEGER' && !Number.isInteger(value))
    throw new BackendError(`${label} must be a whole number.`);
  return value;
}

export function fromSql(property: Property, value: SqlValue): Json {
  const { kind } = property;
  if (kind.startsWith('BOOLEAN')) return value === 1;
  if (value === null || kind === 'PASSWORD') return null;
  if (kind === 'SUM') return Number(Number(value).toFixed(6));
  if (isFile(kind)) return filesOf(kind, String(value));
  return answersOf(property).find(({ answer }) => answer === value) ?? value;
}

/** A list of ids, from a list of them or of records, or from text with commas. */
export function idsIn(value: Json | undefined): number[] {
  const items = typeof value === 'string' ? value.split(',') : [value ?? []].flat();
  return items.map((item: Json) => Number(asObject(item).id ?? item)).filter((id) => id > 0);
}
