// Turns zod's issues into sentences for people.
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { getIn, isList, type Json, type Path } from '../json';
import { type Finding, finding, type Rule } from './problem';

const TYPE_WORDS = new Map([
  ['string', 'text'],
  ['array', 'a list'],
  ['object', 'an object'],
  ['record', 'an object'],
  ['number', 'a number'],
  ['boolean', 'true or false'],
]);

export function quote(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}

function describeValue(value: Json): string {
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value !== 'object') return String(value);
  return isList(value) ? 'a list' : 'an object';
}

/** A question that follows a full stop, or nothing when no name is near. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  if (candidates.length === 0 || name.length > 100) return '';
  const lowered = candidates.map((candidate) => candidate.toLowerCase());
  const nearest = closest(name.toLowerCase(), lowered);
  const isNear = distance(name.toLowerCase(), nearest) <= Math.max(1, name.length / 3);
  return isNear ? ` Did you mean ${quote(candidates[lowered.indexOf(nearest)] ?? '')}?` : '';
}

function complaintAbout(issue: z.core.$ZodIssue, value: Json | undefined): string {
  if (value === undefined) return 'is missing.';
  if (issue.message !== '') return `${issue.message}.`;
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_WORDS.get(issue.expected) ?? issue.expected}, not ${describeValue(value)}.`;
    case 'too_small':
      return 'cannot be empty.';
    case 'too_big':
      return isList(value)
        ? `has ${value.length} entries; the most allowed is ${String(issue.maximum)}.`
        : `is longer than ${String(issue.maximum)} characters.`;
    case 'invalid_value': {
      const allowed = issue.values.map(String);
      if (allowed.length <= 6)
        return `must be ${allowed.join(' or ')}, not ${describeValue(value)}.`;
      const hint = typeof value === 'string' ? didYouMean(value, allowed) : '';
      return `is ${describeValue(value)}, which the build does not know.${hint}`;
    }
    default:
      return 'is not valid.';
  }
}

function fieldName(path: Path): string {
  const parts = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return parts.length === 0 ? 'this' : parts.join('').replace(/^\./, '');
}

/** Blank by default, so that a message that a schema gave can be told from zod's own. */
const PARSE_SETTINGS = { error: (): string => '' };

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

/** Nearly every value passes, and a compiled schema tells so several times faster. */
export function passes(schema: z.ZodType, value: Json | undefined): boolean {
  const compiled = compiledSchemas.get(schema) ?? z.compile(schema);
  compiledSchemas.set(schema, compiled);
  return z.validate(compiled, value);
}

/** Checks a value against a schema. `subject` opens each sentence; `at` prefixes each path. */
export function findingsFor(
  schema: z.ZodType,
  value: Json | undefined,
  { rule, subject, at }: { rule: Rule; subject: string; at: Path },
): Finding[] {
  if (passes(schema, value)) return [];
  const issues = schema.safeParse(value, PARSE_SETTINGS).error?.issues ?? [];
  return issues.flatMap((issue) => {
    const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
    const report = (field: Path, complaint: string): Finding =>
      finding(rule, [...at, ...field], `${subject}: ${fieldName(field)} ${complaint}`);
    return issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => report([...path, key], 'is not allowed here. Remove it.'))
      : [report(path, complaintAbout(issue, getIn(value, path)))];
  });
}

/** The places of names that repeat an earlier one. The build ignores case. */
export function repeatedAt(names: readonly (Json | undefined)[]): number[] {
  const seen = new Set<string>();
  return names.flatMap((name, index) => {
    if (typeof name !== 'string') return [];
    const isRepeat = seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    return isRepeat ? [index] : [];
  });
}
