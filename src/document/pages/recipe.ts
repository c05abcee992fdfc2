// Reads a recipe from the page on screen: everything in which the page differs from its drops' results.
import { unmovedIndexes } from '../../prefab/changes/unmoved-indexes';
import { asObject, type JsonObject } from '../../prefab/common/json';
import { objectsIn, refIdOf, type WiringList } from '../../prefab/fields';
import { renameReferences } from '../../prefab/references';
import type { DocReader } from '../doc';
import type { Id } from '../records';
import { dropIdOf, type PageDrop, type Placement, type Recipe } from '../test-page';
import { descendantsOf } from '../tree';
import { type Dropped, droppedOf, PAGE_WIRING, type Results } from './dropped';
import { changesOfNode } from './node-changes';

const listIfAny = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined;

function placesOn(doc: DocReader, pageId: Id, dropped: ReadonlyMap<string, Dropped>): Placement[] {
  const originals = new Map(
    [...dropped.values()].flatMap(({ nodes }) => nodes.map((node) => [node.id, node] as const)),
  );
  const rootIndexOf = (id: Id): number =>
    dropped.get(dropIdOf(id))?.roots.findIndex((root) => root.id === id) ?? -1;
  const placedDrops = new Set<string>();
  return [doc.prefab(pageId), ...descendantsOf(doc, pageId)].flatMap(
    ({ id: parentId, children }) => {
      const before = originals.get(parentId)?.children.map(({ id }) => id) ?? [];
      const stay = unmovedIndexes(children.map((id) => before.indexOf(id)));
      const found: Placement[] = [];
      /** The sibling before: its id or, at the end of a drop's outermost nodes, the drop's. */
      let after: string | undefined;
      children.forEach((id, index) => {
        const dropId = dropIdOf(id);
        const isRoot = rootIndexOf(id) >= 0;
        if (isRoot && after === dropId && rootIndexOf(id) > rootIndexOf(children[index - 1] ?? ''))
          return;
        const node = isRoot && !placedDrops.has(dropId) ? dropId : id;
        if (isRoot) placedDrops.add(dropId);
        if (!stay.has(before.indexOf(id)))
          found.push({ node, in: parentId === pageId ? undefined : parentId, after });
        after = node;
      });
      return found;
    },
  );
}

/** The items of the first list that the second lacks. */
function lacking(items: readonly JsonObject[], others: readonly JsonObject[]): JsonObject[] {
  const same = new Set(others);
  const candidates = items.filter((item) => !same.has(item));
  const texts = new Set(candidates.length > 0 ? others.map((item) => JSON.stringify(item)) : []);
  return candidates.filter((item) => !texts.has(JSON.stringify(item)));
}

/** `drops` may include drops that were removed from the page, and that Undo can bring back. */
export function recipeOf(
  doc: DocReader,
  pageId: Id,
  drops: readonly PageDrop[],
  results: Results,
): Recipe {
  const nodes = descendantsOf(doc, pageId);
  const onPage = new Set(nodes.map(({ id }) => dropIdOf(id)));
  const all = new Map(Array.from(results, ([id, result]) => [id, droppedOf(id, result)]));
  const present = drops.filter(({ id }) => onPage.has(id) || all.get(id)?.nodes.length === 0);
  const dropped = new Map([...all].filter(([id]) => present.some((drop) => drop.id === id)));
  const originals = [...dropped.values()].flatMap((each) => each.nodes);

  const byNodeId = new Map(
    nodes
      .filter(({ id, fields }) => dropIdOf(id) !== '' && refIdOf(fields) !== '')
      .reverse()
      .map(({ id, fields }) => [refIdOf(fields), `#${id}`]),
  );
  const wiringOf = (sources: ReadonlyMap<string, Dropped>, list: WiringList): JsonObject[] =>
    [...sources.values()].flatMap(({ fields }) => objectsIn(fields[list]));
  const current = (list: WiringList): JsonObject[] => objectsIn(doc.prefab(pageId).fields[list]);
  const ownOf = (list: WiringList): readonly JsonObject[] | undefined =>
    listIfAny(
      lacking(current(list), wiringOf(all, list)).map((item) =>
        asObject(renameReferences(item, byNodeId)),
      ),
    );

  return {
    drops: listIfAny(present),
    added: listIfAny(
      nodes.filter(({ id }) => dropIdOf(id) === '').map(({ id, fields }) => ({ id, fields })),
    ),
    places: listIfAny(placesOn(doc, pageId, dropped)),
    removed: listIfAny(
      [...dropped.values()]
        .flatMap(({ roots, nodes: own }) => [
          ...roots,
          ...own.filter(({ id }) => doc.find(id)).flatMap(({ children }) => children),
        ])
        .map(({ id }) => id)
        .filter((id) => !doc.find(id)),
    ),
    changes: listIfAny(
      originals.flatMap(
        ({ id, fields }) => (doc.find(id) && changesOfNode(id, fields, doc.node(id).fields)) ?? [],
      ),
    ),
    interactions: ownOf('interactions'),
    variables: ownOf('variables'),
    actions: ownOf('actions'),
    unwired: listIfAny(
      PAGE_WIRING.flatMap((list) => lacking(wiringOf(dropped, list), current(list))),
    ),
  };
}
