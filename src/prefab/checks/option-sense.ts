// Options that the build accepts, but that cannot do what their author meant.
import {
  asList,
  asObject,
  asText,
  isList,
  isObject,
  type Json,
  type JsonObject,
  type Path,
} from '../common/json';
import { humanize } from '../common/names';
import { describeValue, quote } from '../common/quoting';
import { nearestName, sameLetters } from '../common/spelling';
import { alwaysHidden, valuesMatch } from '../conditions';
import { isLink, nodeLabel, objectsIn, optionLabel } from '../fields';
import { choicesOf, configurationOf } from '../option-types';
import type { NodeFields, OptionFields } from '../views';
import { adviceOn } from './advice';
import { type Finding, finding, type Fix, fixByRemoving, fixBySetting, safe } from './problem';

const isBooleanLike = (value: Json): boolean =>
  typeof value === 'boolean' || value === 'true' || value === 'false' || value === '';
const isText = (value: Json): boolean => typeof value === 'string';
const isNumberLike = (value: Json): boolean =>
  typeof value === 'number' || (typeof value === 'string' && Number.isFinite(Number(value)));

const VALUE_SHAPES = new Map<unknown, [fits: (value: Json) => boolean, wanted: string]>([
  ['TOGGLE', [isBooleanLike, 'true or false']],
  ['NUMBER', [isNumberLike, 'a number']],
  ['CHILD_SELECTOR', [isNumberLike, 'a number']],
  ['TEXT', [(value) => isText(value) || typeof value === 'number', 'text']],
  ['COLOR', [isText, 'the name of a colour']],
  ['ICON', [isText, 'the name of an icon']],
  ['SIZE', [isText, 'a size']],
  ['FONT', [(value) => isText(value) || isList(value), 'the name of a font']],
  [
    'SIZES',
    [
      (value) => isList(value) && [0, 4].includes(value.length) && value.every(isText),
      'four sizes',
    ],
  ],
  ['FILTER', [isObject, 'an object']],
]);

const offers = (choices: readonly Json[], value: Json | undefined): boolean =>
  choices.some((choice) => choice === value || valuesMatch(choice, value));

/** All the values that an option can take, if it has a fixed list. */
function offeredBy(option: OptionFields): readonly Json[] | undefined {
  const choices = choicesOf(option);
  if (choices.length > 0) return choices.map(({ value }) => value ?? '');
  return option.type === 'TOGGLE' ? [true, false] : undefined;
}

const subjectOf = (node: NodeFields, owner: JsonObject): string =>
  `${nodeLabel(node)}: ${quote(optionLabel(owner))}`;

const SHORT_WORD = 4;

function checkDefault(node: NodeFields, option: OptionFields, index: number): Finding | undefined {
  const { value, type } = option;
  if (value === undefined || isLink(option)) return undefined;
  const choices = asList(configurationOf(option).allowedInput);
  if (choices.length > 0) {
    // Empty is a way to start with nothing chosen.
    if (value === '' || choices.some((choice) => asObject(choice).value === value))
      return undefined;
    const offered = offeredBy(option) ?? [];
    if (offers(offered, value)) return undefined;
    // Similar short words are usually not typos, such as the icons “None” and “Note”.
    const typed = asText(value);
    const near = nearestName(
      typed,
      offered.map(asText).filter((each) => typed.length > SHORT_WORD || sameLetters(each, typed)),
    );
    const advice = near ? `Did you mean ${quote(near)}?` : 'Pick one of them, or add this one.';
    const path = ['options', index, 'value'];
    const message = `${subjectOf(node, option)} starts as ${describeValue(value)}, which is not among its choices. ${advice}`;
    // Offer to add the value, because picking another choice would change how the node is drawn.
    const adding =
      typeof value === 'object'
        ? undefined
        : fixBySetting(
            'Add it to the choices',
            ['options', index, 'configuration', 'allowedInput'],
            [...choices, { name: humanize(String(value)), value }],
          );
    return finding(
      'default-not-offered',
      path,
      message,
      near ? fixBySetting(`Use ${quote(near)}`, path, near) : adding,
    );
  }
  const [fits, wanted = ''] = VALUE_SHAPES.get(type) ?? [];
  if (!fits || fits(value)) return undefined;
  const path = ['options', index, 'value'];
  const message = `${subjectOf(node, option)} starts as ${describeValue(value)}. A ${asText(type)} option needs ${wanted}.`;
  const meant = [
    [value].flat().length === 1 ? [value].flat()[0] : undefined,
    [value, value, value, value],
  ].find((each) => each !== undefined && fits(each));
  return finding(
    'default-wrong-type',
    path,
    message,
    meant === undefined
      ? undefined
      : fixBySetting(
          isList(meant) ? 'Use it on all four sides' : `Use ${describeValue(meant)}`,
          path,
          meant,
        ),
  );
}

