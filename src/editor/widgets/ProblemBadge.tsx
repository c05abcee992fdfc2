import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Finding, isError, type Severity } from '../../prefab/checks/problem';
import { countOf } from '../../prefab/common/names';

export function SeverityIcon({ severity }: { readonly severity: Severity }): ReactElement {
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <Icon className={`severity-${severity}`} role="img" aria-hidden={false} aria-label={severity} />
  );
}

export function countProblems(problems: readonly Finding[]): string {
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;
  return [errors > 0 && countOf(errors, 'error'), warnings > 0 && countOf(warnings, 'warning')]
    .filter(Boolean)
    .join(', ');
}

export function ProblemBadge({
  problems,
}: {
  readonly problems: readonly Finding[];
}): ReactElement | null {
  if (problems.length === 0) return null;
  return (
    <span
      className="problem-badge"
      title={
        problems.length <= 3
          ? problems.map(({ message }) => message).join('\n')
          : countProblems(problems)
      }
    >
      <SeverityIcon severity={problems.some(isError) ? 'error' : 'warning'} />
    </span>
  );
}
