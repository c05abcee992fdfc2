import { z } from 'zod';
import { jsonObjectSchema } from '../../prefab/common/json';

export const querySchema = z.object({
  modelId: z.string(),
  /** By property id, nested through relations, and joined by `_and` and `_or`. */
  filter: jsonObjectSchema.optional(),
  /** Only the records that a path of relations leads to, from one record. */
  within: z.object({ path: z.array(z.string()), id: z.number() }).optional(),
  /** By property name, nested through relations. */
  sort: jsonObjectSchema.optional(),
  skip: z.int().min(0).optional(),
  take: z.int().min(0).optional(),
});

export type Query = z.infer<typeof querySchema>;
