// Records as the canvas frame needs them: values by key, and nothing that is only for editing.
import type { DocReader } from '../../../document/doc';
import { fragmentFor } from '../../../document/edits/palette';
import type { Id, NodeRecord, PrefabRecord } from '../../../document/records';
import { descendantsOf, selfAndAncestors } from '../../../document/tree';
import type { DrawnNode } from '../../../frame/messages/canvas-messages';
import { componentOf } from '../../../prefab/catalog';
import { asText, isTrue, type Json, type JsonObject } from '../../../prefab/common/json';
import { nodeKind, nodeLabel, objectsIn, optionsOf, prefabName } from '../../../prefab/fields';
import { effectiveCss } from '../../../prefab/node-style';
import { configurationOf, holdsTemplates } from '../../../prefab/option-types';
import { viewNode, viewOption, viewResolvedNode } from '../../../prefab/views';
import { partialNamed } from '../../../sample-app/default-app';
import { partialPrefabs, sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';

/** Option values to draw in place of a node's own, by node. */
export type Overrides = ReadonlyMap<Id, JsonObject>;

/** The option values that bring a node into view, by choosing its tab and opening the dialog around it. */
export function overridesToReveal(doc: DocReader, id: Id | undefined): Overrides {
  const lineage = id === undefined ? [] : selfAndAncestors(doc, id);
  return new Map(
    lineage.slice(1).flatMap((ancestor, depth) => {
      const position = ancestor.children.indexOf(lineage[depth]?.id ?? '') + 1;
      const values = optionsOf(ancestor.fields).flatMap((option): [string, Json][] => {
        if (option.type === 'CHILD_SELECTOR' && Number(option.value) !== position)
          return [[viewOption(option).key, position]];
        return configurationOf(option).as === 'VISIBILITY' && !isTrue(option.value)
          ? [[viewOption(option).key, true]]
          : [];
      });
      return values.length > 0 ? [[ancestor.id, Object.fromEntries(values)] as const] : [];
    }),
  );
}

function drawnNode(
  { status }: Session,
  { id, fields, children }: Pick<NodeRecord, 'id' | 'fields' | 'children'>,
  overrides?: JsonObject,
): DrawnNode {
  const values = optionsOf(fields)
    .filter((option) => !holdsTemplates(option))
    .map((option) => [viewOption(option).key, option.value ?? ''] as const);
  return {
    id,
    kind: nodeKind(fields),
    name: viewNode(fields).name,
    label: nodeLabel(fields),
    names: [],
    options: { ...Object.fromEntries(values), ...overrides },
    style: effectiveCss(fields, status.drawn.catalog),
    children,
  };
}

/** Resolves the refs in a node's fields, to ids that start with the prefix. */
type Resolver = (fields: JsonObject, prefix: string) => JsonObject;

function playedNode(
  session: Session,
  node: NodeRecord,
  prefix: string,
  resolve: Resolver,
  overrides?: JsonObject,
): DrawnNode {
  const fields = resolve(node.fields, prefix);
  // A pop-up may have given the node an id besides its ref, or have picked the node on the page.
  const names = [
    viewResolvedNode(fields).id,
    viewResolvedNode(node.fields).id,
    prefix + node.id,
  ].filter(Boolean);
  const isInput = optionsOf(fields).some(
    ({ type }) => type === 'ACTION_JS_VARIABLE' || type === 'CUSTOM_MODEL_ATTRIBUTE',
  );
  return { ...drawnNode(session, { ...node, fields }, overrides), names, isInput };
}

/** The partial prefab that a Partial shows. */
export function partialContent(
  session: Session,
  { fields: { partialId } }: NodeRecord,
): { doc: DocReader; prefab: PrefabRecord } | undefined {
  return partialId
    ? partialPrefabs(session).find(
        ({ prefab }) => partialNamed(prefabName(prefab.fields)).id === partialId,
      )
    : undefined;
}

/** A Partial's content is drawn under ids that start with the Partial's own. */
function drawnPartial(session: Session, node: NodeRecord, resolve?: Resolver): DrawnNode[] {
  const { partialId } = node.fields;
  const content = partialContent(session, node);
  const name =
    sampleAppOf(session).partials.find(({ id }) => id === partialId)?.name ?? asText(partialId);
  const inner = (id: Id): string => `${node.id}/${id}`;
  return [
    { ...drawnNode(session, node), name, children: content?.prefab.children.map(inner) ?? [] },
    ...(content ? descendantsOf(content.doc, content.prefab.id) : []).map((each) => ({
      ...(resolve ? playedNode(session, each, inner(''), resolve) : drawnNode(session, each)),
      id: inner(each.id),
      children: each.children.map(inner),
    })),
  ];
}

/** A component that more parents than this accept is ordinary content, and is drawn without a host. */
const MAX_HOSTS = 2;

/** The component to draw a prefab inside. A tab, step or table column shows little without its parent. */
export function hostFor(
  { doc, root }: Session,
  { children, fields }: PrefabRecord,
): string | undefined {
  const { catalog } = root.status.drawn;
  const types = new Set(children.map((id) => componentOf(catalog, doc.read.node(id).fields)?.type));
  const [type] = types;
  if (type === undefined || types.size > 1 || fields.type === 'page') return undefined;
  const all = [...catalog.components.values()];
  const parents = all.filter(({ allowedTypes }) => allowedTypes.includes(type));
  const needsHost =
    parents.length <= MAX_HOSTS && all.filter((each) => each.type === type).length === 1;
  return needsHost
    ? parents
        .sort((a, b) => a.allowedTypes.length - b.allowedTypes.length)
        .find((parent) => parent.type !== type)?.name
    : undefined;
}

function drawnRoot(session: Session, prefab: PrefabRecord): DrawnNode {
  const { id, children } = prefab;
  const name = hostFor(session, prefab);
  if (name === undefined)
    return { id, kind: 'ROOT', name: '', label: '', names: [], options: {}, style: {}, children };
  const { catalog, status } = session.root;
  const examples =
    (catalog.components.has(name) ? undefined : status.base?.set?.doc.read) ?? session.setDoc;
  const [fields = {}] = objectsIn(
    fragmentFor(examples, status.drawn.catalog, { kind: 'component', name }).structure,
  );
  return drawnNode(session, { id, fields, children });
}

export function drawnNodesOf(
  session: Session,
  record: NodeRecord | PrefabRecord,
  overrides: Overrides,
  resolve?: Resolver,
): DrawnNode[] {
  if (record.kind === 'prefab') return [drawnRoot(session, record)];
  if (nodeKind(record.fields) === 'PARTIAL') return drawnPartial(session, record, resolve);
  return [
    resolve
      ? playedNode(session, record, '', resolve, overrides.get(record.id))
      : drawnNode(session, record, overrides.get(record.id)),
  ];
}
