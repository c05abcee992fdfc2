// What the references in option values stand for, among the records around a node.
import { format } from 'date-fns';
import {
  asList,
  asObject,
  asText,
  entriesOf,
  isList,
  isObject,
  type Json,
  type JsonObject,
} from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { withoutBraces } from '../../prefab/option-types';
import { plainKind } from '../../prefab/schema/property-kinds';
import { viewReference } from '../../prefab/views';
import { addressOf } from '../../sample-app/addresses';
import {
  findModel,
  findProperty,
  findPropertyPath,
  labelPropertyOf,
  ownerOf,
  type Property,
  type SampleApp,
} from '../../sample-app/sample-app';
import type { Records } from '../canvas/instance';
import { noteOnce } from './causes';

/** The key of the signed-in user among the records. */
export const ME = Symbol('me');

export const PAGE_RECORD = Symbol('the page’s record');
/** The key of the page's variables among the records. */
export const PAGE_VARIABLES = Symbol('the page’s variables');

const RECORD_KEYS = new Map<unknown, symbol>([
  ['ME_PROPERTY', ME],
  ['PAGE_VARIABLE_MODEL_PROPERTY', PAGE_RECORD],
]);

export const idsOf = (reference: Json | undefined): Json[] =>
  [viewReference(reference).id ?? reference ?? []].flat();

export function valueIn(
  app: SampleApp,
  record: Json | undefined,
  reference: Json | undefined,
): Json | undefined {
  const step = (value: Json | undefined, name: string): Json | undefined =>
    isList(value) ? value.flatMap((item) => step(item, name) ?? []) : asObject(value)[name];
  return idsOf(reference).reduce(
    (value: Json | undefined, id) => step(value, findProperty(app, id)?.name ?? ''),
    record,
  );
}

export function propertyValue(
  app: SampleApp,
  records: Records,
  reference: Json | undefined,
): Json | undefined {
  const key =
    RECORD_KEYS.get(viewReference(reference).type) ?? ownerOf(app, idsOf(reference)[0])?.id;
  return valueIn(app, records.get(key), reference);
}

const DATE_FORMATS = new Map([
  ['DATE', 'dd-MM-yyyy'],
  ['DATE_TIME', 'dd-MM-yyyy HH:mm'],
  ['TIME', 'HH:mm:ss'],
]);

function formatted(property: Property, value: string, pattern: string): string {
  const kind = plainKind(property.kind);
  if (kind === 'PRICE') return Number(value).toFixed(2);
  const usual = DATE_FORMATS.get(kind);
  const date = new Date({ DATE: `${value}T00:00`, TIME: `2000-01-01T${value}` }[kind] ?? value);
  if (!usual || Number.isNaN(date.getTime())) return value;
  try {
    return format(date, pattern && pattern !== 'INHERIT' ? pattern : usual);
  } catch {
    return format(date, usual);
  }
}

function valueText(
  app: SampleApp,
  property: Property,
  value: Json | undefined,
  reference: JsonObject,
  isRaw: boolean,
): string {
  if (value === undefined || value === null) return '';
  if (isList(value))
    return value.map((item) => valueText(app, property, item, reference, isRaw)).join(', ');
  if (!isObject(value))
    return isRaw
      ? String(value)
      : formatted(property, String(value), viewReference(reference).format);
  if (property.referenceModelId === undefined) {
    const isShown = !isRaw && reference.useKey === '';
    const usual =
      property.kind === 'OBJECT' ? (isRaw ? 'uuid' : 'answer') : isShown ? 'name' : 'url';
    return textOf(app, new Map(), value[viewReference(reference).useKey || usual]);
  }
  // Inputs take a relation's id as their value.
  const label =
    isRaw || reference.useKey === undefined
      ? undefined
      : labelPropertyOf(findModel(app, property.referenceModelId));
  return asText(value[label?.name ?? '']) || JSON.stringify(value.id);
}

function pageVariable(records: Records, reference: JsonObject): string | undefined {
  const { id, name } = viewReference(reference);
  const values = new Map(entriesOf(records.get(PAGE_VARIABLES) ?? {}));
  const bare = withoutBraces(name);
  const value = asText(values.get(asText(id)) ?? values.get(bare));
  if (value === '') noteOnce(`The address has no value for the variable ${quote(bare)}.`);
  return value || undefined;
}

export function referenceText(
  app: SampleApp,
  records: Records,
  reference: JsonObject,
  isRaw = false,
): string {
  if (reference.type === 'VARIABLE') return pageVariable(records, reference) ?? '';
  const property = findPropertyPath(app, idsOf(reference))?.property;
  if (!property) {
    noteOnce(
      `${viewReference(reference).name || 'A reference in a text'} is not in the sample app, and shows as nothing.`,
    );
    return '';
  }
  if (reference.type === 'PROPERTY_LABEL') return property.label;
  return valueText(app, property, propertyValue(app, records, reference), reference, isRaw);
}

export function textOf(
  app: SampleApp,
  records: Records,
  parts: Json | undefined,
  isRaw = false,
): string {
  return [parts ?? []]
    .flat()
    .map((part: Json) =>
      isObject(part)
        ? referenceText(app, records, part, isRaw)
        : isList(part)
          ? ''
          : String(part ?? ''),
    )
    .join('');
}

/** Whether a text is a single reference without a format. An input gets the stored value of such a text. */
export function isBareReference(parts: Json | undefined): boolean {
  const [first, ...others] = asList(parts).filter((part) => part !== '');
  return (
    isObject(first) && others.length === 0 && ['', 'INHERIT'].includes(viewReference(first).format)
  );
}

/** A filter with values in place of its references. */
export function resolvedFilter(app: SampleApp, records: Records, filter: Json | undefined): Json {
  if (isList(filter)) return filter.map((item) => resolvedFilter(app, records, item));
  if (!isObject(filter)) return filter ?? null;
  if (filter.type === 'VARIABLE') return pageVariable(records, filter) ?? null;
  if (typeof filter.type === 'string') return propertyValue(app, records, filter) ?? null;
  return Object.fromEntries(
    entriesOf(filter).map(([key, inner]) => [key, resolvedFilter(app, records, inner)]),
  );
}

export function urlOf(app: SampleApp, records: Records, endpoint: Json | undefined): string {
  const { id, endpointId = id, params } = viewReference(endpoint);
  const page = app.pages.find((each) => each.endpointId === endpointId);
  if (!page) return asText(endpoint);
  const values = entriesOf(asObject(params)).map(
    ([name, parts]) => [name, textOf(app, records, parts, true)] as const,
  );
  return addressOf(page, new Map(values));
}
