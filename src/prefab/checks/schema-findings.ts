// Turns zod's issues into sentences for people, with a fix where one is clear.
import { z } from 'zod';
import { asObject, asText, getIn, isList, type Json, type Path } from '../common/json';
import { humanize } from '../common/names';
import { describeValue, quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { type Advice, adviceOn } from './advice';
import { type Finding, finding, fixByRemoving, fixBySetting, type Rule, safe } from './problem';
import { passes } from './schema-judge';

const TYPE_WORDS = new Map([
  ['string', 'text'],
  ['array', 'a list'],
  ['object', 'an object'],
  ['record', 'an object'],
]);

/** Text that may be left out, but not left empty. */
const OPTIONAL_TEXTS: readonly unknown[] = [
  'label',
  'description',
  'detail',
  'previewImage',
  'previewUrl',
  'placeholder',
];

/** Icon names from the vendor's wiki, mapped to the names that the build accepts. */
const WIKI_ICONS = new Map([['TabGroupIcon', 'TabsIcon']]);

interface FieldLocation {
  /** Relative to the node or prefab. */
  readonly path: Path;
  readonly value: Json | undefined;
  /** The object that holds the value. */
  readonly owner: Json | undefined;
}

function aboutAbsence({ path, owner }: FieldLocation, state: string): Advice | undefined {
  const key = path.at(-1);
  const optionKey = asText(asObject(owner).key);
  if (key === 'label' && optionKey) {
    return {
      advice: `${state}. Give it one.`,
      fix: fixBySetting(`Label it ${quote(humanize(optionKey))}`, path, humanize(optionKey)),
    };
  }
  return undefined;
}

function aboutMissing(issue: z.core.$ZodIssue, spot: FieldLocation): Advice {
  if (issue.code === 'invalid_type' && issue.expected === 'array') {
    return {
      advice: 'is missing. Add it, even if empty.',
      fix: safe(fixBySetting('Add an empty list', spot.path, [])),
    };
  }
  if (spot.path.at(-1) === 'endpointId') {
    return {
      advice: 'is missing. The old runtime needs it.',
      fix: safe(fixBySetting('Add it', spot.path, '#endpointId')),
    };
  }
  return aboutAbsence(spot, 'is missing') ?? { advice: 'is missing. Add it.' };
}

function aboutChoice(allowed: readonly string[], { path, value = null }: FieldLocation): Advice {
  const listed =
    allowed.length <= 6
      ? `must be ${allowed.join(' or ')}, not ${describeValue(value)}.`
      : undefined;
  const name = WIKI_ICONS.get(asText(value)) ?? asText(value);
  const { advice, fix } = adviceOn(
    name,
    allowed,
    path,
    {
      advice: listed ? '' : 'Choose another.',
    },
    true,
  );
  return {
    advice: listed ?? `is ${describeValue(value)}, which the build does not know. ${advice}`,
    fix,
  };
}

function aboutIssue(issue: z.core.$ZodIssue, spot: FieldLocation): Advice {
  const { path, value } = spot;
  if (value === undefined) return aboutMissing(issue, spot);
  if (issue.message !== '') {
    const isRemovable =
      issue.code === 'custom'
        ? issue.params?.isRemovable === true
        : path.at(-1) === 'optionCategories';
    return {
      advice: `${issue.message}.`,
      fix: isRemovable ? fixByRemoving('Remove it', path) : undefined,
    };
  }
  switch (issue.code) {
    case 'invalid_type': {
      const advice = `must be ${TYPE_WORDS.get(issue.expected) ?? issue.expected}, not ${describeValue(value)}.`;
      const isLoneText =
        issue.expected === 'array' &&
        typeof value === 'string' &&
        !['options', 'descendants', 'structure'].includes(String(path.at(-1)));
      return {
        advice,
        fix: isLoneText ? safe(fixBySetting('Put it in a list', path, [value])) : undefined,
      };
    }
    case 'too_small': {
      const isOptional =
        OPTIONAL_TEXTS.includes(path.at(-1)) && asObject(spot.owner).members === undefined;
      const plain = isOptional
        ? {
            advice: 'cannot be empty. Fill it in, or remove it.',
            fix: safe(fixByRemoving('Remove it', path)),
          }
        : { advice: 'cannot be empty. Fill it in.' };
      return aboutAbsence(spot, 'cannot be empty') ?? plain;
    }
    case 'too_big': {
      const most = Number(issue.maximum);
      return {
        advice: isList(value)
          ? `has ${value.length} entries, and ${most} is the most. Remove ${value.length - most}.`
          : `is longer than ${most} characters. Shorten it.`,
      };
    }
    case 'invalid_value':
      return aboutChoice(issue.values.map(String), spot);
    default:
      return { advice: 'is not valid. Change or remove it.' };
  }
}

function aboutUnknownKey({ path, owner }: FieldLocation, known: readonly string[]): Advice {
  const key = String(path.at(-1));
  const parent = path.slice(0, -1);
  if (key === 'path' && parent.at(-2) === 'assign') {
    return {
      advice: 'belongs inside ref.',
      fix: {
        kind: 'move',
        label: 'Move it there',
        from: path,
        to: [...parent, 'ref', key],
        isSafe: true,
      },
    };
  }
  const meant = nearestName(
    key,
    known.filter((each) => asObject(owner)[each] === undefined),
  );
  if (meant === undefined)
    return { advice: 'is not allowed here. Remove it.', fix: fixByRemoving('Remove it', path) };
  return {
    advice: `is not allowed here. Did you mean ${quote(meant)}?`,
    fix: { kind: 'move', label: `Rename to ${quote(meant)}`, from: path, to: [...parent, meant] },
  };
}

/** The keys that a schema allows in the object at a path. */
function keysAt(schema: z.core.$ZodType | undefined, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  const shape: z.ZodRawShape = schema.shape;
  return path.length === 0 ? Object.keys(shape) : keysAt(shape[String(path[0])], path.slice(1));
}

function fieldName(path: Path): string {
  const parts = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return parts.length === 0 ? 'this' : parts.join('').replace(/^\./, '');
}

/** Blanks zod's default messages, so that any message left was written in a schema. */
const PARSE_SETTINGS = { error: (): string => '' };

/** Checks a value against a schema. `subject` opens each sentence; `at` prefixes each path. */
export function findingsFor(
  schema: z.ZodType,
  value: Json | undefined,
  { rule, subject, at }: { rule: Rule; subject: string; at: Path },
): Finding[] {
  if (passes(schema, value)) return [];
  const issues = schema.safeParse(value, PARSE_SETTINGS).error?.issues ?? [];
  return issues.flatMap((issue) => {
    const inner = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
    const report = (field: Path, describe: (spot: FieldLocation) => Advice): Finding => {
      const path = [...at, ...field];
      const { advice, fix } = describe({
        path,
        value: getIn(value, field),
        owner: getIn(value, field.slice(0, -1)),
      });
      return finding(rule, path, `${subject}: ${fieldName(field)} ${advice}`, fix);
    };
    return issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) =>
          report([...inner, key], (spot) => aboutUnknownKey(spot, keysAt(schema, inner))),
        )
      : [report(inner, (spot) => aboutIssue(issue, spot))];
  });
}
