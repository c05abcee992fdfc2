// Adding to the objects that a node's call is given.
import type { ObjectExpression } from '@babel/types';
import { objectCode } from '../../write/literals';
import { type Entry, propertiesOf, spreadCode } from '../print/values';
import { bare, type Site, textOf } from '../syntax/parsed-file';
import { type Edit, expression, property } from '../text/edit';
import { endOf, insertIn, replaceValue, setProperties, slotFor } from '../text/lists';
import { type Slot, valueIn } from '../trace/provenance';
import type { Call } from '../trace/recorder';

export function asLiteral(site: Site | undefined): Site<ObjectExpression> | undefined {
  const node = site && bare(site.node);
  return site && node?.type === 'ObjectExpression' ? { file: site.file, node } : undefined;
}

const unquoted = (code: string): string => code.replace(/['"]/g, '');

/** The object in `...(condition && { … })`, if a literal has that. */
function literalUnder(
  { file, node }: Site<ObjectExpression>,
  condition: string,
): Site<ObjectExpression> | undefined {
  for (const item of node.properties) {
    const spread = item.type === 'SpreadElement' ? bare(item.argument) : undefined;
    if (
      spread?.type === 'LogicalExpression' &&
      unquoted(textOf({ file, node: spread.left })) === unquoted(condition)
    )
      return asLiteral({ file, node: spread.right });
  }
  return undefined;
}

/** Sets properties of whatever stands in a slot: inside it if it is a literal, or else after its spread. */
export function extend(slot: Slot, entries: readonly Entry[], condition?: string): Edit[] {
  const site = valueIn(slot);
  if (!site) return [];
  const literal = asLiteral(site);
  const own = literal && condition !== undefined ? literalUnder(literal, condition) : literal;
  if (own) return setProperties(own, entries);
  const properties =
    condition === undefined
      ? propertiesOf(entries)
      : [`...(${condition} && { ${propertiesOf(entries).join(', ')} })`];
  return literal
    ? insertIn(endOf(literal), ...properties.map((code) => ({ code: property(code) })))
    : replaceValue(slot, spreadCode(textOf(site), properties));
}

/** The object of settings that a call gives its structure function. */
export class Config {
  private readonly slot: Slot;
  private readonly literal: Site<ObjectExpression> | undefined;

  /** With a `condition`, the settings apply only when that code is true. */
  constructor(
    readonly call: Call,
    readonly condition?: string,
  ) {
    const index = call.given?.findIndex((each) => typeof each === 'object' && !Array.isArray(each));
    this.slot = {
      list: call.site,
      index: index ?? call.site.node.arguments.findIndex(({ type }) => type === 'ObjectExpression'),
    };
    this.literal = asLiteral(valueIn(this.slot));
  }

  get isUsable(): boolean {
    return this.slot.index >= 0 || this.call.site.node.arguments.length === 0;
  }

  slotFor(key: string): Slot | undefined {
    return this.literal && slotFor(this.literal, key);
  }

  set(...entries: Entry[]): Edit[] {
    return this.slot.index < 0
      ? insertIn(endOf(this.call.site), { code: expression(objectCode(entries)) })
      : extend(this.slot, entries, this.condition);
  }
}
