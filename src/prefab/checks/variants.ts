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

/** If at most this many variants lack a key, that is more likely a copied typo than a choice. */
const MAX_LACKING_BY_MISTAKE = 2;

/** A node that is not itself a variant may lack any key that some variant lacks. */
function isOptional(
  known: readonly (readonly string[])[],
  key: string,
  isVariant: boolean,
): boolean {
  const lacking = known.filter((keys) => !keys.includes(key)).length;
  return lacking > (isVariant ? MAX_LACKING_BY_MISTAKE : 0);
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
