import { TYPE_CHECK_ADVICE } from '../prefab/checks/file-problem';
import { isError } from '../prefab/checks/problem';
import { openPath, type ReadFlags } from './input/open-path';
import { describeProblems, findProblems, summarize } from './report';
import { EXIT } from './usage-error';

export interface CheckFlags extends ReadFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

export async function runCheck(path: string, flags: CheckFlags): Promise<number> {
  const set = await openPath(path, false, flags.encoding);
  const problems = findProblems(set);
  console.log(
    flags.json
      ? JSON.stringify({ prefabs: set.prefabs.length, problems }, null, 2)
      : [...describeProblems(problems), summarize(set.prefabs.length, problems)].join('\n'),
  );
  if (set.hasOwnBuild && !flags.json) console.error(TYPE_CHECK_ADVICE);
  const fails = flags.strict ? problems.length > 0 : problems.some(isError);
  return fails ? EXIT.problems : EXIT.fine;
}
