// Values and options as their author would write them in SDK source.
import {
  CreateActionInputVariableKind,
  CreatePropertyKind,
  Icon,
  InteractionType,
  ThemeColor,
} from '@betty-blocks/component-sdk';
import { significantValueAt, sameMeaning } from '../../../prefab/changes/sameness';
import {
  asObject,
  asText,
  entriesOf,
  getIn,
  isList,
  isObject,
  type Json,
  type JsonObject,
  type Path,
  without,
} from '../../../prefab/common/json';
import { objectsIn } from '../../../prefab/fields';
import { type NodeFields, type OptionFields, viewOption } from '../../../prefab/views';
import { isKeyable, isNode } from '../../write/defaults';
import { dataCode, keyCode, listCode, memberCode, objectCode, quoted } from '../../write/literals';
import { sdk } from '../../write/modules';
import { helperInAnyOrder } from '../../write/option-helpers';
import { conditionCode, enumCode } from '../../write/sdk-options';
import { typed } from '../../write/sdk-types';
import { lengthOf } from '../text/symbols';
import { fitsType, optionTypeOf, typedPartOf } from './types';

export const ENUMS = new Map<string, object>(
  Object.entries({
    Icon,
    InteractionType,
    ThemeColor,
    CreatePropertyKind,
    CreateActionInputVariableKind,
  }),
);

const KINDS = new Map<unknown, string>([
  ['createProperty', 'CreatePropertyKind'],
  ['createActionInputVariable', 'CreateActionInputVariableKind'],
]);

function enumNameAt(root: JsonObject, path: Path): string | undefined {
  const [key, ownerKey] = path.toReversed();
  if (key === 'icon' && path.length === 1) return 'Icon';
  if (key === 'type')
    return path.length === 3 && path[0] === 'interactions'
      ? 'InteractionType'
      : KINDS.get(ownerKey);
  return key === 'value' && getIn(root, [...path.slice(0, -1), 'type']) === 'COLOR'
    ? 'ThemeColor'
    : undefined;
}

/** An object literal that Prettier keeps at one property per line. */
export const blockCode = (properties: readonly string[]): string =>
  properties.length === 0 ? '{}' : `{\n${properties.join(',\n')}\n}`;

export type Entry = readonly [key: string, code: string];

export const propertiesOf = (entries: readonly Entry[]): string[] =>
  entries.map(([key, code]) => `${keyCode(key)}: ${code}`);

/** `base` spread with more properties. A single property stays on one line, if it fits. */
export function spreadCode(base: string, properties: readonly string[]): string {
  if (properties.length > 1) return blockCode([`...${base}`, ...properties]);
  return properties.length === 0 ? base : `{ ...${base}, ${properties.join()} }`;
}

/** The order in which authors write an option's attributes. */
const FIRST_ATTRIBUTES = ['label', 'value'];
const rankOf = (key: string): number => FIRST_ATTRIBUTES.indexOf(key) + 1 || Infinity;

export class ValuePrinter {
  constructor(
    readonly isClassic: boolean,
    /** Writes a node inside an option's value. */
    private readonly templateCode: (node: NodeFields) => string,
  ) {}

  /** The code for the value at a path of a node's or prefab's fields, cast if the SDK's types need it. */
  at(fields: JsonObject, path: Path): string {
    const value = getIn(fields, path) ?? null;
    const code = this.uncast(fields, path);
    const isPart = typedPartOf(path).length === path.length;
    return this.isClassic || !isPart || fitsType(path, value) ? code : `${code} as any`;
  }

  /** A function that makes the option, given its key. */
  producer(option: OptionFields): string {
    const { name, given } = helperInAnyOrder(option) ?? {
      name: 'option',
      given: [option.type ?? null, without(option, 'key', 'type')],
    };
    const attributes = asObject(given.at(-1));
    const whole = { ...option, ...attributes };
    const properties = Object.keys(attributes)
      .sort((a, b) => rankOf(a) - rankOf(b) || 0)
      .map((key) => `${keyCode(key)}: ${this.uncast(whole, [key])}`);
    const code = properties.length > 1 ? blockCode(properties) : `{ ${properties.join()} }`;
    const hasOddColor = name === 'color' && typeof option.value !== 'string';
    const last = typed(code, hasOddColor ? undefined : optionTypeOf(option), attributes);
    return `${sdk(name)}(${[...given.slice(0, -1).map((each) => dataCode(each)), last].join(', ')})`;
  }

  /** Builds on `name`, which holds `old`, where that is shorter than spelling the value out. */
  derived(name: string, old: Json | undefined, fields: JsonObject, path: Path): string {
    const whole = this.at(fields, path);
    const value = getIn(fields, path);
    const built =
      fitsType(typedPartOf(path), getIn(fields, typedPartOf(path))) &&
      this.extension(name, old, value, fields, path);
    return built && lengthOf(built) < lengthOf(whole) ? built : whole;
  }

