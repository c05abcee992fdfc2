// From a value that traced source made, back to the text that made it.
import type { ArrayExpression, CallExpression, Node, ObjectExpression } from '@babel/types';
import { keyOf, type Site } from '../syntax/parsed-file';
import {
  type Call,
  fieldOf,
  isReference,
  itemsOf,
  type Literal,
  type Recorder,
  type SdkCall,
} from './recorder';

export type ListSite = Site<ObjectExpression | ArrayExpression | CallExpression>;

/** One of the properties, elements or arguments of a list. It may be a spread. */
export interface Slot {
  readonly list: ListSite;
  readonly index: number;
}

export function itemsIn({ node }: ListSite): readonly (Node | null)[] {
  if (node.type === 'ObjectExpression') return node.properties;
  return node.type === 'ArrayExpression' ? node.elements : node.arguments;
}

/** The expression in a slot. Undefined for a spread, which stands for several. */
export function valueIn(slot: Slot | undefined): Site | undefined {
  const item = slot && itemsIn(slot.list)[slot.index];
  if (!slot || !item || item.type === 'SpreadElement') return undefined;
  return { file: slot.list.file, node: item.type === 'ObjectProperty' ? item.value : item };
}

interface Signature {
  /** The fields that are arguments of their own. */
  readonly fields: readonly (string | undefined)[];
  /** The index of the argument that holds the other fields. */
  readonly rest?: number;
}

const CONDITION = { fields: ['option', 'comparator', 'value'] };
const CHOICE = { fields: ['label'], rest: 2 };
const SIGNATURES = new Map<string, Signature>([
  ['prefab', { fields: ['name', undefined, 'beforeCreate', 'structure'], rest: 1 }],
  ['component', { fields: ['name', undefined, 'descendants'], rest: 1 }],
  ['wrapper', { fields: [undefined, 'descendants'], rest: 0 }],
  ['option', { fields: ['type'], rest: 1 }],
  ['partial', { fields: [] }],
  ['showIf', CONDITION],
  ['hideIf', CONDITION],
  ['showIfTrue', { fields: ['option'] }],
  ['buttongroup', CHOICE],
  ['dropdown', CHOICE],
]);

export const signatureOf = ({ name, given }: SdkCall): Signature =>
  SIGNATURES.get(name) ??
  (typeof given[0] === 'string' ? { fields: ['label'], rest: 1 } : { fields: [], rest: 0 });

const hasField = (owner: unknown, key: string | number): boolean =>
  isReference(owner) && Object.hasOwn(owner, key);

export class Provenance {
  constructor(private readonly recorder: Recorder) {}

  literalOf(value: unknown): Literal | undefined {
    return this.recorder.originOf(value)?.literal;
  }

  /** For a list of options: the object that has their producers by key. */
  recordOf(options: unknown): object | undefined {
    return this.recorder.originOf(options)?.record;
  }

  sdkCallOf(value: unknown): (SdkCall & { readonly site?: Site<CallExpression> }) | undefined {
    const { sdk } = this.recorder.originOf(value) ?? {};
    return sdk && { ...sdk, site: this.recorder.originOf(sdk.result)?.calls[0]?.site };
  }

  /** The values that a value's fields were copied from, the highest precedence first. */
  sourcesOf(value: unknown): unknown[] {
    const sdk = this.sdkCallOf(value);
    const sources = sdk
      ? [sdk.given[signatureOf(sdk).rest ?? -1]]
      : [...(this.literalOf(value)?.spreads.values() ?? [])].reverse();
    return sources.filter(isReference);
  }

  /** A value and everything that it was copied from. */
  selfAndAncestors(value: unknown): unknown[] {
    return [value, ...this.sourcesOf(value).flatMap((source) => this.selfAndAncestors(source))];
  }

  /** The calls that returned a value or its producer, outermost first. */
  callsOf(value: unknown): Call[] {
    const { calls = [], sdk } = this.recorder.originOf(value) ?? {};
    const ofProducer = sdk && sdk.result !== value ? this.callsOf(sdk.result) : [];
    return [...calls.toReversed(), ...ofProducer];
  }

  /** The slots that lead to where a field is written, through spreads, outermost first. */
  slotsOf(owner: unknown, key: string | number): Slot[] {
    const sdk = this.sdkCallOf(owner);
    if (sdk) {
      const { fields, rest = -1 } = signatureOf(sdk);
      const index = fields.indexOf(String(key));
      if (index < 0) return this.slotsOf(sdk.given[rest], key);
      return sdk.site ? [{ list: sdk.site, index }] : [];
    }
    const literal = this.literalOf(owner);
    const isAsMade = Object.is(fieldOf(literal?.content, key), fieldOf(owner, key));
    if (!literal || !isAsMade || !hasField(owner, key)) return [];
    return typeof key === 'number'
      ? this.elementSlots(literal, key)
      : this.propertySlots(literal, key);
  }

  /** The expression that gave a field its value. */
  siteOf(owner: unknown, key: string | number): Site | undefined {
    return valueIn(this.slotsOf(owner, key).at(-1));
  }

  private propertySlots({ site: list, spreads }: Literal, key: string): Slot[] {
    const items = itemsIn(list);
    const index = items.findLastIndex(
      (item) => keyOf(item) === key || (item && hasField(spreads.get(item), key)),
    );
    const item = items[index];
    return item ? [{ list, index }, ...this.slotsOf(spreads.get(item), key)] : [];
  }

  private elementSlots({ site: list, spreads }: Literal, place: number): Slot[] {
    let left = place;
    for (const [index, item] of itemsIn(list).entries()) {
      const spread = item && spreads.get(item);
      const length = item?.type === 'SpreadElement' ? itemsOf(spread).length : 1;
      if (left < length) return [{ list, index }, ...this.slotsOf(spread, left)];
      left -= length;
    }
    return [];
  }
}
