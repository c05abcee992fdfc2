// The messages of Play. The frame asks for records and actions, and can reach only the sample records.
import { z } from 'zod';
import { jsonObjectSchema, jsonSchema } from '../../prefab/common/json';
import { querySchema } from '../../sample-app/backend/query';
import { faultSchema } from './code-messages';

const textsSchema = z.record(z.string(), z.string());

const tokensSchema = z.object({
  token: z.string().nullable(),
  refreshToken: z.string().nullable(),
});

export const playSettingsSchema = z.object({ tokens: tokensSchema, providerOrigin: z.string() });

/** Comes before the page's nodes, or by itself when only the query or the fragment has changed. */
const pageSchema = z.object({
  type: z.literal('showPage'),
  /** Counts the pages shown, so that the editor can ignore navigation from a page that has been left. */
  visit: z.int(),
  url: z.string(),
  /** From the page's path, query and fragment, and from a form that was posted to it. */
  parameters: textsSchema,
  record: z.object({ modelId: z.string(), id: z.string() }).optional(),
  showsUser: z.boolean(),
  /** With their references resolved. */
  interactions: z.array(jsonObjectSchema).readonly(),
  variables: z.array(jsonObjectSchema).readonly(),
});

const moveSchema = z.union([
  z.object({ url: z.string(), form: textsSchema.optional(), replaces: z.boolean().optional() }),
  /** A move through the history. Zero steps reloads the page. */
  z.object({ steps: z.int() }),
]);

export const MAX_UPLOAD_BYTES = 5_000_000;

const requestSchema = z.discriminatedUnion('kind', [
  querySchema.extend({ kind: z.literal('query') }),
  z.object({ kind: z.literal('me'), profileId: z.string() }),
  z.object({ kind: z.literal('action'), actionId: z.string(), input: jsonObjectSchema }),
  /** `content` is a data URL. It is absent if the file is too large. */
  z.object({
    kind: z.literal('upload'),
    name: z.string(),
    content: z
      .string()
      .startsWith('data:')
      .max(MAX_UPLOAD_BYTES * 1.4)
      .optional(),
  }),
  /** A request to the simulated provider. */
  z.object({
    kind: z.literal('http'),
    method: z.string(),
    url: z.string(),
    headers: textsSchema,
    body: z.string(),
  }),
]);

const playEventSchema = z.object({
  kind: z.enum([
    'trigger',
    'unheard',
    'call',
    'query',
    'action',
    'navigation',
    'notice',
    'warning',
    'error',
    'sign-in',
  ]),
  text: z.string().max(2000),
  detail: z.string().optional(),
  /** For an error in the set's code. */
  fault: faultSchema.optional(),
  /** Set on a refusal that signing in would resolve. */
  offersSignIn: z.boolean().optional(),
  /** A function that the user can call by hand to correct what this event warns of. */
  offersCall: z.object({ nodeId: z.string(), name: z.string() }).optional(),
  /** The length of the chain of causes that led to this event. */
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
  pageSchema,
  z.object({ type: z.literal('leavePage') }),
  z.object({ type: z.literal('setTokens'), tokens: tokensSchema }),
] as const;

export const fromPlaySchemas = [
  z.object({
    type: z.literal('ask'),
    ticket: z.number(),
    visit: z.int(),
    request: requestSchema,
    tokens: tokensSchema,
    depth: z.int().min(0),
  }),
  z.object({ type: z.literal('playEvent'), event: playEventSchema }),
  z.object({ type: z.literal('tokensChanged'), tokens: tokensSchema }),
  z.object({
    type: z.literal('navigate'),
    visit: z.int(),
    move: moveSchema,
    tokens: tokensSchema,
    /** Whether the visitor has clicked or pressed a key since the last move. */
    isPrompted: z.boolean(),
    depth: z.int().min(0),
  }),
] as const;

export type PlaySettings = z.infer<typeof playSettingsSchema>;
export type Tokens = z.infer<typeof tokensSchema>;
export type ShownPage = z.infer<typeof pageSchema>;
export type Move = z.infer<typeof moveSchema>;
export type PlayRequest = z.infer<typeof requestSchema>;
export type PlayEvent = z.infer<typeof playEventSchema>;
export type Answer = z.infer<(typeof toPlaySchemas)[0]>;
export type Ask = z.infer<(typeof fromPlaySchemas)[0]>;
