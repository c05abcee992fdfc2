// Records as the canvas frame needs them: values by key, and nothing that is only for editing.
import type { DocReader } from '../../document/doc';
import type { Id, NodeRecord, PrefabRecord } from '../../document/records';
import { descendantsOf, lineageOf, prefabsOf } from '../../document/tree';
import { nodeKind, nodeLabel, optionsOf, prefabName } from '../../prefab/fields';
import { asText, isTrue, type Json, type JsonObject } from '../../prefab/json';
import { effectiveCss } from '../../prefab/node-style';
import { configurationOf, holdsTemplates } from '../../prefab/option-types';
import { partialNamed } from '../../sample-app/default-app';
import type { DrawnNode } from '../../sandbox/canvas-messages';
import { sampleAppFor } from '../session/sample-app';
import type { Session } from '../session/session';

/** Option values to draw in place of a node's own, by node. */
export type Overrides = ReadonlyMap<Id, JsonObject>;

/** What it takes to bring a node into view: its tab chosen, and the dialog around it opened. */
export function revealing(doc: DocReader, id: Id | undefined): Overrides {
  const lineage = id === undefined ? [] : lineageOf(doc, id);
  return new Map(
    lineage.slice(1).flatMap((ancestor, depth) => {
      const position = ancestor.children.indexOf(lineage[depth]?.id ?? '') + 1;
      const values = optionsOf(ancestor.fields).flatMap((option): [string, Json][] => {
        if (option.type === 'CHILD_SELECTOR' && Number(option.value) !== position)
          return [[asText(option.key), position]];
        return configurationOf(option).as === 'VISIBILITY' && !isTrue(option.value)
          ? [[asText(option.key), true]]
          : [];
      });
      return values.length > 0 ? [[ancestor.id, Object.fromEntries(values)] as const] : [];
    }),
  );
}

function drawnNode(
  { catalog }: Session,
  { id, fields, children }: NodeRecord,
  overrides?: JsonObject,
): DrawnNode {
  const values = optionsOf(fields)
    .filter((option) => !holdsTemplates(option))
    .map((option) => [asText(option.key), option.value ?? ''] as const);
  return {
    id,
    kind: nodeKind(fields),
    name: asText(fields.name),
    label: nodeLabel(fields),
    options: { ...Object.fromEntries(values), ...overrides },
    style: effectiveCss(fields, catalog),
    children,
  };
}

/** A Partial shows the set's partial prefab of that name, under ids of its own. */
function drawnPartial(session: Session, node: NodeRecord): DrawnNode[] {
  const { setDoc } = session;
  const { partialId } = node.fields;
  const content = prefabsOf(setDoc).find(
    ({ isPartial, fields }) => isPartial && partialNamed(prefabName(fields)).id === partialId,
  );
  const name =
    sampleAppFor(setDoc).partials.find(({ id }) => id === partialId)?.name ?? asText(partialId);
  const inner = (id: Id): string => `${node.id}/${id}`;
  return [
    { ...drawnNode(session, node), name, children: content?.children.map(inner) ?? [] },
    ...(content ? descendantsOf(setDoc, content.id) : []).map((each) => ({
      ...drawnNode(session, each),
      id: inner(each.id),
      children: each.children.map(inner),
    })),
  ];
}

export function drawnNodesOf(
  session: Session,
  record: NodeRecord | PrefabRecord,
  overrides: Overrides,
): DrawnNode[] {
  const { id, children } = record;
  if (record.kind === 'prefab')
    return [{ id, kind: 'ROOT', name: '', label: '', options: {}, style: {}, children }];
  return nodeKind(record.fields) === 'PARTIAL'
    ? drawnPartial(session, record)
    : [drawnNode(session, record, overrides.get(id))];
}
