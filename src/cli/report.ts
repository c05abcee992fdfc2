import { isError } from '../prefab/checks/problem';
import type { Problem } from '../prefab/checks/set';
import { countOf } from '../prefab/names';

/** Names come from users' files, and must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

/** Problems for people, grouped by prefab. */
export function describeProblems(problems: readonly Problem[]): string[] {
  return problems.flatMap(({ prefab, index, severity, message, rule }, position) => [
    ...(problems[position - 1]?.index === index ? [] : [printable(prefab)]),
    `  ${severity.padEnd(7)}  ${printable(message)}  [${rule}]`,
  ]);
}

export function summarize(prefabs: number, problems: readonly Problem[]): string {
  const errors = problems.filter(isError).length;
  const warnings = countOf(problems.length - errors, 'warning');
  return `${countOf(prefabs, 'prefab')}: ${countOf(errors, 'error')}, ${warnings}.`;
}
