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
import { viewReference } from '../../prefab/views';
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

const idsOf = (reference: Json | undefined): Json[] =>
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
    viewReference(reference).type === 'ME_PROPERTY' ? ME : ownerOf(app, idsOf(reference)[0])?.id;
  return valueIn(app, records.get(key), reference);
}

const DATE_FORMATS = new Map([
  ['DATE', 'dd-MM-yyyy'],
  ['DATE_TIME', 'dd-MM-yyyy HH:mm'],
]);

function formatted(property: Property, value: string, pattern: string): string {
  if (property.kind === 'PRICE') return Number(value).toFixed(2);
  const usual = DATE_FORMATS.get(property.kind);
  const date = new Date(property.kind === 'DATE' ? `${value}T00:00` : value);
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
  if (property.referenceModelId === undefined)
    return asText(value[viewReference(reference).useKey || 'url']);
  // Inputs take a relation's id as their value.
  const label =
    reference.useKey === undefined
      ? undefined
      : labelPropertyOf(findModel(app, property.referenceModelId));
  return asText(value[label?.name ?? '']) || JSON.stringify(value.id);
}

/** The sample page's address holds this for each of its variables. */
const PAGE_VARIABLE_VALUE = 1;

function pageVariable(reference: JsonObject): number {
  noteOnce(
    `The page variable ${viewReference(reference).name} is taken to be ${PAGE_VARIABLE_VALUE}.`,
  );
  return PAGE_VARIABLE_VALUE;
}

export function referenceText(
  app: SampleApp,
  records: Records,
  reference: JsonObject,
  isRaw = false,
): string {
  if (reference.type === 'VARIABLE') return String(pageVariable(reference));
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

/** A filter with values in place of its references. */
export function resolvedFilter(app: SampleApp, records: Records, filter: Json | undefined): Json {
  if (isList(filter)) return filter.map((item) => resolvedFilter(app, records, item));
  if (!isObject(filter)) return filter ?? null;
  if (filter.type === 'VARIABLE') return pageVariable(filter);
  if (typeof filter.type === 'string') return propertyValue(app, records, filter) ?? null;
  return Object.fromEntries(
    entriesOf(filter).map(([key, inner]) => [key, resolvedFilter(app, records, inner)]),
  );
}

export function urlOf(app: SampleApp, records: Records, endpoint: Json | undefined): string {
  const { id, endpointId = id, params } = viewReference(endpoint);
  const url = app.pages.find((page) => page.endpointId === endpointId)?.url ?? asText(endpoint);
  const query = entriesOf(asObject(params)).map(([name, parts]) => [
    name,
    textOf(app, records, asList(parts), true),
  ]);
  return query.length > 0 ? `${url}?${new URLSearchParams(query).toString()}` : url;
}
