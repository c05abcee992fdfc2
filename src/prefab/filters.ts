// FILTER values that are a plain list of rules, all of which must hold.
import { entriesOf, isList, isObject, type Json, type JsonObject } from './common/json';

export const OPERATORS = {
  eq: 'is',
  neq: 'is not',
  matches: 'contains',
  starts_with: 'starts with',
  gt: '>',
  gteq: '≥',
  lt: '<',
  lteq: '≤',
};

export interface FilterRule {
  /** Property ids, through relations. */
  readonly path: readonly string[];
  readonly operator: string;
  /** An object is a reference to a property or a variable. */
  readonly value: string | number | boolean | JsonObject;
}

function ruleOf(value: Json, path: readonly string[] = []): FilterRule | undefined {
  const [entry, ...others] = isObject(value) ? entriesOf(value) : [];
  if (!entry || others.length > 0) return undefined;
  const [key, inner] = entry;
  if (path.length === 0 || !Object.hasOwn(OPERATORS, key)) return ruleOf(inner, [...path, key]);
  if (isObject(inner) && typeof inner.type === 'string')
    return { path, operator: key, value: inner };
  return typeof inner === 'object' ? undefined : { path, operator: key, value: inner };
}

/** Returns undefined for a filter of another shape, such as one with `_or`. */
export function rulesOfFilter(filter: Json | undefined = {}): FilterRule[] | undefined {
  if (!isObject(filter)) return undefined;
  const keys = Object.keys(filter);
  if (keys.length === 0) return [];
  const parts = keys.length === 1 && isList(filter._and) ? filter._and : [filter];
  const rules = parts.map((part) => ruleOf(part));
  return rules.every((rule) => rule !== undefined) ? rules : undefined;
}

export function filterFromRules(rules: readonly FilterRule[]): JsonObject {
  const parts = rules.map(({ path, operator, value }) =>
    path.reduceRight<JsonObject>((inner, id) => ({ [id]: inner }), { [operator]: value }),
  );
  return parts.length === 0 ? {} : { _and: parts };
}
