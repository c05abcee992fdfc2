// One component often serves several prefabs, each with part of the options that its code reads.
// The nodes at the top of plain prefabs show which options the author means to be optional.
import type { ComponentInfo } from '../catalog';
import { asText, type JsonObject } from '../common/json';
import { nodeKind, optionKeysOf } from '../fields';

/** By component name: the option keys of each such node. */
export type Variants = ReadonlyMap<string, readonly (readonly string[])[]>;

export function variantsAmong(topNodes: readonly JsonObject[]): Variants {
  const variants = new Map<string, string[][]>();
  for (const node of topNodes.filter((each) => nodeKind(each) === 'COMPONENT')) {
    const keys = optionKeysOf(node);
    if (!variants.get(asText(node.name))?.push(keys)) variants.set(asText(node.name), [keys]);
  }
  return variants;
}

/** So few variants without a key are more likely one typo, copied, than a choice. */
const MOST_BY_MISTAKE = 2;

/** An embedded node need not have what any variant does without. */
function isOptional(
  known: readonly (readonly string[])[],
  key: string,
  isVariant: boolean,
): boolean {
  const lacking = known.filter((keys) => !keys.includes(key)).length;
  return lacking > (isVariant ? MOST_BY_MISTAKE : 0);
}

/** The keys that a component's code needs, and that a node with these keys should have too. */
export function lackingKeys(
  component: ComponentInfo,
  keys: readonly string[],
  variants: Variants,
  isVariant: boolean,
): string[] {
  const known = variants.get(component.name) ?? [];
  return component
    .neededKeys()
    .filter((key) => !keys.includes(key) && !isOptional(known, key, isVariant));
}
