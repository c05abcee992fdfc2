// How the options of a node differ, each reported by its key.
import { canonicalText } from '../../prefab/changes/sameness';
import { unmovedIndexes } from '../../prefab/changes/unmoved-indexes';
import {
  asObject,
  asText,
  isList,
  type JsonObject,
  mapIn,
  setIn,
  textsIn,
  without,
} from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { categoriesOf, categoryIndexOf, isLink, optionLabel, optionsOf } from '../../prefab/fields';
import { choicesOf, configurationOf, holdsTemplates } from '../../prefab/option-types';
import type { Fact, ReachedPlace } from './difference';
import { brief, fieldFacts } from './field-facts';
import { type Pairs, pairsOf } from './pairs';

const keyOf = (option: JsonObject): string => asText(option.key);

export const pairOptions = (before: JsonObject, after: JsonObject): Pairs<JsonObject> =>
  pairsOf(
    optionsOf(before),
    optionsOf(after),
    keyOf,
    (option) => canonicalText(without(option, 'key')),
    ({ type, label }) => (label ? JSON.stringify([type, label]) : undefined),
  );

/** Leaves out the condition, which is reported as a whole, and child templates, which are compared as trees. */
function plainFields(option: JsonObject): JsonObject {
  const rest = {
    ...without(option, 'key', 'type'),
    configuration: without(configurationOf(option), 'condition'),
  };
  return holdsTemplates(option) ? setIn(rest, ['value', 'children'], undefined) : rest;
}

function describeCondition(option: JsonObject): string {
  const { condition } = configurationOf(option);
  if (condition === undefined) return 'always shown';
  const { type, option: key, comparator, value } = asObject(condition);
  return `${type === 'HIDE' ? 'hidden' : 'shown'} if ${asText(key)} ${comparator === 'EQ' ? 'is' : asText(comparator)} ${brief(value)}`;
}

function describeNew(option: JsonObject, category: string): string {
  const { value } = option;
  const showsValue =
    value !== undefined &&
    value !== '' &&
    (typeof value !== 'object' || (isList(value) && value.length > 0));
  const choices = choicesOf(option).map(({ name }) => asText(name));
  return [
    `Added it: ${quote(optionLabel(option))}, of type ${asText(option.type)}`,
    choices.length > 0 && `with the choices ${choices.join(', ')}`,
    showsValue && `starting as ${brief(value)}`,
    category && `in the category ${quote(category)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function optionFacts(
  before: JsonObject,
  after: JsonObject,
  subject: string,
  at: ReachedPlace,
): Fact[] {
  const { kept, added, removed } = pairOptions(before, after);
  const about = (option: JsonObject): Pick<Fact, 'area' | 'subject' | 'option' | 'at'> => ({
    area: 'option',
    subject,
    option: keyOf(option),
    at,
  });
  const olds = optionsOf(before);
  const inPlace = unmovedIndexes(kept.map(([old]) => olds.indexOf(old)));
  const categoryOf = (option: JsonObject): string =>
    asText(categoriesOf(after)[categoryIndexOf(after, keyOf(option))]?.label);
  // No component reads a wrapper's link.
  const isRead = (option: JsonObject): boolean => !isLink(option);
  return [
    ...removed.map((option): Fact => ({
      ...about(option),
      kind: 'removed',
      message: 'Removed it.',
      breaking: isRead(option),
    })),
    ...added.map((option): Fact => ({
      ...about(option),
      kind: 'added',
      message: `${describeNew(option, categoryOf(option))}.`,
    })),
    ...kept.flatMap(([old, option]): Fact[] => {
      const facts: (Pick<Fact, 'kind' | 'message' | 'breaking'> | false)[] = [
        keyOf(old) !== keyOf(option) && {
          kind: 'renamed',
          message: `Renamed it from ${quote(keyOf(old))}.`,
          breaking: isRead(old),
        },
        old.type !== option.type && {
          kind: 'changed',
          message: `Changed its type from ${asText(old.type)} to ${asText(option.type)}.`,
          breaking: isRead(old),
        },
        describeCondition(old) !== describeCondition(option) && {
          kind: 'changed',
          message: `It is now ${describeCondition(option)}, and was ${describeCondition(old)}.`,
        },
        !inPlace.has(olds.indexOf(old)) && {
          kind: 'moved',
          message: 'Moved it among the options.',
        },
      ];
      return [
        ...facts.flatMap((fact) => (fact ? [{ ...about(option), ...fact }] : [])),
        ...fieldFacts(plainFields(old), plainFields(option), about(option)),
      ];
    }),
  ];
}

/** Both nodes without their options. Categories keep only shared keys: the others are already reported. */
export function pairWithoutOptions(
  before: JsonObject,
  after: JsonObject,
): [JsonObject, JsonObject] {
  const { kept, added, removed } = pairOptions(before, after);
  const newKeys = new Map(kept.map(([old, option]) => [keyOf(old), keyOf(option)]));
  const rest = (
    node: JsonObject,
    alone: readonly JsonObject[],
    renamed?: ReadonlyMap<string, string>,
  ): JsonObject =>
    mapIn(without(node, 'options', 'descendants'), ['optionCategories'], (category) => ({
      ...category,
      members: textsIn(category.members)
        .filter((key) => !alone.some((option) => option.key === key))
        .map((key) => renamed?.get(key) ?? key),
    }));
  return [rest(before, removed, newKeys), rest(after, added)];
}
