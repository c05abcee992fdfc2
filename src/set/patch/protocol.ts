// The questions that the patcher answers about a set's source. In the browser they go into the sandbox.
import { z } from 'zod';
import { jsonObjectSchema, jsonSchema } from '../../prefab/common/json';
import { setSourceSchema, writeSchema } from '../files/set-source';

const texts = z.array(z.string()).readonly();
const pathSchema = z.array(z.union([z.string(), z.number()])).readonly();

const entrySchema = z.object({
  prefab: jsonSchema,
  isPartial: z.boolean(),
  file: z.string().optional(),
  popupSource: z.string().optional(),
});

/** A prefab that differs from what the source gives. */
const targetSchema = z.object({
  id: z.string(),
  /** Its file. Absent for a new prefab. */
  path: z.string().optional(),
  /** Absent for a prefab that is to be deleted. */
  entry: entrySchema.optional(),
  /** The ids of its nodes now, and of those that its file gives, parents first. */
  nodeIds: texts.optional(),
  sourceNodeIds: texts.optional(),
  /** Whether its file may be written anew, if no patch can be proved. */
  mayRewrite: z.boolean().optional(),
});

const rulesSchema = z.object({
  /** Change a shared definition even if that changes other prefabs. */
  changesShared: z.boolean().optional(),
  /** When a prefab changes, also change the prefabs that offer it as a child. */
  updatesCopies: z.boolean().optional(),
  /** Skips the final proof of the whole set. Such a plan is only for display. */
  isPreview: z.boolean().optional(),
});

const outcomeSchema = z.object({
  id: z.string(),
  /** The prefab's file after the save, or the file that is deleted. */
  path: z.string(),
  /** The files that change for this prefab. */
  files: texts,
  /** Why it cannot be saved. */
  obstacle: z.string().optional(),
  canRewrite: z.boolean().optional(),
  /** Why its file is written anew. */
  rewriteReason: z.string().optional(),
  warnings: texts,
});

const planSchema = z.object({
  writes: z.array(writeSchema),
  outcomes: z.array(outcomeSchema),
  /** The files of other prefabs that change as a side effect. */
  followers: texts,
});

/** A node, by its prefab's file and its number there, parents first. Without a number, the prefab itself. */
const addressSchema = z.object({ path: z.string(), node: z.int().min(0).optional() });

const placeSchema = z.object({ file: z.string(), line: z.int().min(1) });
const definitionSchema = placeSchema.extend({ users: z.int() });

const changeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('set'), path: pathSchema, value: jsonSchema.optional() }),
  z.object({ kind: z.literal('insert'), path: pathSchema, to: z.int(), value: jsonSchema }),
  z.object({ kind: z.literal('remove'), path: pathSchema, index: z.int() }),
  z.object({ kind: z.literal('move'), path: pathSchema, index: z.int(), to: z.int() }),
]);

export const QUESTIONS = {
  /** Must be sent first, and again whenever the source has changed. */
  load: { request: setSourceSchema, response: z.object({}) },
  read: {
    request: z.object({ paths: texts }),
    response: z.array(z.object({ entry: entrySchema.optional(), error: z.string().optional() })),
  },
  plan: {
    request: rulesSchema.extend({ targets: z.array(targetSchema).readonly() }),
    response: planSchema,
  },
  /** Where a node is defined, and each of its options, by key. */
  definitions: {
    request: addressSchema,
    response: z.object({
      own: definitionSchema.optional(),
      popup: placeSchema.optional(),
      options: z.array(definitionSchema.extend({ key: z.string() })),
    }),
  },
  /** Where each of these values is written. With an empty path, the node itself. */
  places: {
    request: z.array(addressSchema.extend({ at: pathSchema })),
    response: z.array(placeSchema.extend({ offset: z.int() }).nullable()),
  },
  /** What else would change if a node were given these fields where they are defined. */
  reach: {
    request: addressSchema.extend({ fields: jsonObjectSchema }),
    response: z.array(addressSchema.extend({ changes: z.array(changeSchema) })),
  },
};

export type Question = keyof typeof QUESTIONS;
export type RequestFor<Name extends Question> = z.infer<(typeof QUESTIONS)[Name]['request']>;
export type AnswerTo<Name extends Question> = z.infer<(typeof QUESTIONS)[Name]['response']>;
export type Ask = <Name extends Question>(
  name: Name,
  request: RequestFor<Name>,
) => Promise<AnswerTo<Name>>;

export type Rules = z.infer<typeof rulesSchema>;
export type Target = z.infer<typeof targetSchema>;
export type Outcome = z.infer<typeof outcomeSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Address = z.infer<typeof addressSchema>;
export type Place = z.infer<typeof placeSchema>;
export type Definition = z.infer<typeof definitionSchema>;
