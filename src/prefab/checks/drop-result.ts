// A pop-up's result goes to the platform, never through the build, so it may hold what the build refuses: preset
// ids, picked properties, partial ids. Only its basic shape is checked for errors.
import { z } from 'zod';
import { asObject, type Json } from '../common/json';
import { nodeKind, nodeLabel, type PrefabEntry } from '../fields';
import { text, textOrEmpty } from '../schema/primitives';
import { checkNode } from './node';
import type { NodeContext } from './node-context';
import { type Finding, isError } from './problem';
import { findingsFor } from './schema-findings';

const objects = z.array(z.looseObject({}));
const droppedPrefab = z.looseObject({
  structure: z.array(z.unknown()),
  actions: objects.optional(),
  variables: objects.optional(),
  interactions: objects.optional(),
});
const wrapper = z.looseObject({
  options: z.array(z.looseObject({ key: text, type: text })),
  descendants: z.array(z.unknown()),
});
const DROPPED_NODES = {
  COMPONENT: wrapper.extend({ name: text }),
  WRAPPER: wrapper,
  PARTIAL: z.looseObject({ partialId: textOrEmpty }),
};

export function checkDroppedPrefab({ prefab }: PrefabEntry): Finding[] {
  return findingsFor(droppedPrefab, prefab, { rule: 'invalid-prefab', subject: 'Result', at: [] });
}

export function checkDroppedNode(node: Json, context: NodeContext): Finding[] {
  const fields = asObject(node);
  return [
    ...findingsFor(DROPPED_NODES[nodeKind(fields)], node, {
      rule: 'invalid-node',
      subject: nodeLabel(fields),
      at: [],
    }),
    ...checkNode(node, context).filter(
      (found) => found.rule === 'unknown-component' || !isError(found),
    ),
  ];
}
