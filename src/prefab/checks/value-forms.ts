// Values of the right type that are written in a form which cannot work.
import colorNames from 'color-name';
import { type ComponentInfo, componentOf } from '../catalog';
import { asObject, asText, isList, type Json, type JsonObject } from '../common/json';
import { describeValue, quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { isShown } from '../conditions';
import { nodeLabel, optionLabel, optionsOf } from '../fields';
import { configurationOf } from '../option-types';
import type { NodeFields, OptionFields } from '../views';
import type { NodeContext } from './node-context';
import { type Finding, finding, fixBySetting } from './problem';

const THEME_COLORS =
  `Primary Secondary Tertiary Success Info Warning Danger Black Dark Medium Light White
  Accent1 Accent2 Accent3 Transparent [Inherit]`.split(/\s+/);
const COLOR_NAMES = new Set([
  ...THEME_COLORS.map((name) => name.toLowerCase()),
  ...Object.keys(colorNames),
  ...['', 'inherit', 'initial', 'unset', 'currentcolor'],
]);
const HEX = /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** What is wrong, and the value that was meant. */
type Fault = readonly [why: string, meant?: Json];

function colorFault(value: string): Fault | undefined {
  const isColor =
    COLOR_NAMES.has(value.toLowerCase()) ||
    /^[a-z-]+\(.*\)$/i.test(value) ||
    (value.startsWith('#') && HEX.test(value.slice(1)));
  if (isColor) return undefined;
  return [
    'which is neither a theme colour nor a CSS one',
    HEX.test(value) ? `#${value}` : nearestName(value, THEME_COLORS),
  ];
}

/** Text serves as a number in most sums, but not where it is added to or strictly compared. */
function needsNumber({ code }: ComponentInfo, key: string): boolean {
  const name = `\\b${key.replace(/\W/g, '.')}\\b`;
  const use = new RegExp(
    `${name}\\s*(\\+|[=!]==)\\s*\\d|\\d\\s*\\+\\s*(options\\.)?${name}|useState\\((options\\.)?${name}\\)`,
  );
  return code.some((part) => part.includes(key) && use.test(part));
}

function faultOf(
  { type, key, value }: JsonObject,
  component: ComponentInfo | undefined,
): Fault | undefined {
  if (typeof value !== 'string' || value === '') return undefined;
  if (type === 'COLOR') return colorFault(value);
  if (type === 'TOGGLE' && value === 'false') return ['which is text, and so counts as on', false];
  const isNumeric = type === 'NUMBER' && Number.isFinite(Number(value));
  return isNumeric && component && needsNumber(component, asText(key))
    ? [`which is text, while the code of ${component.name} takes it for a number`, Number(value)]
    : undefined;
}

function checkForm(
  node: NodeFields,
  option: OptionFields,
  index: number,
  component: ComponentInfo | undefined,
): Finding | undefined {
  const fault = faultOf(option, component);
  if (!fault) return undefined;
  const [why, meant] = fault;
  const path = ['options', index, 'value'];
  const advice = meant === undefined ? '' : ` Write ${describeValue(meant)}.`;
  return finding(
    'value-form',
    path,
    `${nodeLabel(node)}: ${quote(optionLabel(option))} starts as ${describeValue(option.value ?? '')}, ${why}.${advice}`,
    meant === undefined ? undefined : fixBySetting(`Use ${describeValue(meant)}`, path, meant),
  );
}

const REFERENCE_TYPES: unknown[] = [
  'MODEL',
  'MODEL_AND_RELATION',
  'PROPERTY',
  'ENDPOINT',
  'PUBLIC_FILE',
];

/** Whether the value is a URL or a reference to the application, neither of which is ever a default. */
function isFilled({ type, value }: JsonObject): boolean {
  if (REFERENCE_TYPES.includes(type)) return Boolean(asText(value) || asObject(value).id);
  return (
    (type === 'VARIABLE' || type === 'TEXT') &&
    (isList(value) ? value : [value]).some(
      (part) => /^https?:\/\//.test(asText(part)) || asObject(part).id,
    )
  );
}

function checkHidden(
  node: NodeFields,
  options: readonly OptionFields[],
  index: number,
): Finding | undefined {
  const option = options[index] ?? {};
  const condition = asObject(configurationOf(option).condition);
  if (condition.comparator !== 'EQ' || !isFilled(option)) return undefined;
  const other = options.find((each) => each !== option && each.key === condition.option);
  if (!other || isShown(condition, () => ({ value: other.value }))) return undefined;
  return finding(
    'hidden-value',
    ['options', index, 'value'],
    `${nodeLabel(node)}: ${quote(optionLabel(option))} is filled in, but hidden while ${quote(optionLabel(other))} is ${describeValue(other.value ?? '')}, so it is likely not used. Change that, or empty it.`,
  );
}

export function checkValueForms(node: NodeFields, { catalog }: NodeContext): Finding[] {
  const [options, component] = [optionsOf(node), componentOf(catalog, node)];
  const found: Finding[] = [];
  options.forEach((option, index) => {
    const each = checkForm(node, option, index, component) ?? checkHidden(node, options, index);
    if (each) found.push(each);
  });
  return found;
}
