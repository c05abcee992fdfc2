// The schemas mirror what the vendor's build accepts, even where it is lax. They only validate: their output is
// never used, so they cannot reorder or drop what an author wrote.
import { z } from 'zod';

/** The build refuses empty text unless a field allows it. */
export const text = z.string().min(1);
export const textOrEmpty = z.string();
export const texts = z.array(text);
export const anything = z.unknown().optional();

export const flag = z.custom<boolean>(
  (value) =>
    typeof value === 'boolean' || (typeof value === 'string' && /^(true|false)$/i.test(value)),
  'must be true or false',
);

export const oneOf = (values: readonly string[]): z.ZodEnum => z.enum(values);

/** An object that may hold any of these keys, and no others. */
export const someOf = <Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<{ -readonly [Key in keyof Shape]: z.ZodOptional<Shape[Key]> }> =>
  z.strictObject(shape).partial();

export const forbidden = (reason: string, isRemovable = true): z.ZodOptional<z.ZodCustom<never>> =>
  z
    .custom<never>((value) => value === undefined, { error: reason, params: { isRemovable } })
    .optional();

export const matching = (pattern: RegExp, complaint: string): z.ZodString =>
  z.string().max(255).regex(pattern, complaint);