/** A fix for a condition that is never met, which keeps the option as visible or hidden as it is now. */
function fixThatKeepsVisibility(
  owner: JsonObject,
  options: readonly OptionFields[],
  { type }: JsonObject,
  path: Path,
): Fix | undefined {
  if (type !== 'SHOW') return safe(fixByRemoving('Remove the condition', path));
  return options.includes(owner)
    ? safe(fixBySetting('Keep it hidden', path, alwaysHidden(asText(owner.key))))
    : undefined;
}

function checkCondition(
  node: NodeFields,
  options: readonly OptionFields[],
  owner: JsonObject,
  condition: JsonObject,
  path: Path,
): Finding | undefined {
  const key = asText(condition.option);
  if (key === '') return undefined;
  const target = options.find((option) => option.key === key);
  const visibilityFix = (): Fix | undefined =>
    fixThatKeepsVisibility(owner, options, condition, path);
  if (!target) {
    const effect = condition.type === 'SHOW' ? 'so it never shows' : 'so it always shows';
    const { advice, fix } = adviceOn(
      key,
      options.map((option) => asText(option.key)),
      [...path, 'option'],
      { advice: 'Name another, or remove the condition.', fix: visibilityFix() },
    );
    const message = `${subjectOf(node, owner)} has a condition on ${quote(key)}, which is not one of its options, ${effect}. ${advice}`;
    return finding('condition-on-missing-option', [...path, 'option'], message, fix);
  }
  const { value = '', comparator } = condition;
  // A condition on the option itself is the usual way to hide one for good.
  const offered =
    comparator === 'EQ_COMPONENT_ID' || target === owner ? undefined : offeredBy(target);
  if (!offered || offers([...offered, target.value ?? ''], value)) return undefined;
  const { advice, fix } = adviceOn(asText(value), offered.map(asText), [...path, 'value'], {
    advice: 'Compare with one of its values, or remove the condition.',
    fix: visibilityFix(),
  });
  const message = `${subjectOf(node, owner)} waits for ${quote(optionLabel(target))} to be ${describeValue(value)}, which it never offers. ${advice}`;
  return finding('condition-never-met', [...path, 'value'], message, fix);
}

function checkDependency(
  node: NodeFields,
  options: readonly OptionFields[],
  option: OptionFields,
  index: number,
): Finding | undefined {
  const key = asText(configurationOf(option).dependsOn);
  if (key === '' || options.some((other) => other.key === key)) return undefined;
  const path = ['options', index, 'configuration', 'dependsOn'];
  const { advice, fix } = adviceOn(
    key,
    options.map((other) => asText(other.key)),
    path,
    {
      advice: 'Name another, or remove dependsOn.',
      fix: safe(fixByRemoving('Remove dependsOn', path)),
    },
  );
  return finding(
    'depends-on-missing-option',
    path,
    `${subjectOf(node, option)} depends on ${quote(key)}, which is not one of its options. ${advice}`,
    fix,
  );
}

export function checkOptionSense(node: NodeFields, options: readonly OptionFields[]): Finding[] {
  const found: Finding[] = [];
  const note = (each: Finding | undefined): void => {
    if (each) found.push(each);
  };
  options.forEach((option, index) => {
    const { condition } = configurationOf(option);
    note(checkDefault(node, option, index));
    note(checkDependency(node, options, option, index));
    if (isObject(condition))
      note(
        checkCondition(node, options, option, condition, [
          'options',
          index,
          'configuration',
          'condition',
        ]),
      );
  });
  objectsIn(node.optionCategories).forEach((category, index) => {
    if (isObject(category.condition))
      note(
        checkCondition(node, options, category, category.condition, [
          'optionCategories',
          index,
          'condition',
        ]),
      );
  });
  return found;
}
