// What passes between `prefab-editor test` and the page that it opens. Each side parses what it gets.
import { z } from 'zod';
import { codeRoleSchema } from '../set/files/code-files';
import { assetsSchema } from '../set/files/component-set';
import { buildSchema } from '../set/files/packages';
import { recordSchema } from './records';

/** This attribute on the root element makes the editor's page run trials instead of the editor. */
export const TRIALS_ATTRIBUTE = 'data-trials';

/** The page fetches the set from here. */
export const TRIAL_SET_PATH = 'trial-set.json';

const loadedSchema = z.object({ records: z.array(recordSchema), assets: assetsSchema });

export const trialSetSchema = loadedSchema.extend({
  base: loadedSchema.optional(),
  /** What has been built from npm packages, by job. */
  builds: z.record(z.string(), buildSchema),
});

export const trialSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('prefab'),
    id: z.string(),
    runsPopup: z.boolean(),
    plays: z.boolean(),
  }),
  z.object({ kind: z.literal('page'), id: z.string() }),
]);

/** The names are part of the output: keep them. */
const stageSchema = z.enum(['setup', 'render', 'open', 'save', 'result', 'play', 'page']);

/** The cause of a failure. The command line finds the file that it is in. */
const culpritSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('code'),
    role: codeRoleSchema,
    name: z.string(),
    /** `line` counts from the start of `part` or, without a part, from the top of the file. */
    part: z.string().optional(),
    line: z.int().optional(),
  }),
  z.object({ kind: z.literal('popup'), line: z.int().optional() }),
  z.object({ kind: z.literal('drop'), id: z.string() }),
  z.object({ kind: z.literal('file'), path: z.string() }),
]);

export const trialStepSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('begin'), stage: stageSchema }),
  /** The trial waits while a screenshot of this size is taken. */
  z.object({ type: z.literal('picture'), name: z.string(), width: z.int(), height: z.int() }),
  z.object({
    type: z.literal('failure'),
    /** Defaults to the stage that began last. */
    stage: stageSchema.optional(),
    message: z.string(),
    culprit: culpritSchema.optional(),
    /** A frame has hung, and may have hung the process that all frames share. */
    isHang: z.boolean().optional(),
  }),
  z.object({ type: z.literal('note'), text: z.string() }),
  /** A component was left out because its npm packages are missing. */
  z.object({ type: z.literal('placeholder') }),
  z.object({ type: z.literal('end') }),
]);

/** A PNG in base 64, cut down to what is drawn on it. Null if it has only one colour. */
export const trimmedSchema = z
  .object({ png: z.string(), width: z.int(), height: z.int() })
  .nullable();

export type TrialSet = z.infer<typeof trialSetSchema>;
export type Trial = z.infer<typeof trialSchema>;
export type TrialStage = z.infer<typeof stageSchema>;
export type Culprit = z.infer<typeof culpritSchema>;
export type TrialStep = z.infer<typeof trialStepSchema>;
export type TrialFailure = Extract<TrialStep, { type: 'failure' }>;
export type Trimmed = z.infer<typeof trimmedSchema>;

export interface TrialPage {
  open(): Promise<void>;
  begin(trial: unknown): void;
  next(): Promise<TrialStep>;
  trim(png: string): Promise<Trimmed>;
}

declare global {
  /** Defined only in a page that runs trials. */
  var trials: TrialPage | undefined;
}
