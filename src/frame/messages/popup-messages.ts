import { z } from 'zod';
import { answersSchema, formAroundSchema } from '../../document/test-page';
import { jsonObjectSchema } from '../../prefab/common/json';
import { sampleAppSchema, stagedSchema } from '../../sample-app/sample-app';

export const MAX_LOG_ENTRIES = 500;

const logEntrySchema = z.object({
  kind: z.enum(['call', 'console', 'warning', 'error']),
  text: z.string(),
  /** The line in the author's code. */
  line: z.number().optional(),
  count: z.number(),
});

const librarySchema = z.array(
  z.object({
    name: z.string(),
    json: z.string(),
    /** Whether the prefab comes from the starter set, because there is no base set. */
    isStandIn: z.boolean().optional(),
  }),
);

/** A node that is on the page already, with its options by key. */
const pageComponentSchema = z.object({
  id: z.string(),
  name: z.string(),
  label: z.string(),
  options: jsonObjectSchema,
});

export const toPopupSchemas = [
  /** The prefabs that a pop-up may clone. */
  z.object({ type: z.literal('setLibrary'), library: librarySchema }),
  z.object({
    type: z.literal('openPopup'),
    prefab: z.string(),
    app: sampleAppSchema,
    /** Identifies one opening. Within it, new code keeps what was filled in, unless its hooks have changed. */
    opening: z.number(),
    form: formAroundSchema.optional(),
    onPage: z.array(pageComponentSchema).readonly(),
    /** Answers to replay in a hidden frame, up to and including Save. */
    answers: answersSchema.optional(),
    /** Answers to fill in as a starting point, without saving. */
    earlierAnswers: answersSchema.optional(),
  }),
  /** Asks the frame to leave the step that it has filled in, if any, and to fill in the next. */
  z.object({ type: z.literal('guessAnswers') }),
] as const;

export const fromPopupSchemas = [
  z.object({ type: z.literal('popupLog'), log: z.array(logEntrySchema).max(MAX_LOG_ENTRIES + 1) }),
  z.object({
    type: z.literal('popupSaved'),
    prefab: z.string(),
    staged: stagedSchema,
    answers: answersSchema,
    /** The names of the prefabs that the pop-up tried to clone. */
    cloned: z.array(z.string()),
  }),
  z.object({
    type: z.literal('popupRefused'),
    reason: z.string().max(2000),
    /** Whether the pop-up failed before any answer was given. */
    isAtOpening: z.boolean().optional(),
  }),
  z.object({ type: z.literal('popupGuessed') }),
  z.object({ type: z.literal('popupClosed') }),
] as const;

export type LogEntry = z.infer<typeof logEntrySchema>;
export type Library = z.infer<typeof librarySchema>;
export type PopupRequest = z.infer<(typeof toPopupSchemas)[1]>;
export type PopupSaved = z.infer<(typeof fromPopupSchemas)[1]>;
