// Matches the nodes of an edited prefab with those of its earlier version.
import type { Json } from '../common/json';
import { nodeTypeName, optionsOf, refIdOf } from '../fields';
import { canonicalText } from './sameness';
import { flatten, nodeIdsOf, type Tree, treeOf } from './tree';

type Identity = (node: Tree) => string;

/** The share of two lists' items that both have. */
function overlap(a: readonly string[], b: readonly string[]): number {
  const [first, second] = [new Set(a), new Set(b)];
  const common = [...first].filter((item) => second.has(item)).length;
  return common / Math.max(first.size, second.size, 1);
}

/** Away from its old parent, a node must be this alike to count as moved and edited. */
const MIN_LIKENESS_WHEN_MOVED = 0.85;

class Matcher {
  /** From the earlier node to the later. */
  readonly pairs = new Map<Tree, Tree>();
  private readonly taken = new Set<Tree>();
  private readonly numbers = new Map<string, number>();
  private readonly wholes = new Map<Tree, string>();

  /** Replaces a long text with a short number that stands for it. */
  private short(text: string): string {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return String(this.numbers.get(text));
  }

  readonly own: Identity = ({ fields }) => this.short(canonicalText(fields));

  readonly whole: Identity = (node) => {
    const name =
      this.wholes.get(node) ??
      this.short([this.own(node), ...node.children.map(this.whole)].join());
    this.wholes.set(node, name);
    return name;
  };

  isFree(node: Tree): boolean {
    return !this.pairs.has(node) && !this.taken.has(node);
  }

  pair(old: Tree, node: Tree): void {
    this.pairs.set(old, node);
    this.taken.add(node);
  }

  /** Pairs nodes with the same identity. With `mustBeUnique`, only if no other node on either side has it. */
  pairBy(
    before: readonly Tree[],
    after: readonly Tree[],
    identify: Identity,
    mustBeUnique = false,
  ): void {
    const groups = new Map<string, [Tree[], Tree[]]>();
    for (const side of [0, 1] as const) {
      for (const node of [before, after][side]?.filter((each) => this.isFree(each)) ?? []) {
        const group = groups.get(identify(node)) ?? [[], []];
        group[side].push(node);
        groups.set(identify(node), group);
      }
    }
    groups.delete('');
    for (const [olds, nodes] of groups.values()) {
      if (mustBeUnique && (olds.length > 1 || nodes.length > 1)) continue;
      olds.forEach((old, index) => nodes[index] && this.pair(old, nodes[index]));
    }
  }

  private likeness(old: Tree, node: Tree): number {
    if (nodeTypeName(old.fields) !== nodeTypeName(node.fields)) return -1;
    const parts = ({ fields }: Tree): string[] =>
      [fields.label ?? null, ...optionsOf(fields)].map((part: Json) => canonicalText(part));
    const below = (tree: Tree): string[] => flatten(tree).slice(1).map(this.own);
    return overlap(parts(old), parts(node)) + 2 * overlap(below(old), below(node));
  }

  pairAlike(before: readonly Tree[], after: readonly Tree[], least: number): void {
    const free = (nodes: readonly Tree[]): Tree[] => nodes.filter((node) => this.isFree(node));
    const ranked = free(before)
      .flatMap((old) => free(after).map((node) => ({ old, node, score: this.likeness(old, node) })))
      .filter(({ score }) => score >= least)
      .sort((a, b) => b.score - a.score);
    for (const { old, node } of ranked)
      if (this.isFree(old) && this.isFree(node)) this.pair(old, node);
  }

  /** Pairs the children of each pair, recursively. */
  descend(pairLists: (before: readonly Tree[], after: readonly Tree[]) => void): void {
    for (const [old, node] of this.pairs) pairLists(old.children, node.children);
  }

  /** Pairs equal siblings, first those at the same distance from the start or the end of the list. */
  readonly pairEqualSiblings = (before: readonly Tree[], after: readonly Tree[]): void => {
    const pairAt = (old: Tree | undefined, node: Tree | undefined): void => {
      if (old && node && this.isFree(old) && this.isFree(node))
        if (this.whole(old) === this.whole(node)) this.pair(old, node);
    };
    before.forEach((old, index) => pairAt(old, after[index]));
    before.forEach((old, index) => pairAt(old, after[index + after.length - before.length]));
    this.pairBy(before, after, this.whole);
  };
}

function pairByGuessing(matcher: Matcher, olds: readonly Tree[], nodes: readonly Tree[]): void {
  const pairSiblings = (before: readonly Tree[], after: readonly Tree[]): void => {
    matcher.pairEqualSiblings(before, after);
    matcher.pairAlike(before, after, 0);
  };
  matcher.pairBy(olds, nodes, ({ fields }) => refIdOf(fields), true);
  matcher.pairBy(olds, nodes, matcher.whole, true);
  matcher.descend(pairSiblings);
  matcher.pairAlike(olds, nodes, MIN_LIKENESS_WHEN_MOVED);
  matcher.descend(pairSiblings);
}

/**
 * The earlier version as a tree, in which nodes that still exist have their ids from `later`. Nodes match by
 * `knownIds`, their earlier ids, or else by likeness. Ids made for the others start with `removedPrefix`.
 */
export function matchNodes(
  earlier: Json,
  later: Tree,
  knownIds?: readonly string[],
  removedPrefix = 'gone',
): Tree {
  const tree = treeOf(earlier);
  const [olds, nodes] = [flatten(tree).slice(1), flatten(later).slice(1)];
  const ids = knownIds?.length === olds.length ? knownIds : undefined;
  const matcher = new Matcher();
  matcher.pair(tree, later);
  if (ids) {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    olds.forEach((old, index) => {
      const node = byId.get(ids[index] ?? '');
      if (node) matcher.pair(old, node);
    });
  }
  const hasUnpaired = (): boolean =>
    [olds, nodes].every((side) => side.some((node) => matcher.isFree(node)));
  if (!ids || matcher.pairs.size === 1) pairByGuessing(matcher, olds, nodes);
  // Nodes that were cut and pasted have new ids, so match them by content.
  else if (hasUnpaired()) matcher.pairBy(olds, nodes, matcher.whole);
  const present = new Set(nodeIdsOf(later));
  const goneId = (index: number): string =>
    ids?.[index] === undefined || present.has(ids[index])
      ? `${removedPrefix} ${index}`
      : ids[index];
  return treeOf(
    earlier,
    olds.map((old, index) => matcher.pairs.get(old)?.id ?? goneId(index)),
  );
}
