// One component often serves several prefabs, each with part of the options that its code reads.
// The nodes at the top of plain prefabs show which options the author means to be optional.
import { nodeKind, optionsOf } from '../fields';
import { asText, type JsonObject } from '../json';

/** By component name: the option keys of each such node. */
export type Variants = ReadonlyMap<string, readonly (readonly string[])[]>;

export function variantsAmong(topNodes: readonly JsonObject[]): Variants {
  const variants = new Map<string, string[][]>();
  for (const node of topNodes.filter((each) => nodeKind(each) === 'COMPONENT')) {
    const keys = optionsOf(node).map(({ key }) => asText(key));
    if (!variants.get(asText(node.name))?.push(keys)) variants.set(asText(node.name), [keys]);
  }
  return variants;
}

/** Whether a variant other than the node in question also does without this key. */
export function isOptional(
  variants: Variants,
  component: string,
  key: string,
  isVariant: boolean,
): boolean {
  const lacking = (variants.get(component) ?? []).filter((keys) => !keys.includes(key));
  return lacking.length > Number(isVariant);
}