  /** The properties to put after a spread of `name`, which holds `old`. Undefined if a key was removed. */
  changedProperties(
    name: string,
    old: JsonObject,
    fields: JsonObject,
    path: Path,
  ): string[] | undefined {
    const value = asObject(getIn(fields, path));
    if (
      Object.keys(old).some(
        (key) => significantValueAt(old, key) !== undefined && value[key] === undefined,
      )
    )
      return undefined;
    return entriesOf(value)
      .filter(([key, item]) => !sameMeaning(old[key], item))
      .map(([key]) => {
        // The SDK types these as unions, which cannot be spread.
        const isOpaque = ['value', 'overwrite'].includes(key);
        const code = this.derived(memberCode(name, key), isOpaque ? undefined : old[key], fields, [
          ...path,
          key,
        ]);
        return `${keyCode(key)}: ${code}`;
      });
  }

  private extension(
    name: string,
    old: Json | undefined,
    value: Json | undefined,
    fields: JsonObject,
    path: Path,
  ): string | undefined {
    if (isObject(old) && isObject(value)) {
      const properties = this.changedProperties(name, old, fields, path);
      return properties && `{ ...${name}, ${properties.join(', ')} }`;
    }
    if (path.join() === 'optionCategories' && isList(old))
      return this.categoriesFrom(name, objectsIn(old), fields);
    if (!isList(old) || !isList(value)) return undefined;
    const gone = path.at(-1) === 'members' ? old.find((item) => !value.includes(item)) : undefined;
    const successor = value[old.indexOf(gone ?? null)] ?? null;
    if (
      gone !== undefined &&
      sameMeaning(
        old.filter((item) => item !== gone),
        value,
      )
    )
      return `${name}.filter((key) => key !== ${dataCode(gone)})`;
    if (gone !== undefined && sameMeaning(old.with(old.indexOf(gone), successor), value))
      return `${name}.map((key) => (key === ${dataCode(gone)} ? ${dataCode(successor)} : key))`;
    if (!sameMeaning(old, value.slice(0, old.length))) return undefined;
    const added = [...value.keys()]
      .slice(old.length)
      .map((index) => this.at(fields, [...path, index]));
    return listCode([`...${name}`, ...added]);
  }

  /** Derives categories from a shared list by label, so that later changes to that list still apply. */
  private categoriesFrom(
    name: string,
    olds: readonly JsonObject[],
    fields: JsonObject,
  ): string | undefined {
    const wanted = objectsIn(fields.optionCategories);
    const kept = olds.filter((old) => wanted.some(({ label }) => label === old.label));
    if (kept.length === 0 || kept.some((old, index) => old.label !== wanted[index]?.label))
      return undefined;
    const gone = olds
      .filter((old) => !kept.includes(old))
      .map(({ label = null }) => `label !== ${dataCode(label)}`);
    let changed = 'category';
    for (const [index, old] of kept.entries()) {
      if (sameMeaning(old, wanted[index])) continue;
      const code = this.derived('category', old, fields, ['optionCategories', index]);
      changed = `category.label === ${dataCode(old.label ?? null)} ? ${code} : ${changed}`;
    }
    const list = [
      name,
      gone.length > 0 ? `.filter(({ label }) => ${gone.join(' && ')})` : '',
      changed === 'category' ? '' : `.map((category) => ${changed})`,
    ].join('');
    const added = [...wanted.keys()]
      .slice(kept.length)
      .map((index) => this.at(fields, ['optionCategories', index]));
    return added.length > 0 ? listCode([`...${list}`, ...added]) : list;
  }

  private uncast(fields: JsonObject, path: Path): string {
    const value = getIn(fields, path) ?? null;
    const special = this.isClassic ? undefined : this.special(fields, path, value);
    if (special !== undefined) return special;
    if (isList(value)) return listCode(value.map((_, index) => this.at(fields, [...path, index])));
    if (!isObject(value)) return dataCode(value);
    const properties = entriesOf(value).map(
      ([key]) => `${keyCode(key)}: ${this.uncast(fields, [...path, key])}`,
    );
    return properties.length > 2 || path.at(-1) === 'configuration'
      ? blockCode(properties)
      : `{ ${properties.join(', ')} }`;
  }

  private special(fields: JsonObject, path: Path, value: Json): string | undefined {
    const [key, ownerKey] = path.toReversed();
    const name = enumNameAt(fields, path);
    if (name)
      return (
        enumCode(name, ENUMS.get(name) ?? {}, value) ??
        (name === 'Icon' ? `${quoted(asText(value))} as any` : undefined)
      );
    if (key === 'condition' && ownerKey === 'configuration') return conditionCode(asObject(value));
    if (key === 'options' && ownerKey === 'addChild' && isKeyable(value))
      return `${sdk('optionTemplateOptions')}(${objectCode(value.map((option) => [viewOption(option).key, this.producer(option)]))})`;
    return path.includes('value') && isNode(value) ? this.templateCode(value) : undefined;
  }
}
