import { isError } from '../prefab/checks/problem';
import { openPath } from './open-path';
import { describeProblems, findProblems, summarize } from './report';
import { EXIT } from './usage-error';

export interface CheckFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

export async function runCheck(path: string, flags: CheckFlags): Promise<number> {
  const set = await openPath(path);
  const problems = findProblems(set);
  console.log(
    flags.json
      ? JSON.stringify({ prefabs: set.prefabs.length, problems }, null, 2)
      : [...describeProblems(problems), summarize(set.prefabs.length, problems)].join('\n'),
  );
  const fails = flags.strict ? problems.length > 0 : problems.some(isError);
  return fails ? EXIT.problems : EXIT.fine;
}
