// Checks that look across the nodes of one prefab.
import { type Catalog, whyNotAllowed } from '../catalog';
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
import { asObject, asText, getIn, type JsonObject, type Path } from '../json';
import { codeMentions, isPlatformName, type Reference, referencesIn } from '../references';
import { isWiringList, wiringTitle } from './prefab';
import { type Finding, finding } from './problem';
import { didYouMean, quote } from './wording';

/** A node in its tree. `key` is how the caller knows it: a path, or an id. */
export interface PlacedNode<Key> {
  readonly key: Key;
  readonly fields: JsonObject;
  readonly parent: PlacedNode<Key> | undefined;
}

/** `node` is absent when the finding is about the prefab's own fields. */
export interface PlacedFinding<Key> {
  readonly node: PlacedNode<Key> | undefined;
  readonly finding: Finding;
}

const referenceCache = new WeakMap<JsonObject, Reference[]>();

function cachedReferences(fields: JsonObject): Reference[] {
  const references = referenceCache.get(fields) ?? referencesIn(fields);
  referenceCache.set(fields, references);
  return references;
}

/** All that these checks read of a node or prefab: while it stays the same, so do they. */
export function relationSignature(fields: JsonObject): string {
  const options = optionsOf(fields).map(({ key, type, label }) => [key, type, label]);
  const wiring = ['actions', 'variables', 'interactions'].map((list) => fields[list]);
  const { type, name, label, partialId, beforeCreate } = fields;
  const references = cachedReferences(fields);
  return JSON.stringify([type, name, label, partialId, beforeCreate, options, wiring, references]);
}

function subjectAt(fields: JsonObject, path: Path, isNode: boolean): string {
  const [list, index] = path;
  const item = getIn(fields, path.slice(0, 2));
  if (!isNode) {
    return isWiringList(list) && typeof index === 'number'
      ? wiringTitle(list, item, index)
      : 'Prefab';
  }
  const option = list === 'options' ? `, option ${quote(optionLabel(asObject(item)))}` : '';
  return nodeLabel(fields) + option;
}

function isLinkValue(fields: JsonObject, path: Path): boolean {
  return (
    path[0] === 'options' &&
    path[2] === 'value' &&
    isLink(asObject(getIn(fields, path.slice(0, 2))))
  );
}

function checkNames<Key>(
  prefab: JsonObject,
  nodes: readonly PlacedNode<Key>[],
): PlacedFinding<Key>[] {
  const found: PlacedFinding<Key>[] = [];
  const all = [undefined, ...nodes].flatMap((node) => {
    const fields = node?.fields ?? prefab;
    return cachedReferences(fields).map((reference) => ({ node, fields, ...reference }));
  });
  const declaredBy = new Map<string, string>();
  for (const { node, fields, name, path, declares } of all) {
    // An option template repeats its option's ref on purpose.
    if (!declares || path[0] === 'optionTemplates') continue;
    const subject = subjectAt(fields, path, node !== undefined);
    const first = declaredBy.get(name);
    if (first === undefined) {
      declaredBy.set(name, subject);
    } else {
      const message = `${subject} has the ref ${name}, as does ${first}. Both would get the same id.`;
      found.push({ node, finding: finding('duplicate-ref', path, message) });
    }
  }
  const popup = asText(prefab.beforeCreate);
  for (const { node, fields, name, path, role, declares } of all) {
    if (declares || declaredBy.has(name) || isLinkValue(fields, path)) continue;
    if (role === 'endpointId' || isPlatformName(name) || codeMentions(popup, name)) continue;
    const message = `${subjectAt(fields, path, node !== undefined)} points at ${name}, which nothing in the prefab declares.`;
    const hint = didYouMean(name, [...declaredBy.keys()]);
    found.push({ node, finding: finding('undeclared-ref', path, message + hint) });
  }
  return found;
}

function isInside<Key>(node: PlacedNode<Key>, ancestor: PlacedNode<Key>): boolean {
  return node.parent !== undefined && (node.parent === ancestor || isInside(node.parent, ancestor));
}

function whyLinkIsBroken<Key>(
  link: JsonObject,
  wrapper: PlacedNode<Key>,
  candidates: readonly PlacedNode<Key>[],
  popup: string,
): string | undefined {
  const { componentId, optionId } = linkOf(link);
  const target = candidates.find((node) => isInside(node, wrapper));
  if (!target) {
    if (candidates[0])
      return `links to ${nodeLabel(candidates[0].fields)}, which is outside this wrapper`;
    return codeMentions(popup, componentId)
      ? undefined
      : 'links to a node that is not in the prefab';
  }
  const label = nodeLabel(target.fields);
  if (link.type === 'LINKED_PARTIAL') {
    return nodeKind(target.fields) === 'PARTIAL'
      ? undefined
      : `links to ${label}, which is no Partial`;
  }
  const exists = linkedOptionIndex(link, target.fields) >= 0 || codeMentions(popup, optionId);
  return exists ? undefined : `links to an option that ${label} does not have`;
}

function checkLinks<Key>(
  prefab: JsonObject,
  nodes: readonly PlacedNode<Key>[],
): PlacedFinding<Key>[] {
  const byRef = new Map<string, PlacedNode<Key>[]>();
  for (const node of nodes) {
    const name = refIdOf(node.fields);
    if (name) byRef.set(name, [...(byRef.get(name) ?? []), node]);
  }
  return nodes
    .filter(({ fields }) => nodeKind(fields) === 'WRAPPER')
    .flatMap((node) =>
      optionsOf(node.fields).flatMap((link, index) => {
        if (!isLink(link)) return [];
        const candidates = byRef.get(linkOf(link).componentId) ?? [];
        const reason = whyLinkIsBroken(link, node, candidates, asText(prefab.beforeCreate));
        if (!reason) return [];
        const path = ['options', index, 'value'];
        const message = `${subjectAt(node.fields, path, true)} ${reason}. Point it elsewhere, or remove it.`;
        return [{ node, finding: finding('broken-link', path, message) }];
      }),
    );
}

function checkPlacement<Key>(
  node: PlacedNode<Key>,
  prefab: JsonObject,
  catalog: Catalog,
): Finding[] {
  const kind = nodeKind(node.fields);
  if (kind === 'PARTIAL' && node.fields.partialId === '' && !prefab.beforeCreate) {
    const message = 'Partial: it stays empty, because the prefab has no pop-up to fill it.';
    return [finding('unfilled-partial', ['partialId'], message)];
  }
  let parent = node.parent;
  while (parent && nodeKind(parent.fields) === 'WRAPPER') parent = parent.parent;
  const reason =
    kind === 'COMPONENT' && parent && whyNotAllowed(catalog, parent.fields, node.fields);
  return reason ? [finding('child-not-allowed', [], `${nodeLabel(node.fields)}: ${reason}.`)] : [];
}

export function checkRelations<Key>(
  prefab: JsonObject,
  nodes: readonly PlacedNode<Key>[],
  catalog: Catalog,
): PlacedFinding<Key>[] {
  return [
    ...checkNames(prefab, nodes),
    ...checkLinks(prefab, nodes),
    ...nodes.flatMap((node) =>
      checkPlacement(node, prefab, catalog).map((each) => ({ node, finding: each })),
    ),
  ];
}
