import { type Finding, isError } from '../../prefab/checks/problem';
import { countOf } from '../../prefab/common/names';
import { prefabName } from '../../prefab/fields';
import { printable } from '../input/printable';
import type { Found } from './problems';

const headingOf = ({ entry }: Found): string =>
  entry ? prefabName(entry.prefab) + (entry.file ? ` (${entry.file})` : '') : 'The set';

/** Problems for people, grouped by prefab. `links` has the place of each. */
export function describeProblems(
  problems: readonly Found[],
  links: readonly (string | undefined)[] = [],
): string[] {
  return problems
    .flatMap((problem, position) => {
      const [previous, link] = [problems[position - 1], links[position]];
      return [
        ...(previous && headingOf(previous) === headingOf(problem) ? [] : [headingOf(problem)]),
        `  ${problem.severity.padEnd(7)}  ${problem.message}  [${problem.rule}]`,
        ...(link ? [`           at ${link}`] : []),
      ];
    })
    .map(printable);
}

export function summarize(prefabs: number, problems: readonly Pick<Finding, 'severity'>[]): string {
  const errors = problems.filter(isError).length;
  const warnings = countOf(problems.length - errors, 'warning');
  return `${countOf(prefabs, 'prefab')}: ${countOf(errors, 'error')}, ${warnings}.`;
}
