import type { ComponentSet } from '../component-set/component-set';
import { createCatalog } from '../prefab/catalog';
import { placeOfProblem } from '../prefab/checks/file-problem';
import { type Finding, isError, RULES } from '../prefab/checks/problem';
import { checkPrefabs } from '../prefab/checks/set';
import { countOf } from '../prefab/names';
import type { PrefabEntry } from '../prefab/fields';

/** The shape that `check --json` prints, which programs rely on. */
export interface Reported extends Finding {
  /** Empty for a file that gave no prefab. */
  readonly prefab: string;
  readonly file?: string;
  readonly line?: number;
}

/** The problems of the whole set, or only those of some of its prefabs. */
export function findProblems(
  set: ComponentSet,
  prefabs: readonly PrefabEntry[] = set.prefabs,
): Reported[] {
  const ofFiles = (prefabs === set.prefabs ? set.fileProblems : []).map((problem): Reported => ({
    severity: RULES[problem.rule],
    rule: problem.rule,
    prefab: '',
    path: [],
    message: `${placeOfProblem(problem)}: ${problem.message}`,
    file: problem.file,
    line: problem.line,
  }));
  const ofPrefabs = checkPrefabs(prefabs, createCatalog(set.assets)).map(
    ({ severity, rule, prefab, path, message, index }) => ({
      severity,
      rule,
      prefab,
      path,
      message,
      file: prefabs[index]?.file,
    }),
  );
  return [...ofFiles, ...ofPrefabs];
}

/** Names come from users' files, and must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

const headingOf = ({ prefab, file }: Reported): string =>
  prefab === '' ? 'Files' : file ? `${prefab} (${file})` : prefab;

/** Problems for people, grouped by prefab. */
export function describeProblems(problems: readonly Reported[]): string[] {
  return problems.flatMap((problem, position) => {
    const previous = problems[position - 1];
    const line = `  ${problem.severity.padEnd(7)}  ${printable(problem.message)}  [${problem.rule}]`;
    return previous && headingOf(previous) === headingOf(problem)
      ? [line]
      : [printable(headingOf(problem)), line];
  });
}

export function summarize(prefabs: number, problems: readonly Reported[]): string {
  const errors = problems.filter(isError).length;
  const warnings = countOf(problems.length - errors, 'warning');
  return `${countOf(prefabs, 'prefab')}: ${countOf(errors, 'error')}, ${warnings}.`;
}
