// Which of the SDK's helpers makes an option. Each is tried for real, because an option's key order
// goes into its node's hash, and must come out the same.
import * as SDK from '@betty-blocks/component-sdk';
import { sameMeaning } from '../../prefab/changes/sameness';
import {
  asObject,
  asText,
  entriesOf,
  type Json,
  type JsonObject,
  jsonSchema,
  sameJson,
  without,
} from '../../prefab/common/json';
import { camelCase } from '../../prefab/common/names';
import { choicesOf, configurationOf } from '../../prefab/option-types';
import { type OptionFields, viewOption } from '../../prefab/views';

export interface HelperCall {
  readonly name: string;
  /** The helper's arguments. The last is always the attributes. */
  readonly given: readonly Json[];
}

/** The helpers whose types let `value` be left out. */
const WITH_DEFAULT =
  'text number toggle variable icon model modelAndRelation property filter endpoint displayLogic childSelector dropdown buttongroup'.split(
    ' ',
  );
const OTHERS =
  'action actionInputObjects addChild authenticationProfile color font pageVariable reconfigure size sizes'.split(
    ' ',
  );

function run({ name, given }: HelperCall, key: string): Json {
  const helper: unknown = Reflect.get(SDK, name);
  const produce: unknown = typeof helper === 'function' && Reflect.apply(helper, undefined, given);
  return typeof produce === 'function'
    ? jsonSchema.parse(Reflect.apply(produce, undefined, [key]))
    : null;
}

function choiceCalls(option: OptionFields, attributes: JsonObject): HelperCall[] {
  const { as, dataType } = configurationOf(option);
  const choices = choicesOf(option).map((choice) => entriesOf(choice).map(([, part]) => part));
  const name = asText(as).toLowerCase();
  if (
    !WITH_DEFAULT.includes(name) ||
    choices.some((parts) => parts.length < 2 || parts.some((part) => typeof part !== 'string'))
  )
    return [];
  const rest = without(
    configurationOf(option),
    'as',
    'allowedInput',
    ...(dataType === 'string' ? ['dataType'] : []),
  );
  const label = option.label ?? '';
  const calls = [{ name, given: [label, choices, { ...attributes, configuration: rest }] }];
  return Object.keys(rest).length > 0
    ? calls
    : [{ name, given: [label, choices, without(attributes, 'configuration')] }, ...calls];
}

/** With `spellsOutValue`, the value is passed even if it equals the helper's default. */
function candidates(option: OptionFields, spellsOutValue = false): HelperCall[] {
  const { type, label } = option;
  const bare = without(option, 'key', 'type');
  if (type === 'LINKED_OPTION' || type === 'LINKED_PARTIAL') {
    const name = type === 'LINKED_OPTION' ? 'linked' : 'linkedPartial';
    return [without(bare, 'label'), bare].map((attributes) => ({ name, given: [attributes] }));
  }
  if (typeof type !== 'string' || typeof label !== 'string') return [];
  const attributes = without(bare, 'label');
  const name = camelCase(type.toLowerCase());
  const calls = [
    ...(type === 'CUSTOM' ? choiceCalls(option, attributes) : []),
    ...([...WITH_DEFAULT, ...OTHERS].includes(name) && !['dropdown', 'buttongroup'].includes(name)
      ? [{ name, given: [label, attributes] }]
      : []),
  ];
  const shorter = calls
    .filter((call) => WITH_DEFAULT.includes(call.name))
    .map((call) => ({
      ...call,
      given: call.given.with(-1, without(asObject(call.given.at(-1)), 'value')),
    }));
  return [...(spellsOutValue ? [] : shorter), ...calls, { name: 'option', given: [type, bare] }];
}

export function helperFor(option: OptionFields): HelperCall | undefined {
  return candidates(option).find((call) => sameJson(run(call, viewOption(option).key), option));
}

/** For hand-written source, where the helper may decide the order of the keys. */
export function helperInAnyOrder(option: OptionFields): HelperCall | undefined {
  return candidates(option, true).find((call) =>
    sameMeaning(run(call, viewOption(option).key), option),
  );
}

/** Whether a helper's attributes may be left out when they are empty. */
export const takesNoAttributes = ({ name }: HelperCall): boolean => WITH_DEFAULT.includes(name);
