import { z } from 'zod';
import { findProperty, type Property, type SampleApp } from '../../../sample-app/sample-app';

/** Parses an argument, or throws an error that names the helper and what it needs. */
export function argument<Value>(schema: z.ZodType<Value>, value: unknown, need: string): Value {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw new TypeError(`${need}, but got ${briefly(value)}.`);
  return parsed.data;
}

const named = z
  .object({ label: z.string() })
  .transform(({ label }) => label)
  .or(z.object({ name: z.string() }).transform(({ name }) => name));

/** Describes a value in a few words. */
export function briefly(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'ƒ';
  if (Array.isArray(value))
    return value.length > 3
      ? `[${value.length} items]`
      : `[${value.map((item) => (Array.isArray(item) ? '[…]' : briefly(item))).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = z.object({ variables: z.object({ id: z.unknown() }) }).safeParse(value).data;
  if (inner) return `{ id: ${briefly(inner.variables.id)} }`;
  return `{${named.safeParse(value).data ?? '…'}}`;
}

const pickSchema = z.object({ id: z.string().or(z.array(z.string())) });

/** The property that a pick, a property or an id stands for. */
export function propertyOf(app: SampleApp, value: unknown): Property | undefined {
  return findProperty(app, [pickSchema.safeParse(value).data?.id ?? value].flat().at(-1));
}
