// In Play the frame also asks for records and actions. It reaches only the sample records.
import { z } from 'zod';
import { jsonObjectSchema, jsonSchema } from '../../prefab/common/json';
import { querySchema } from '../../sample-app/backend/query';
import { faultSchema } from './code-messages';

export const playSettingsSchema = z.object({
  /** With their references resolved. */
  interactions: z.array(jsonObjectSchema).readonly(),
  variables: z.array(jsonObjectSchema).readonly(),

  token: z.string().nullable(),
});

const requestSchema = z.discriminatedUnion('kind', [
  querySchema.extend({ kind: z.literal('query') }),
  z.object({ kind: z.literal('me'), profileId: z.string() }),
  z.object({ kind: z.literal('action'), actionId: z.string(), input: jsonObjectSchema }),
]);

const playEventSchema = z.object({
  kind: z.enum(['trigger', 'unheard', 'call', 'query', 'action', 'navigation', 'notice', 'error']),
  text: z.string().max(2000),
  detail: z.string().optional(),
  /** For an error in the set's code. */
  fault: faultSchema.optional(),
  /** How many causes lie before it. */
  depth: z.int().min(0),
});

export const toPlaySchemas = [
  z.object({
    type: z.literal('answer'),
    ticket: z.number(),
    data: jsonSchema,
    error: z.object({ message: z.string(), status: z.number() }).optional(),
  }),
  z.object({ type: z.literal('callFunction'), nodeId: z.string(), name: z.string() }),
] as const;

export const fromPlaySchemas = [
  z.object({
    type: z.literal('ask'),
    ticket: z.number(),
    request: requestSchema,
    token: z.string().nullable(),
    depth: z.int().min(0),
  }),
  z.object({ type: z.literal('playEvent'), event: playEventSchema }),
  z.object({ type: z.literal('tokenChanged'), token: z.string().nullable() }),
] as const;

export type PlaySettings = z.infer<typeof playSettingsSchema>;
export type PlayRequest = z.infer<typeof requestSchema>;
export type PlayEvent = z.infer<typeof playEventSchema>;
export type Answer = z.infer<(typeof toPlaySchemas)[0]>;
export type Ask = z.infer<(typeof fromPlaySchemas)[0]>;
