import type { Path } from '../json';

export type Severity = 'error' | 'warning';

/** Every rule and its severity. The names are part of the command line's output: keep them. */
export const RULES = {
  'broken-file': 'error',
  'invalid-prefab': 'error',
  'invalid-node': 'error',
  'invalid-option': 'error',
  'invalid-style': 'error',
  'invalid-action': 'error',
  'invalid-variable': 'error',
  'invalid-interaction': 'error',
  'duplicate-name': 'error',
  'duplicate-option-key': 'error',
  'duplicate-category-member': 'error',
  'unknown-category-member': 'error',
  'unknown-component': 'error',
  'partial-in-partial': 'error',
  'missed-by-build': 'warning',
  'undeclared-ref': 'warning',
  'duplicate-ref': 'warning',
  'broken-link': 'warning',
  'missing-option': 'warning',
  'child-not-allowed': 'warning',
  'unfilled-partial': 'warning',
} satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;

export interface Finding {
  readonly severity: Severity;
  readonly rule: Rule;
  /** From the node or prefab that was checked. */
  readonly path: Path;
  readonly message: string;
}

export function finding(
  rule: Rule,
  path: Path,
  message: string,
  severity: Severity = RULES[rule],
): Finding {
  return { severity, rule, path, message };
}

export const isError = ({ severity }: { severity: Severity }): boolean => severity === 'error';
