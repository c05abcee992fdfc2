// The differences between two versions of a prefab, each described in plain words and revertible.
import { getIn, type JsonObject } from '../common/json';
import { quote } from '../common/quoting';
import { nodeLabel } from '../fields';
import { describeChange } from './describe';
import { type FieldChange, fieldChanges, withChanges } from './field-changes';
import { flatten, type Placed, placesIn, ROOT, type Tree, updateNode } from './tree';
import { unmovedChildren, withStep } from './tree-changes';

export interface Change {
  readonly kind: 'added' | 'removed' | 'moved' | 'changed';
  /** The changed node, or `ROOT`. */
  readonly id: string;
  /** For a change to a node's fields: that node's name. */
  readonly subject?: string;
  readonly text: string;
  /** The later version without this change. Absent if another change must be reverted first. */
  readonly reverted?: () => Tree;
}

/** Like `fieldChanges`, but changes to the parts of one value, such as four sizes, become one change. */
export function wholeChanges(before: JsonObject, after: JsonObject): FieldChange[] {
  const changes = fieldChanges(before, after);
  const keyOf = ({ kind, path }: FieldChange): string | undefined =>
    kind === 'set' && path.at(-2) === 'value' && typeof path.at(-1) === 'number'
      ? JSON.stringify(path.slice(0, -1))
      : undefined;
  return changes.flatMap((change): FieldChange[] => {
    const parts = changes.filter(
      (other) => keyOf(other) !== undefined && keyOf(other) === keyOf(change),
    );
    if (parts.length === 0) return [change];
    const path = change.path.slice(0, -1);
    return parts[0] === change
      ? [{ kind: 'set', path, value: getIn(withChanges(before, parts), path) }]
      : [];
  });
}

const nameOf = ({ id, fields }: Tree): string =>
  id === ROOT ? 'the prefab' : quote(nodeLabel(fields));

class Lister {
  private readonly oldPlaces: ReadonlyMap<string, Placed>;
  private readonly newPlaces: ReadonlyMap<string, Placed>;

  constructor(
    before: Tree,
    private readonly after: Tree,
  ) {
    [this.oldPlaces, this.newPlaces] = [placesIn(before), placesIn(after)];
  }

  all(): Change[] {
    const isKept = (placed: Placed | undefined): boolean => this.isKept(placed?.node);
    return [
      ...[...this.newPlaces.values()].flatMap((placed) => {
        const old = this.oldPlaces.get(placed.node.id);
        if (old) return [...this.moved(old, placed), ...this.ofFields(old.node, placed.node)];
        return isKept(placed.parent) ? [this.added(placed)] : [];
      }),
      ...[...this.oldPlaces.values()]
        .filter((old) => !isKept(old) && isKept(old.parent))
        .map((old) => this.removed(old)),
    ];
  }

  private isKept(node: Tree | undefined): boolean {
    return node !== undefined && this.oldPlaces.has(node.id) && this.newPlaces.has(node.id);
  }

  /** The node itself if both versions have it, or else its nearest descendants that both have. */
  private keptIn(node: Tree): Tree[] {
    return this.isKept(node) ? [node] : node.children.flatMap((child) => this.keptIn(child));
  }

  private keptParentOf({ parent }: Placed): Placed | undefined {
    return !parent || this.isKept(parent.node) ? parent : this.keptParentOf(parent);
  }

  private ofFields(old: Tree, { id, fields }: Tree): Change[] {
    const changes = wholeChanges(old.fields, fields);
    return changes.map((change) => ({
      kind: 'changed',
      id,
      subject: id === ROOT ? undefined : nodeLabel(fields),
      text: describeChange(old.fields, change),
      reverted: () =>
        updateNode(this.after, id, (node) => ({
          ...node,
          fields: withChanges(
            old.fields,
            changes.filter((other) => other !== change),
          ),
        })),
    }));
  }

  private added({ node, parent, index }: Placed): Change {
    const [inner, parentNode] = [this.keptIn(node), parent?.node ?? node];
    const where =
      inner.length > 0 ? `around ${inner.map(nameOf).join(', ')}` : `to ${nameOf(parentNode)}`;
    return {
      kind: 'added',
      id: node.id,
      text: `Added ${nameOf(node)} ${where}`,
      reverted: () =>
        updateNode(this.after, parentNode.id, (each) => ({
          ...each,
          children: each.children.toSpliced(index, 1, ...inner),
        })),
    };
  }

  /** Inserts a node after the last sibling that came before it in the earlier version. */
  private restored(tree: Tree, old: Placed, node: Tree): Tree {
    const parent = this.keptParentOf(old);
    const parentId = parent?.node.id ?? ROOT;
    const inOrder = flatten(parent?.node ?? old.node).map(({ id }) => id);
    const earlier = new Set(inOrder.slice(0, inOrder.indexOf(old.node.id)));
    const to =
      (placesIn(tree).get(parentId)?.node.children ?? []).findLastIndex((child) =>
        this.keptIn(child).some(({ id }) => earlier.has(id)),
      ) + 1;
    return withStep(tree, { kind: 'move', node, parentId, to });
  }

  private removed(old: Placed): Change {
    const parentId = old.parent?.node.id ?? ROOT;
    // Children that moved up to replace the removed node go back into it on revert.
    const movedUp = this.keptIn(old.node).flatMap(({ id }) =>
      this.newPlaces.get(id)?.parent?.node.id === parentId ? [id] : [],
    );
    const rebuilt = (node: Tree): Tree[] => {
      if (!this.isKept(node)) return [{ ...node, children: node.children.flatMap(rebuilt) }];
      return movedUp.includes(node.id) ? [this.newPlaces.get(node.id)?.node ?? node] : [];
    };
    return {
      kind: 'removed',
      id: parentId,
      text: `Removed ${nameOf(old.node)} from ${movedUp.length > 0 ? 'around its children' : nameOf(old.parent?.node ?? old.node)}`,
      reverted: () => {
        const rest = updateNode(this.after, parentId, (each) => ({
          ...each,
          children: each.children.filter(({ id }) => !movedUp.includes(id)),
        }));
        return this.restored(rest, old, rebuilt(old.node)[0] ?? old.node);
      },
    };
  }

  /** Wrapping or unwrapping a node does not count as a move. */
  private moved(old: Placed, placed: Placed): Change[] {
    const [from, to] = [this.keptParentOf(old)?.node, this.keptParentOf(placed)?.node];
    if (!from || !to) return [];
    const level = (parent: Tree): Tree => ({
      ...parent,
      children: parent.children.flatMap((child) => this.keptIn(child)),
    });
    const { node } = placed;
    if (from.id === to.id && unmovedChildren(level(from), level(to)).has(node.id)) return [];
    const isInTheWay = placesIn(node).has(from.id);
    return [
      {
        kind: 'moved',
        id: node.id,
        text:
          from.id === to.id
            ? `Moved ${nameOf(node)} within ${nameOf(to)}`
            : `Moved ${nameOf(node)} from ${nameOf(from)} to ${nameOf(to)}`,
        reverted: isInTheWay
          ? undefined
          : () => this.restored(withStep(this.after, { kind: 'remove', node }), old, node),
      },
    ];
  }
}

/** The same node must have the same id in both trees. */
export const listChanges = (before: Tree, after: Tree): Change[] => new Lister(before, after).all();
