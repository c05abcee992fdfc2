import type { Json, Path } from '../common/json';

export type Severity = 'error' | 'warning';

/** Every rule and its severity. The names are part of the command line's output: keep them. */
export const RULES = {
  'broken-file': 'error',
  'refused-file': 'error',
  'invalid-prefab': 'error',
  'invalid-node': 'error',
  'invalid-option': 'error',
  'invalid-style': 'error',
  'invalid-action': 'error',
  'invalid-variable': 'error',
  'invalid-interaction': 'error',
  'invalid-component': 'error',
  'invalid-global-interaction': 'error',
  'duplicate-name': 'error',
  'duplicate-option-key': 'error',
  'duplicate-category-member': 'error',
  'unknown-category-member': 'error',
  'unknown-component': 'error',
  'partial-in-partial': 'error',
  'undeclared-ref': 'warning',
  'duplicate-ref': 'warning',
  'ref-as-value': 'warning',
  'broken-link': 'warning',
  'condition-on-missing-option': 'warning',
  'depends-on-missing-option': 'warning',
  'condition-never-met': 'warning',
  'default-not-offered': 'warning',
  'default-wrong-type': 'warning',
  'value-form': 'warning',
  'hidden-value': 'warning',
  'option-not-supplied': 'warning',
  'option-not-read': 'warning',
  'child-not-allowed': 'warning',
  'unfilled-partial': 'warning',
  'popup-syntax': 'warning',
  'popup-missing-option': 'warning',
  'undefined-name': 'warning',
  'optional-chaining': 'warning',
  'missing-clone': 'warning',
  'interaction-without-target': 'warning',
  'unknown-trigger': 'warning',
  'unknown-function': 'warning',
  'unknown-global-interaction': 'warning',
  'interaction-parameter': 'warning',
  'interaction-option': 'warning',
  'interaction-type': 'warning',
  'skipped-file': 'warning',
  'missed-by-build': 'warning',
  'not-utf8': 'warning',
  'changes-shared': 'warning',
} satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;

/** A fix, as data. Paths start at the node or prefab that the finding is about. */
export type Fix = {
  readonly label: string;
  /** The fix guesses nothing and changes nothing for builders, so `check --fix` applies it without asking. */
  readonly isSafe?: boolean;
} & (
  | { readonly kind: 'set'; readonly path: Path; readonly value: Json | undefined }
  | { readonly kind: 'move'; readonly from: Path; readonly to: Path }
  | { readonly kind: 'remove-option'; readonly index: number }
  | { readonly kind: 'remove-member'; readonly category: number; readonly key: string }
  | { readonly kind: 'supply-options'; readonly keys: readonly string[] }
  | { readonly kind: 'renew-ref'; readonly path: Path }
);

export interface Finding {
  readonly severity: Severity;
  readonly rule: Rule;
  /** Relative to the node or prefab that was checked. */
  readonly path: Path;
  readonly message: string;
  readonly fix?: Fix;
  /** In a component's or a pop-up's code: counted from the start of the part that `path` ends in. */
  readonly line?: number;
}

export function finding(rule: Rule, path: Path, message: string, fix?: Fix): Finding {
  return { severity: RULES[rule], rule, path, message, fix };
}

export const fixBySetting = (label: string, path: Path, value: Json): Fix => ({
  kind: 'set',
  label,
  path,
  value,
});

export const fixByRemoving = (label: string, path: Path): Fix => ({
  kind: 'set',
  label,
  path,
  value: undefined,
});

export const safe = (fix: Fix): Fix => ({ ...fix, isSafe: true });

export const isError = ({ severity }: { severity: Severity }): boolean => severity === 'error';

/** A file that only the vendor's build refuses was still read in full, so it does not block an export. */
export const blocksExport = (found: Pick<Finding, 'severity' | 'rule'>): boolean =>
  isError(found) && found.rule !== 'refused-file';

/** Errors cannot be muted, because "no errors" must mean that the vendor's build passes. */
export function isMuted(
  { severity, rule }: Pick<Finding, 'severity' | 'rule'>,
  mutedRules: readonly string[],
): boolean {
  return severity === 'warning' && mutedRules.includes(rule);
}
