// Options as SDK source: a component's defaults once, and on each node only what differs.
import {
  CreateActionInputVariableKind,
  CreatePropertyKind,
  ThemeColor,
} from '@betty-blocks/component-sdk';
import {
  asObject,
  entriesOf,
  isObject,
  type Json,
  type JsonObject,
  sameJson,
  without,
} from '../../prefab/common/json';
import { camelCase } from '../../prefab/common/names';
import { isLink } from '../../prefab/fields';
import { holdsTemplates } from '../../prefab/option-types';
import { type NodeFields, type OptionFields, viewOption } from '../../prefab/views';
import { type Defaults, isNode, keysOf } from './defaults';
import { dataCode, keyCode, memberCode, objectCode, quoted, type CustomPrinter } from './literals';
import { type Modules, sdk } from './modules';
import { type HelperCall, helperFor, takesNoAttributes } from './option-helpers';
import { LINKED_OPTION, LINKED_PARTIAL, OPTION, typed } from './sdk-types';

/** Where shared code goes: paths from the set's root, without their extension. */
export interface ModulePaths {
  readonly helpers: string;
  /** For code that contains nodes, and so may use any component's defaults. */
  readonly templates: string;
  readonly ofComponent: (name: string) => string;
}

export function enumCode(
  name: string,
  members: object,
  value: Json | undefined,
): string | undefined {
  const [member] = Object.entries(members).find(([, each]) => each === value) ?? [];
  return member && `${sdk(name)}.${member}`;
}

const ENUMS = new Map<string, [string, object]>([
  ['createProperty', ['CreatePropertyKind', CreatePropertyKind]],
  ['createActionInputVariable', ['CreateActionInputVariableKind', CreateActionInputVariableKind]],
]);

export function conditionCode(condition: JsonObject): string | undefined {
  const { type, option, value } = condition;
  const isPlain = typeof option === 'string' && value !== undefined && typeof value !== 'object';
  if (
    !isPlain ||
    (type !== 'SHOW' && type !== 'HIDE') ||
    !sameJson(condition, { type, option, comparator: 'EQ', value })
  )
    return undefined;
  if (type === 'SHOW' && value === true) return `${sdk('showIfTrue')}(${quoted(option)})`;
  return `${sdk(type === 'SHOW' ? 'showIf' : 'hideIf')}(${quoted(option)}, 'EQ', ${dataCode(value)})`;
}

/** A node that lacks more default options than this gets a list of its own. */
const MAX_LEFT_OUT = 4;

export const symbolFor = (...words: string[]): string =>
  camelCase(words.join(' ')).replace(/^(?=\d|$)/, 'the');

export class OptionWriter {
  constructor(
    private readonly modules: Modules,
    private readonly modulePaths: ModulePaths,
    private readonly defaults: ReadonlyMap<string, Defaults>,
    /** Writes a node inside an option's value. */
    private readonly templateCode: (node: NodeFields) => string,
  ) {}

  /** The `options` of a component's node or, without a name, of a wrapper or an option template. */
  optionsCode(
    name: string | undefined,
    options: readonly OptionFields[],
    ownerName = name ?? 'Wrapper',
  ): string {
    const defaults = this.defaults.get(ownerName);
    const keys = keysOf(options);
    if (name === undefined || !defaults || !keys.some((key) => defaults.get(key)))
      return objectCode(
        options.map((option) => [viewOption(option).key, this.sharedProducer(ownerName, option)]),
      );

    const leftOut = [...defaults.keys()].filter((key) => defaults.get(key) && !keys.includes(key));
    const natural = [
      ...[...defaults.keys()].filter((key) => keys.includes(key)),
      ...keys.filter((key) => !defaults.has(key)),
    ];
    const followsDefaults = leftOut.length <= MAX_LEFT_OUT && sameJson(natural, keys);
    const differing = options.filter(
      (option) => !sameJson(option, defaults.get(viewOption(option).key)),
    );
    const byValue = differing.filter(
      (option) =>
        option.value !== undefined &&
        sameJson(option, { ...defaults.get(viewOption(option).key), value: option.value }),
    );
    const base = followsDefaults
      ? this.defaultsCode(name, defaults)
      : this.variantCode(name, defaults, keys);
    const values = objectCode(
      byValue.map((option) => [viewOption(option).key, this.valueCode(option)]),
    );
    const start = byValue.length > 0 ? `${this.helper('withValues')}(${base}, ${values})` : base;
    const own = [
      ...(followsDefaults ? leftOut : []).map((key) => `${keyCode(key)}: null`),
      ...differing
        .filter((option) => !byValue.includes(option))
        .map(
          (option) => `${keyCode(viewOption(option).key)}: ${this.sharedProducer(name, option)}`,
        ),
    ];
    return own.length > 0 ? `{ ...${start}, ${own.join(', ')} }` : start;
  }

