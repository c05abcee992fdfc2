// A pop-up's code can reach nodes and options by index, so an edit that shifts them can break it.
import { quote } from '../common/quoting';
import { nodeLabel, optionKeysOf, type PrefabEntry } from '../fields';
import { matchNodes } from './match-nodes';
import { popupCodeOf } from './same-popup';
import { placesIn, type Tree, treeOf } from './tree';

/** The literal indexes that code uses on lists of this name, as in `structure[0]`. */
function positionsIn(code: string, list: string): number[] {
  return Array.from(
    code.matchAll(new RegExp(`\\b${list}\\s*(?:\\?\\.)?\\[\\s*(\\d+)\\s*\\]`, 'g')),
    ([, place]) => Number(place),
  );
}

/** Warns only if the pop-up is unchanged: an author who also edited it has presumably updated the indexes. */
export function positionWarnings(
  earlier: PrefabEntry,
  later: PrefabEntry,
  nodeIds?: readonly string[],
  earlierIds?: readonly string[],
): string[] {
  const code = popupCodeOf(later);
  if (code !== popupCodeOf(earlier) || !/\b(structure|descendants|options)\s*(\?\.)?\[/.test(code))
    return [];
  const after = treeOf(later.prefab, nodeIds);
  const found: string[] = [];
  const compare = (list: string, owner: string, [olds, items]: string[][]): void => {
    const place = positionsIn(code, list).find(
      (each) => olds?.[each] !== undefined && olds[each] !== items?.[each],
    );
    if (place !== undefined)
      found.push(
        `The pop-up’s code uses ${list}[${place}], and ${owner} now has another ${list === 'options' ? 'option' : 'node'} there. Try it in a test drop.`,
      );
  };
  for (const { node: old, parent } of placesIn(
    matchNodes(earlier.prefab, after, earlierIds),
  ).values()) {
    const node = placesIn(after).get(old.id)?.node;
    if (!node) continue;
    const both = (namesIn: (tree: Tree) => string[]): string[][] => [old, node].map(namesIn);
    const owner = parent ? quote(nodeLabel(node.fields)) : 'the prefab';
    compare(
      parent ? 'descendants' : 'structure',
      owner,
      both(({ children }) => children.map(({ id }) => id)),
    );
    compare(
      'options',
      owner,
      both(({ fields }) => optionKeysOf(fields)),
    );
  }
  return found;
}
