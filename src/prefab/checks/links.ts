import { quote } from '../common/quoting';
import {
  isLink,
  linkedOptionIndex,
  linkOf,
  nodeKind,
  nodeLabel,
  optionLabel,
  optionsOf,
  refIdOf,
} from '../fields';
import { codeMentions } from '../references';
import type { OptionFields } from '../views';
import { isInside, type PlacedFinding, type PlacedNode } from './placed-node';
import { finding, type Fix, fixBySetting } from './problem';

export interface Surroundings<Key> {
  readonly nodes: readonly PlacedNode<Key>[];
  readonly byRef: ReadonlyMap<string, PlacedNode<Key>[]>;
  readonly popup: string;
}

function whyBroken<Key>(
  link: OptionFields,
  index: number,
  wrapper: PlacedNode<Key>,
  { nodes, byRef, popup }: Surroundings<Key>,
): { reason: string; fix?: Fix } | undefined {
  const { componentId, optionId } = linkOf(link);
  const candidates = byRef.get(componentId) ?? [];
  const target = candidates.find((node) => isInside(node, wrapper));
  if (!target) {
    if (candidates[0])
      return {
        reason: `links to ${nodeLabel(candidates[0].fields)}, which is outside this wrapper`,
      };
    return codeMentions(popup, componentId)
      ? undefined
      : { reason: 'links to a node that is not in the prefab' };
  }
  const label = nodeLabel(target.fields);
  if (link.type === 'LINKED_PARTIAL') {
    return nodeKind(target.fields) === 'PARTIAL'
      ? undefined
      : { reason: `links to ${label}, which is no Partial` };
  }
  if (linkedOptionIndex(link, target.fields) >= 0 || codeMentions(popup, optionId))
    return undefined;
  const holder = nodes.find(
    ({ fields }) =>
      optionId !== '' && optionsOf(fields).some((option) => refIdOf(option) === optionId),
  );
  if (!holder) return { reason: `links to an option that ${label} does not have` };
  const holderRef = isInside(holder, wrapper) && refIdOf(holder.fields);
  return {
    reason: `names the node ${label}, but an option of ${nodeLabel(holder.fields)}`,
    fix: holderRef
      ? fixBySetting(
          `Link to ${nodeLabel(holder.fields)}`,
          ['options', index, 'value', 'ref', 'componentId'],
          holderRef,
        )
      : undefined,
  };
}

export function checkLinks<Key>(surroundings: Surroundings<Key>): PlacedFinding<Key>[] {
  return surroundings.nodes
    .filter(({ fields }) => nodeKind(fields) === 'WRAPPER')
    .flatMap((node) =>
      optionsOf(node.fields).flatMap((link, index) => {
        const fault = isLink(link) && whyBroken(link, index, node, surroundings);
        if (!fault) return [];
        const message = `${nodeLabel(node.fields)}, option ${quote(optionLabel(link))} ${fault.reason}. Point it elsewhere, or remove it.`;
        const fix = fault.fix ?? { kind: 'remove-option', label: 'Remove the link', index };
        return [
          { node, finding: finding('broken-link', ['options', index, 'value'], message, fix) },
        ];
      }),
    );
}