  private helper(name: 'withValues' | 'withChanges'): string {
    const producer = sdk('OptionProducer');
    const withChanges = {
      comment: 'The option, with some of its fields replaced or added.',
      code: `(produce: (key: string) => object, changes: object): ((key: string) => any) => (key) => ({ ...produce(key), ...changes })`,
    };
    return this.modules.declare(name, () => ({
      name,
      modulePath: this.modulePaths.helpers,
      isKept: true,
      ...(name === 'withChanges'
        ? withChanges
        : {
            comment: 'The options, with other values for some of them.',
            code: `(options: Record<string, ${producer} | null>, values: Record<string, unknown>): Record<string, ${producer} | null> => Object.fromEntries(Object.entries(options).map(([key, produce]) => [key, produce && key in values ? ${this.helper('withChanges')}(produce, { value: values[key] }) : produce]))`,
          }),
    }));
  }

  private defaultsCode(name: string, defaults: Defaults): string {
    return this.modules.declare(`defaults ${name}`, () => ({
      name: symbolFor(name, 'options'),
      modulePath: this.modulePaths.ofComponent(name),
      code: objectCode(
        Array.from(defaults, ([key, option]) => [key, option ? this.producer(option) : 'null']),
      ),
      isKept: true,
    }));
  }

  /** Some of the defaults, in another order. `null` holds the place of an option that each node gives itself. */
  private variantCode(name: string, defaults: Defaults, keys: readonly string[]): string {
    const base = this.defaultsCode(name, defaults);
    return this.modules.declare(JSON.stringify(['variant', name, keys]), () => ({
      name: symbolFor(name, 'variant'),
      modulePath: this.modulePaths.ofComponent(name),
      code: objectCode(
        keys.map((key) => [key, defaults.get(key) ? memberCode(base, key) : 'null']),
      ),
      isKept: true,
    }));
  }

  private sharedProducer(name: string, option: OptionFields): string {
    return this.modules.declare(JSON.stringify(['option', name, option]), () => {
      const { key } = viewOption(option);
      const defaults = this.defaults.get(name);
      const usual = defaults?.get(key);
      const changes = Object.fromEntries(
        entriesOf(option).filter(([field, value]) => !sameJson(value, usual?.[field])),
      );
      const whole = this.producer(option);
      const changed =
        defaults &&
        usual &&
        sameJson({ ...usual, ...changes }, option) &&
        this.changing(memberCode(this.defaultsCode(name, defaults), key), changes, option);
      return {
        name: symbolFor(name, key, 'option'),
        modulePath: holdsTemplates(option)
          ? this.modulePaths.templates
          : this.modulePaths.ofComponent(name),
        code: changed && changed.length < whole.length ? changed : whole,
        isKept: false,
      };
    });
  }

  private changing(producer: string, changes: JsonObject, option: OptionFields): string {
    return `${this.helper('withChanges')}(${producer}, ${this.fieldsCode(changes, option)})`;
  }

  private producer(option: OptionFields): string {
    const call = helperFor(option);
    if (call) return this.callCode(call, option);
    // Fields that the editor added to an option come after those that its helper wrote.
    const keys = Object.keys(option);
    const added = keys.slice(
      Math.max(...['key', 'type', 'label'].map((key) => keys.indexOf(key))) + 1,
    );
    for (let kept = added.length - 1; kept >= 0; kept--) {
      const start = without(option, ...added.slice(kept));
      const startCall = helperFor(start);
      if (startCall)
        return this.changing(
          this.callCode(startCall, start),
          without(option, ...Object.keys(start)),
          option,
        );
    }
    const fields = entriesOf(option).map(([field, value]) =>
      field === 'key' ? 'key' : this.fieldsCode({ [field]: value }, option).slice(2, -2),
    );
    return `(key: string): any => ({ ${fields.join(', ')} })`;
  }

  private callCode(call: HelperCall, option: OptionFields): string {
    const attributes = asObject(call.given.at(-1));
    const schema = isLink(option)
      ? option.type === 'LINKED_OPTION'
        ? LINKED_OPTION
        : LINKED_PARTIAL
      : OPTION;
    const hasOddColor = call.name === 'color' && typeof option.value !== 'string';
    const last = typed(this.fieldsCode(attributes, option), hasOddColor ? undefined : schema, {
      ...(takesNoAttributes(call) && { value: '' }),
      ...attributes,
    });
    const isEmpty = Object.keys(attributes).length === 0 && takesNoAttributes(call);
    return `${sdk(call.name)}(${[...call.given.slice(0, -1).map((each) => dataCode(each)), ...(isEmpty ? [] : [last])].join(', ')})`;
  }

  private valueCode(option: OptionFields): string {
    const { type, value = null } = option;
    const asNode: CustomPrinter = (item) => (isNode(item) ? this.templateCode(item) : undefined);
    return (
      (type === 'COLOR' && enumCode('ThemeColor', ThemeColor, value)) ||
      dataCode(value, holdsTemplates(option) ? asNode : undefined)
    );
  }

  private fieldsCode(fields: JsonObject, option: OptionFields): string {
    const setting: CustomPrinter = (value, key) => {
      const [name, members] = ENUMS.get(key) ?? [];
      if (name && members && isObject(value))
        return dataCode(value, (inner, field) =>
          field === 'type' ? enumCode(name, members, inner) : undefined,
        );
      return key === 'condition' ? conditionCode(asObject(value)) : undefined;
    };
    return dataCode(fields, (value, key, owner) => {
      if (owner !== fields) return undefined;
      return key === 'value'
        ? this.valueCode(option)
        : key === 'configuration'
          ? dataCode(value, setting)
          : undefined;
    });
  }
}
