import { z } from 'zod';
import { type Finding, finding } from './problem';

/** A change to the one file that a problem is in. */
const fileFixSchema = z.object({
  label: z.string(),
  /** In file order, with offsets into the text with LF line ends. */
  edits: z.array(z.object({ start: z.number(), end: z.number(), text: z.string() })).optional(),
  newName: z.string().optional(),
  toUtf8: z.boolean().optional(),
});

/** A problem with a file of a set that belongs to no prefab. */
export const fileProblemSchema = z.object({
  rule: z.enum([
    'broken-file',
    'refused-file',
    'skipped-file',
    'missed-by-build',
    'not-utf8',
    'changes-shared',
  ]),
  file: z.string(),
  line: z.number().optional(),
  message: z.string(),
  fix: fileFixSchema.optional(),
  /** For text whose encoding was assumed: a line that shows whether that was right. */
  sample: z.string().optional(),
});

export type FileProblem = z.infer<typeof fileProblemSchema>;
export type FileFix = z.infer<typeof fileFixSchema>;

export const placeOfProblem = ({ file, line }: FileProblem): string =>
  line === undefined ? file : `${file}, line ${line}`;

export const findingOfFile = (problem: FileProblem): Finding =>
  finding(problem.rule, [], `${placeOfProblem(problem)}: ${problem.message}`);

/** Something in a file that we can read, and that stops the vendor's build. */
export const refusal = (
  file: string,
  line: number | undefined,
  message: string,
  fix?: FileFix,
): FileProblem => ({ rule: 'refused-file', file, line, message, ...(fix && { fix }) });

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length;

export const TYPE_CHECK_ADVICE =
  'Types are not checked here. For that, run “npx bb components build --offline” in the set’s folder.';
