// Checks that look across the nodes of one prefab.
import { type Catalog, whyNotAllowed } from '../catalog';
import { asText, type JsonObject } from '../common/json';
import { linkOf, nodeKind, nodeLabel, optionsOf, refIdOf } from '../fields';
import type { PrefabFields } from '../views';
import { checkInteractions } from './interactions';
import { checkLinks } from './links';
import { nodesByRef, type PlacedFinding, type PlacedNode } from './placed-node';
import { checkPopupCode } from './popup-code';
import { type Finding, finding } from './problem';
import { cachedMentions, checkRefNames } from './ref-names';
import type { Variants } from './variants';

/** Everything that these checks read from a node or prefab. Their findings change only if this text does. */
export function relationSignature(fields: JsonObject): string {
  const options = optionsOf(fields).map(({ key, type, label }) => [key, type, label]);
  const { type, name, label, partialId, beforeCreate, actions, variables, interactions } = fields;
  return JSON.stringify([
    type,
    name,
    label,
    partialId,
    beforeCreate,
    actions,
    variables,
    interactions,
    options,
    cachedMentions(fields),
  ]);
}

function isOfferedToBuilder<Key>(partial: PlacedNode<Key>): boolean {
  const name = refIdOf(partial.fields);
  for (let above = partial.parent; above && name; above = above.parent) {
    if (
      optionsOf(above.fields).some(
        (option) => option.type === 'LINKED_PARTIAL' && linkOf(option).componentId === name,
      )
    )
      return true;
  }
  return false;
}

function checkPlacement<Key>(
  node: PlacedNode<Key>,
  popup: string,
  catalog: Catalog,
): Finding | undefined {
  const kind = nodeKind(node.fields);
  if (kind === 'PARTIAL') {
    if (node.fields.partialId !== '' || /partial/i.test(popup) || isOfferedToBuilder(node))
      return undefined;
    const why =
      popup === '' ? 'the prefab has no pop-up to fill it' : 'the pop-up never sets a partialId';
    return finding(
      'unfilled-partial',
      ['partialId'],
      `Partial: it stays empty, because ${why}. Let a pop-up fill it, or link it to a wrapper.`,
    );
  }
  let parent = node.parent;
  while (parent && nodeKind(parent.fields) === 'WRAPPER') parent = parent.parent;
  const reason =
    kind === 'COMPONENT' && parent && whyNotAllowed(catalog, parent.fields, node.fields);
  return reason
    ? finding(
        'child-not-allowed',
        [],
        `${nodeLabel(node.fields)}: ${reason}, so a builder who moves it cannot put it back. Move it to a parent that takes it.`,
      )
    : undefined;
}

export function checkRelations<Key>(
  prefab: PrefabFields,
  nodes: readonly PlacedNode<Key>[],
  catalog: Catalog,
  variants: Variants,
): PlacedFinding<Key>[] {
  const popup = asText(prefab.beforeCreate);
  const byRef = nodesByRef(nodes);
  const ofInteractions = checkInteractions(prefab, {
    catalog,
    popup,
    nodeNamed: (name) => byRef.get(asText(name))?.[0]?.fields,
  });
  return [
    ...checkRefNames(prefab, nodes),
    ...checkLinks({ nodes, byRef, popup }),
    ...[...ofInteractions, ...checkPopupCode(popup, nodes, catalog, variants)].map((each) => ({
      node: undefined,
      finding: each,
    })),
    ...nodes.flatMap((node) => {
      const found = checkPlacement(node, popup, catalog);
      return found ? [{ node, finding: found }] : [];
    }),
  ];
}
