import { createCatalog } from '../prefab/catalog';
import { checkAssets } from '../prefab/checks/assets';
import { findingOfFile } from '../prefab/checks/file-problem';
import { type Finding, isError } from '../prefab/checks/problem';
import { checkPrefabs } from '../prefab/checks/set';
import { countOf } from '../prefab/common/names';
import type { PrefabEntry } from '../prefab/fields';
import type { ComponentSet } from '../set/files/component-set';

/** The shape that `check --json` prints, which programs rely on. */
export interface Reported extends Finding {
  /** Empty for a problem of a file, a component, a style or a global interaction. */
  readonly prefab: string;
  readonly file?: string;
  readonly line?: number;
}

/** The problems of the whole set or, with `only`, those that bear on some of its prefabs. */
export function findProblems(set: ComponentSet, only?: readonly PrefabEntry[]): Reported[] {
  const report = ({ severity, rule, path, message }: Finding, prefab = ''): Reported => ({
    severity,
    rule,
    prefab,
    path,
    message,
  });
  const ofFiles = set.fileProblems.map((problem) => ({
    ...report(findingOfFile(problem)),
    file: problem.file,
    line: problem.line,
  }));
  const ofPrefabs = checkPrefabs(set.prefabs, createCatalog(set.assets), only).map((problem) => ({
    ...report(problem, problem.prefab),
    file: set.prefabs[problem.index]?.file,
  }));
  return only
    ? ofPrefabs
    : [...ofFiles, ...checkAssets(set.assets).map((each) => report(each)), ...ofPrefabs];
}

/** Names come from users' files, and must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

const headingOf = ({ prefab, file }: Reported): string =>
  prefab === '' ? 'The set' : file ? `${prefab} (${file})` : prefab;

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
