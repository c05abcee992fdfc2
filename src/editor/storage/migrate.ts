// Migrates what an earlier release stored to the current format. See docs/saving.md.
import type { z } from 'zod';

/** A migration gets unchecked data, so it must parse the part that it changes. It may throw. */
export type Migration = (stored: unknown) => unknown;

export interface StoredFormat<Value> {
  /** The schema of the current format. */
  readonly schema: z.ZodType<Value>;
  /** The first turns format 1 into 2, the next 2 into 3, and so on. Never change a released one. */
  readonly migrations: readonly Migration[];
}

export type Migrated<Value> =
  | { readonly value: Value; readonly failure?: undefined }
  | {
      readonly value?: undefined;
      readonly failure: 'newer' | 'damaged';
      readonly path?: readonly PropertyKey[];
    };

/** For a format that only adds optional fields to the one before it. */
export const unchanged: Migration = (stored) => stored;

export const currentNumber = ({ migrations }: StoredFormat<unknown>): number =>
  migrations.length + 1;

/** Reads the format's number from data that holds it under `key`. */
export function numberIn(stored: unknown, key = 'format'): number | undefined {
  const found: unknown = Reflect.get(Object(stored), key);
  return typeof found === 'number' ? found : undefined;
}

export function migrate<Value>(
  format: StoredFormat<Value>,
  stored: unknown,
  from: number | undefined,
): Migrated<Value> {
  if (from === undefined || !Number.isInteger(from) || from < 1) return { failure: 'damaged' };
  if (from > currentNumber(format)) return { failure: 'newer' };
  try {
    const { data, error } = format.schema.safeParse(
      format.migrations.slice(from - 1).reduce((data, step) => step(data), stored),
    );
    return error ? { failure: 'damaged', path: error.issues[0]?.path } : { value: data };
  } catch {
    return { failure: 'damaged' };
  }
}

/** Migrates an item of web storage, whose key holds the format's number. Takes the newest format found. */
export function migrateItem<Value>(
  format: StoredFormat<Value>,
  itemOf: (number: number) => string | null,
): Value | undefined {
  try {
    for (let number = currentNumber(format); number > 0; number--) {
      const text = itemOf(number);
      if (text !== null) return migrate(format, JSON.parse(text), number).value;
    }
  } catch {
    // Storage is blocked, or the item is no JSON.
  }
  return undefined;
}
