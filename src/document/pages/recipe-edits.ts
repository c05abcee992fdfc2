// Direct changes to a recipe, for when it cannot be read back from the page on screen.
import { matchNodes } from '../../prefab/changes/match-nodes';
import { nodeIdsOf, treeOf } from '../../prefab/changes/tree';
import { asObject } from '../../prefab/common/json';
import { referencesIn, renameReferences } from '../../prefab/references';
import { dropIdOf, type DropResult, type PageDrop, type Recipe } from '../test-page';
import { droppedOf } from './dropped';

/** Renames a drop's nodes in the recipe to the ids that they have in the drop's next result. */
export function withNextNodeIds(
  recipe: Recipe,
  dropId: string,
  last: Pick<DropResult, 'prefab'>,
  next: Pick<DropResult, 'prefab'>,
): Recipe {
  const idsOf = (result: typeof last): string[] =>
    droppedOf(dropId, result).nodes.map(({ id }) => id);
  const nextIds = new Set(idsOf(next));
  const matched = nodeIdsOf(matchNodes(last.prefab, treeOf(next.prefab, [...nextIds])));
  const renames = new Map(
    idsOf(last).map((id, index) => {
      const match = matched[index] ?? '';
      // A removed node must not be confused with the node that now has its id.
      return [id, nextIds.has(match) ? match : nextIds.has(id) ? `${id}-gone` : id];
    }),
  );
  const siblings = new Map(
    droppedOf(dropId, last).nodes.flatMap(({ children }) =>
      children.map(({ id }, index) => [id, children[index - 1]?.id] as const),
    ),
  );
  /** A node placed after a removed node is placed after that node's previous sibling. */
  const anchorFor = (id: string | undefined): string | undefined =>
    id !== undefined && siblings.has(id) && !nextIds.has(renamed(id))
      ? anchorFor(siblings.get(id))
      : id && renamed(id);
  const renamed = (id: string): string => renames.get(id) ?? id;
  const refs = new Map(Array.from(renames, ([from, to]) => [`#${from}`, `#${to}`]));
  return {
    ...recipe,
    places: recipe.places?.map(({ node, in: parentId, after }) => ({
      node: renamed(node),
      in: parentId && renamed(parentId),
      after: anchorFor(after),
    })),
    removed: recipe.removed?.map(renamed),
    changes: recipe.changes?.map((each) => ({ ...each, node: renamed(each.node) })),
    interactions: recipe.interactions?.map((item) => asObject(renameReferences(item, refs))),
  };
}

export const withDrop = (recipe: Recipe, drop: PageDrop): Recipe => ({
  ...recipe,
  drops: recipe.drops?.map((each) => (each.id === drop.id ? drop : each)),
});

/** Removes a drop. Nodes that were placed inside it take its place. */
export function withoutDrop(recipe: Recipe, dropId: string): Recipe {
  const isOwn = (id = ''): boolean => id === dropId || dropIdOf(id) === dropId;
  const spot = recipe.places?.find(({ node }) => node === dropId);
  let after = spot?.after;
  return {
    ...recipe,
    drops: recipe.drops?.filter(({ id }) => id !== dropId),
    places: recipe.places
      ?.filter(({ node }) => !isOwn(node))
      .map((placement) => {
        if (!isOwn(placement.in)) return placement;
        const moved = { node: placement.node, in: spot?.in, after };
        after = placement.node;
        return moved;
      }),
    removed: recipe.removed?.filter((id) => !isOwn(id)),
    changes: recipe.changes?.filter(({ node }) => !isOwn(node)),
    interactions: recipe.interactions?.filter(
      (item) => !referencesIn(item).some(({ name }) => isOwn(name.slice(1))),
    ),
  };
}
