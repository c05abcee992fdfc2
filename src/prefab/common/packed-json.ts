// JSON text repeats a shared object wherever it occurs. The packed form writes it once.
import { z } from 'zod';
import { isList, isObject, type Json, jsonSchema } from './json';

/**
 * A row for each list and object, children first. In a row, `[n]` stands for row n.
 * The last row is a list of the whole value.
 */
export function packJson(whole: unknown): unknown[] {
  const rows: unknown[] = [];
  const places = new Map<object, [number]>();
  const pack = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    let place = places.get(value);
    if (!place) {
      const row = Array.isArray(value)
        ? value.map(pack)
        : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, pack(item)]));
      places.set(value, (place = [rows.push(row) - 1]));
    }
    return place;
  };
  pack([whole]);
  return rows;
}

/** Throws if the input is not a valid result of `packJson`. */
export function unpackJson(packed: unknown): Json | undefined {
  const rows: Json[] = [];
  const unpack = (part: Json | undefined): Json => {
    if (!isList(part)) return part ?? null;
    const row = rows[Number(part[0])];
    if (row === undefined) throw new SyntaxError('A packed value refers to a row that it lacks');
    return row;
  };
  for (const row of z.array(jsonSchema).parse(packed)) {
    rows.push(
      isObject(row)
        ? Object.fromEntries(Object.entries(row).map(([key, part]) => [key, unpack(part)]))
        : isList(row)
          ? row.map(unpack)
          : row,
    );
  }
  const last = rows.at(-1);
  return isList(last) ? last[0] : undefined;
}
