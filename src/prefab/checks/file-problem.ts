import { z } from 'zod';
import { type Finding, finding } from './problem';

/** A problem with a file of a source set, where there is no prefab to hang it on. */
export const fileProblemSchema = z.object({
  rule: z.enum(['broken-file', 'skipped-file', 'missed-by-build']),
  file: z.string(),
  line: z.number().optional(),
  message: z.string(),
});

export type FileProblem = z.infer<typeof fileProblemSchema>;

export const placeOfProblem = ({ file, line }: FileProblem): string =>
  line === undefined ? file : `${file}, line ${line}`;

export const findingOfFile = (problem: FileProblem): Finding =>
  finding(problem.rule, [], `${placeOfProblem(problem)}: ${problem.message}`);
