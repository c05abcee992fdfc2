// Made-up records that look real enough to judge a layout by. The same every time.
import { isNumeric } from '../../prefab/schema/property-kinds';
import type { Model, Property } from '../sample-app';
import { isFile } from './files';
import type { Column, SqlValue, Table } from './schema';

export const SAMPLE_PASSWORD = 'password';

const words = (text: string): string[] => text.split(', ');

const PEOPLE = words(
  'Sam Alder, Robin Birch, Alex Cedar, Kim Elm, Noa Hazel, Jo Linden, Max Maple, Eli Rowan',
);
const FIRMS = words(
  'Acorn Works, Blue Harbour, Copper Lane, Delta Foods, Evergreen, Foxglove, Granite & Co, Highland Tools, Ironwood, Juniper Labs, Kestrel Air, Lantern Media',
);
const THINGS = words(
  'Desk lamp, Notebook, Oak shelf, Office chair, Pen set, Planter, Standing desk, Wall clock, Whiteboard, Wool rug',
);
const SECTORS = words('Retail, Industry, Services, Education');
const CITIES = words('Alkmaar, Bergen, Cork, Dresden, Evora, Florence, Ghent');
const NOTES = words(
  'Call before delivery., Leave it at the front desk., Needs a second look., Agreed by phone., No rush on this one.',
);

function namesFor({ name, properties }: Model): readonly string[] | undefined {
  if (
    properties.some(({ kind }) => kind === 'PASSWORD') ||
    /user|person|employee|contact/i.test(name)
  )
    return PEOPLE;
  if (/company|customer|client|supplier/i.test(name)) return FIRMS;
  if (/product|item|article/i.test(name)) return THINGS;
  return /category|sector/i.test(name) ? SECTORS : undefined;
}

/** Enough for a few pages. */
const USUAL_COUNT = 32;

export const rowCountOf = (model: Model): number => namesFor(model)?.length ?? USUAL_COUNT;

/** A whole number below `limit` that depends only on the seed. */
export function seededInteger(limit: number, ...seed: (string | number)[]): number {
  let hash = 2166136261;
  for (const letter of seed.join(' ')) hash = Math.imul(hash ^ letter.charCodeAt(0), 16777619);
  return (Math.imul(hash ^ (hash >>> 15), 2246822507) >>> 8) % limit;
}

const START = Date.UTC(2025, 0, 6, 8);
const HOUR = 3_600_000;

function sampleValue(model: Model, property: Property, id: number): SqlValue {
  const { kind, name, label, values } = property;
  const below = (limit: number): number => seededInteger(limit, model.name, name, id);
  const among = (list: readonly string[]): string | null => list[below(list.length)] ?? null;
  const title = namesFor(model)?.[id - 1] ?? `${model.label} ${id}`;
  const slug = title.toLowerCase().replace(/[^a-z\d]+/g, '-');
  const moment = new Date(
    START + (name === 'createdAt' || name === 'updatedAt' ? id * 29 : below(8000)) * HOUR,
  ).toISOString();
  if (values) return among(values);
  if (kind === 'SERIAL' || kind === 'AUTO_INCREMENT') return id;
  if (kind.startsWith('BOOLEAN')) return below(2);
  if (/^(PRICE|DECIMAL|FLOAT)/.test(kind)) return (500 + below(90_000)) / 100;
  if (isNumeric(kind)) return 1 + below(40);
  if (kind.startsWith('DATE')) return kind.startsWith('DATE_TIME') ? moment : moment.slice(0, 10);
  if (isFile(kind)) return `${slug}.${kind.includes('IMAGE') ? 'png' : 'pdf'}`;
  if (kind.startsWith('EMAIL')) return `${slug.replace('-', '.')}@example.com`;
  if (kind.includes('TEXT')) return among(NOTES);
  const byKind = new Map([
    ['TIME', `${String(7 + below(4)).padStart(2, '0')}:${below(2) ? '30' : '00'}:00`],
    ['PASSWORD', SAMPLE_PASSWORD],
    ['PHONE_NUMBER', `+1 555 01${10 + below(90)}`],
    ['URL', `https://${slug}.example`],
    ['IBAN', `NL00 TEST ${1000 + below(9000)} 0000 00`],
    ['ZIPCODE', `${1000 + below(9000)} AB`],
  ]);
  const ofKind = byKind.get(kind);
  if (ofKind) return ofKind;
  if (/city|town/i.test(name)) return among(CITIES);
  if (/reference|code|number/i.test(name))
    return `${model.name.slice(0, 3).toUpperCase()}-${1000 + id}`;
  return /name|title/i.test(name) ? title : `${label} ${id}`;
}

/** `idsOf` gives the ids that a key can point at. */
export function sampleCell(
  table: Table,
  column: Column,
  id: number,
  idsOf: (modelId: string) => readonly number[],
): SqlValue {
  if (column.pointsAt === undefined)
    return table.model && column.property ? sampleValue(table.model, column.property, id) : null;
  const ids = idsOf(column.pointsAt);
  return (
    ids[column.isOneToOne ? id - 1 : seededInteger(ids.length, table.name, column.name, id)] ?? null
  );
}
