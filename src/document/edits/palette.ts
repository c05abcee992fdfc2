// What dragging something out of the palette puts in the tree.
import { distance } from 'fastest-levenshtein';
import type { Catalog } from '../../prefab/catalog';
import { type JsonObject, textsIn } from '../../prefab/common/json';
import { nodeKind, prefabName } from '../../prefab/fields';
import {
  newComponentFromCode,
  newComponentLike,
  newPartial,
  newWrapper,
} from '../../prefab/new-nodes';
import { viewNode } from '../../prefab/views';
import type { DocReader } from '../doc';
import type { Id, NodeRecord } from '../records';
import { descendantsOf, prefabsOf } from '../tree';
import { fragmentOfPrefab } from './structure';

export type PaletteItem =
  | { readonly kind: 'wrapper' | 'partial' }
  | { readonly kind: 'component'; readonly name: string }
  | { readonly kind: 'prefab'; readonly prefabId: Id };

const isNamed = ({ fields }: NodeRecord, name: string): boolean =>
  nodeKind(fields) === 'COMPONENT' && fields.name === name;

/** The prefab that best represents a component: a lone node is preferred, then a similar name, then keywords. */
export function prefabForComponent(doc: DocReader, name: string): Id | undefined {
  const candidates = prefabsOf(doc).flatMap(({ id, fields, children }) => {
    const root = children.length === 1 && children[0] ? doc.node(children[0]) : undefined;
    if (!root || !isNamed(root, name) || fields.type === 'page') return [];
    const nameGap = distance(
      prefabName(fields).toLowerCase().replaceAll(' ', ''),
      name.toLowerCase(),
    );
    const keywordHits = textsIn(fields.keywords).filter((word) =>
      name.toLowerCase().includes(word.toLowerCase()),
    ).length;
    return [{ id, hasChildren: Number(root.children.length > 0), nameGap, keywordHits }];
  });
  return candidates.sort(
    (a, b) =>
      a.hasChildren - b.hasChildren || a.nameGap - b.nameGap || b.keywordHits - a.keywordHits,
  )[0]?.id;
}

/** Components do not declare their options, so a new node takes them from an example. */
function newComponent(doc: DocReader, catalog: Catalog, name: string): JsonObject {
  const own = prefabForComponent(doc, name);
  for (const prefabId of own ? [own] : doc.set().children) {
    const example = descendantsOf(doc, prefabId).find((node) => isNamed(node, name));
    if (example) return newComponentLike(example.fields);
  }
  return newComponentFromCode(name, catalog);
}

/** The set's components or, for prefabs opened without their set, those that they use. */
export function componentNames(doc: DocReader, catalog: Catalog): string[] {
  const used = (): string[] =>
    doc
      .set()
      .children.flatMap((id) => descendantsOf(doc, id))
      .filter(({ fields }) => nodeKind(fields) === 'COMPONENT')
      .map(({ fields }) => viewNode(fields).name);
  const names = new Set(catalog.knowsComponents ? catalog.components.keys() : used());
  return [...names].filter(Boolean).sort((a, b) => a.localeCompare(b));
}

export function fragmentFor(doc: DocReader, catalog: Catalog, item: PaletteItem): JsonObject {
  switch (item.kind) {
    case 'wrapper':
      return { structure: [newWrapper()] };
    case 'partial':
      return { structure: [newPartial()] };
    case 'component':
      return { structure: [newComponent(doc, catalog, item.name)] };
    case 'prefab':
      return fragmentOfPrefab(doc, item.prefabId);
  }
}
