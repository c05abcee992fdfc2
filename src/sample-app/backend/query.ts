import { z } from 'zod';
import { jsonObjectSchema } from '../../prefab/common/json';

export const querySchema = z.object({
  modelId: z.string(),
  /** By property id, nested through relations, and joined by `_and` and `_or`. */
  filter: jsonObjectSchema.optional(),
  /** By property name, nested through relations. */
  sort: jsonObjectSchema.optional(),
  skip: z.int().min(0).optional(),
  take: z.int().min(0).optional(),
});

export type Query = z.infer<typeof querySchema>;
