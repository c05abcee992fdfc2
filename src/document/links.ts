// Following a wrapper's links to their targets, and back.
import { isLink, linkedOptionIndex, linkOf, optionsOf, refIdOf } from '../prefab/fields';
import type { OptionFields } from '../prefab/views';
import type { DocReader } from './doc';
import type { Id, NodeRecord } from './records';
import { isWithin, wrappersAround } from './tree';

/** An option of a node or, without an index, a Partial node itself. */
export interface LinkTarget {
  readonly nodeId: Id;
  readonly optionIndex?: number;
}

export function targetOf(
  doc: DocReader,
  wrapper: NodeRecord,
  link: OptionFields,
): LinkTarget | undefined {
  const node = doc
    .nodesNamed(wrapper.prefabId, linkOf(link).componentId)
    .find(({ id }) => isWithin(doc, id, wrapper.id));
  if (!node) return undefined;
  if (link.type === 'LINKED_PARTIAL') return { nodeId: node.id };
  const optionIndex = linkedOptionIndex(link, node.fields);
  return optionIndex < 0 ? undefined : { nodeId: node.id, optionIndex };
}

export interface ExposedAs {
  readonly wrapper: NodeRecord;
  readonly index: number;
  readonly link: OptionFields;
}

/** The links that lead to a target, nearest wrapper first. */
export function linksTo(doc: DocReader, { nodeId, optionIndex }: LinkTarget): ExposedAs[] {
  const name = refIdOf(doc.node(nodeId).fields);
  if (!name) return [];
  return wrappersAround(doc, nodeId).flatMap((wrapper) =>
    optionsOf(wrapper.fields).flatMap((link, index) => {
      const target =
        isLink(link) && linkOf(link).componentId === name && targetOf(doc, wrapper, link);
      const isHit = target && target.nodeId === nodeId && target.optionIndex === optionIndex;
      return isHit ? [{ wrapper, index, link }] : [];
    }),
  );
}
