// What each option type starts with, and which control shows it.
import {
  asList,
  asObject,
  asText,
  getIn,
  isObject,
  type Json,
  type JsonObject,
  setIn,
  setOrPrune,
  without,
} from './common/json';
import { configurationKeysFor } from './schema/option';
import { type ChoiceFields, type OptionFields, viewOption, viewReference } from './views';

const EMPTY_VALUES = new Map<string, Json>([
  ['VARIABLE', []],
  ['TOGGLE', false],
  ['BOOLEAN', false],
  ['COLOR', 'Primary'],
  ['FONT', 'Body1'],
  ['ICON', 'None'],
  ['SIZES', ['0rem', '0rem', '0rem', '0rem']],
  ['CHILD_SELECTOR', 1],
  ['FILTER', {}],
  ['DISPLAY_LOGIC', {}],
  ['FORM_DATA', {}],
  ['CUSTOM_MODEL_ATTRIBUTE', {}],
  ['ADD_CHILD', { children: [], addChildWizardType: 'ChildSelector' }],
  ['RECONFIGURE', { children: [], reconfigureWizardType: 'ChildrenSelector' }],
  ['ACTION_INPUT_OBJECTS', []],
  ['MODELS', []],
  ['PROPERTIES', []],
  ['STRING_ARRAY', []],
]);

export const emptyValueFor = (type: string): Json => EMPTY_VALUES.get(type) ?? '';

type Configuration = ReturnType<typeof viewOption>['configuration']['json'];

export const configurationOf = (option: OptionFields): Configuration =>
  asObject(option.configuration);

export const holdsTemplates = ({ type }: JsonObject): boolean =>
  type === 'ADD_CHILD' || type === 'RECONFIGURE';

/** The model in a model option's value, which may also be a relation. */
export const modelIdIn = (value: Json | undefined): string =>
  asText(value) || viewReference(value).contextModelId;

export const isModelOption = ({ type }: JsonObject): boolean =>
  type === 'MODEL' || type === 'MODEL_AND_RELATION';

export function choicesOf(option: OptionFields): ChoiceFields[] {
  return asList(configurationOf(option).allowedInput).map(asObject);
}

/** The `configuration.as` values that make sense for a type. */
export function controlKindsFor(type: string): string[] {
  if (['CUSTOM', 'CHILD_SELECTOR', 'LINKED_OPTION'].includes(type))
    return ['DROPDOWN', 'BUTTONGROUP'];
  if (type === 'TEXT') return ['MULTILINE', 'UNIT'];
  if (type === 'VARIABLE') return ['MULTILINE'];
  if (type === 'SIZE' || type === 'NUMBER') return ['UNIT'];
  return type === 'TOGGLE' ? ['VISIBILITY'] : [];
}

const FIRST_CHOICES: JsonObject = {
  as: 'DROPDOWN',
  dataType: 'string',
  allowedInput: [
    { name: 'First', value: 'first' },
    { name: 'Second', value: 'second' },
  ],
};

/** A VARIABLE value as one text. Its references, which only pop-ups add, show by name. */
export function variableText(value: Json | undefined): string {
  const parts = typeof value === 'string' ? [value] : asList(value);
  return parts
    .map((part) => (isObject(part) ? asText(part.name) || '{{ … }}' : asText(part)))
    .join('');
}

function carriedValue(option: OptionFields, type: string): Json {
  const { value } = option;
  const wasText = option.type === 'TEXT' || option.type === 'VARIABLE';
  const text = variableText(value);
  if (wasText && type === 'TEXT') return text;
  if (wasText && type === 'VARIABLE') return text ? [text] : [];
  return type === 'CUSTOM' ? 'first' : emptyValueFor(type);
}

/** The option as another type, without the value and settings that the new type cannot have. */
export function withType(option: OptionFields, type: string): JsonObject {
  if (option.type === type) return option;
  const allowed = configurationKeysFor(type);
  const kept = without(configurationOf(option), 'allowedInput', 'dataType');
  const stale = Object.keys(kept).filter((key) =>
    key === 'as' ? !controlKindsFor(type).includes(asText(kept.as)) : !allowed.includes(key),
  );
  const configuration = { ...(type === 'CUSTOM' && FIRST_CHOICES), ...without(kept, ...stale) };
  const typed = { ...option, type, value: carriedValue(option, type) };
  const hasSettings = Object.keys(configuration).length > 0;
  const next = setIn(typed, ['configuration'], hasSettings ? configuration : undefined);
  // An ACTION option's ref can only name its action; any other's can only name the option.
  return type === 'ACTION' ? without(next, 'ref') : setOrPrune(next, ['ref', 'value'], undefined);
}

/** Keys are in the order that the SDK's helpers produce, so that the option can be written as a helper call. */
export function newOption(key: string, label: string, type: string): JsonObject {
  const { value, configuration } = withType({ key, label }, type);
  return { value, key, type, label, ...(configuration !== undefined && { configuration }) };
}

/** Sets the value. An ACTION option has either a value or a reference to an action, never both. */
export function withValue(option: OptionFields, value: Json): JsonObject {
  const actionRef = option.type === 'ACTION' && getIn(value, ['ref']);
  if (actionRef) return { ...without(option, 'value'), ref: actionRef };
  return setOrPrune(setIn(option, ['value'], value), ['ref', 'value'], undefined);
}

/** The value as `withValue` takes it. */
export function valueOf(option: OptionFields): Json | undefined {
  const action = getIn(option, ['ref', 'value']);
  return action === undefined ? option.value : { ref: { value: action } };
}

/** A reference's name, as in `{{ Order.Total }}`, without its braces. */
export const withoutBraces = (name: string): string => name.replace(/^\{\{\s*|\s*\}\}$/g, '');
