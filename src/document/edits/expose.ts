// Offering an option, or a Partial, on a wrapper around it.
import { type JsonObject, setIn } from '../../prefab/common/json';
import { camelCase } from '../../prefab/common/names';
import { nodeKind, nodeLabel, optionLabel, optionsOf, refIdOf } from '../../prefab/fields';
import { type OptionFields, viewOption } from '../../prefab/views';
import type { DocReader, Draft } from '../doc';
import { linksTo, type LinkTarget } from '../links';
import type { Id } from '../records';
import { nameNode, refNamer } from '../ref-names';
import { appendOption, optionAt, updateOption } from './options';

export function whyNotExposable(
  doc: DocReader,
  { nodeId, optionIndex }: LinkTarget,
): string | undefined {
  if (nodeKind(doc.node(nodeId).fields) === 'WRAPPER') {
    return 'A wrapper has no ref, so nothing can link to its own options';
  }
  const isAction =
    optionIndex !== undefined && optionAt(doc, nodeId, optionIndex).type === 'ACTION';
  return isAction ? 'An ACTION option has no ref of its own, so nothing can link to it' : undefined;
}

function nameOption(draft: Draft, id: Id, index: number): string {
  const { fields, prefabId } = draft.node(id);
  const option = optionAt(draft, id, index);
  const current = refIdOf(option);
  if (current && optionsOf(fields).findIndex((other) => refIdOf(other) === current) === index)
    return current;
  const name = refNamer(
    draft,
    prefabId,
  )(`#${camelCase(`${refIdOf(fields)} ${viewOption(option).key}`) || 'option'}`);
  updateOption(draft, id, index, () => setIn(option, ['ref', 'id'], name));
  return name;
}

/** The target's condition, restated for the wrapper when the option that it names is there too. */
function carriedCondition(
  doc: DocReader,
  wrapperId: Id,
  nodeId: Id,
  option: OptionFields,
): JsonObject {
  const condition = viewOption(option).configuration.condition.json;
  const optionIndex = optionsOf(doc.node(nodeId).fields).findIndex(
    ({ key }) => key === condition.option,
  );
  const exposed = linksTo(doc, { nodeId, optionIndex }).find(
    ({ wrapper }) => wrapper.id === wrapperId,
  );
  return exposed
    ? { configuration: { condition: { ...condition, option: exposed.link.key } } }
    : {};
}

/** A link's `value`, after making the refs that it needs. */
function valueLinkingTo(draft: Draft, { nodeId, optionIndex }: LinkTarget): JsonObject {
  const componentId = nameNode(draft, nodeId);
  if (optionIndex === undefined) return { ref: { componentId } };
  return { ref: { componentId, optionId: nameOption(draft, nodeId, optionIndex) } };
}

/** Adds a link to the wrapper, with its keys in the SDK's order, and returns its index. */
export function expose(draft: Draft, wrapperId: Id, target: LinkTarget): number {
  const { nodeId, optionIndex } = target;
  const value = valueLinkingTo(draft, target);
  if (optionIndex === undefined) {
    return appendOption(draft, wrapperId, {
      label: 'Partial',
      value,
      key: 'partial',
      type: 'LINKED_PARTIAL',
    });
  }
  const option = optionAt(draft, nodeId, optionIndex);
  const label = optionLabel(option);
  const labelIsTaken = optionsOf(draft.node(wrapperId).fields).some(
    (other) => other.label === label,
  );
  return appendOption(draft, wrapperId, {
    label: labelIsTaken ? `${nodeLabel(draft.node(nodeId).fields)} ${label.toLowerCase()}` : label,
    value,
    ...carriedCondition(draft, wrapperId, nodeId, option),
    key: option.key,
    type: 'LINKED_OPTION',
  });
}

export function retarget(draft: Draft, wrapperId: Id, index: number, target: LinkTarget): void {
  const value = valueLinkingTo(draft, target);
  updateOption(draft, wrapperId, index, (link) => ({ ...link, value }));
}
