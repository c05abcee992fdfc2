import { createCatalog } from '../prefab/catalog';
import { isError } from '../prefab/checks/problem';
import { checkPrefabs } from '../prefab/checks/set';
import { openPath } from './open-path';
import { describeProblems, summarize } from './report';
import { EXIT } from './usage-error';

export interface CheckFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** A file's path from the folder that was given, or its own name if it was given itself. */
const pathWithin = (file: string | undefined): string | undefined => file?.replace(/^[^/]*\//, '');

export async function runCheck(path: string, flags: CheckFlags): Promise<number> {
  const set = await openPath(path);
  const problems = checkPrefabs(set.prefabs, createCatalog(set.assets));
  if (flags.json) {
    const listed = problems.map(({ severity, rule, prefab, path: at, message, index }) => ({
      severity,
      rule,
      prefab,
      path: at,
      message,
      file: pathWithin(set.prefabs[index]?.file),
    }));
    console.log(JSON.stringify({ prefabs: set.prefabs.length, problems: listed }, null, 2));
  } else {
    console.log(
      [...describeProblems(problems), summarize(set.prefabs.length, problems)].join('\n'),
    );
  }
  const fails = flags.strict ? problems.length > 0 : problems.some(isError);
  return fails ? EXIT.problems : EXIT.fine;
}
