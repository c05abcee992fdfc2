import { z } from 'zod';
import { fileProblemSchema } from '../../prefab/checks/file-problem';
import { jsonSchema } from '../../prefab/common/json';

/** A file's role in the set. The content of a `loose` file decides what it is. */
const roleSchema = z.enum(['prefab', 'partial', 'component', 'interaction', 'style', 'loose']);

export const sourceRequestSchema = z.object({
  /** Every file that may be imported. One that could not be read has a `fault` instead of text. */
  files: z.array(
    z.object({
      path: z.string(),
      text: z.string(),
      fault: z.string().optional(),
      faultLine: z.number().optional(),
    }),
  ),
  entries: z.array(z.object({ path: z.string(), role: roleSchema })),
});

/** The line of its file at which each piece of code starts: `jsx`, `styles` or `function`. */
export const startLinesSchema = z.record(z.string(), z.number());

export const sourceOutputSchema = z.object({
  prefabs: z.array(
    z.object({
      prefab: jsonSchema,
      isPartial: z.boolean(),
      file: z.string(),
      popupSource: z.string().optional(),
    }),
  ),
  components: z.array(jsonSchema),
  interactions: z.array(jsonSchema),
  styles: z.array(jsonSchema),
  /** The file of each component, global interaction and style. */
  origins: z.array(
    z.object({
      list: z.enum(['components', 'interactions', 'styles']),
      file: z.string(),
      name: z.string(),
      starts: startLinesSchema,
    }),
  ),
  problems: z.array(fileProblemSchema),
});

export type StartLines = z.infer<typeof startLinesSchema>;
export type SourceRequest = z.infer<typeof sourceRequestSchema>;
export type SourceFile = SourceRequest['files'][number];
export type SourceEntry = SourceRequest['entries'][number];
export type SourceOutput = z.infer<typeof sourceOutputSchema>;
export type Origin = SourceOutput['origins'][number];

/** Runs a set's source: in a sandbox in the browser, directly on the command line. */
export type SourceEvaluator = (request: SourceRequest) => Promise<SourceOutput>;

/** A fault that is known to lie in one file. */
export class SourceError extends Error {
  constructor(
    readonly file: string,
    readonly line: number | undefined,
    message: string,
  ) {
    super(message);
  }
}
