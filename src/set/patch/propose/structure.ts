// Nodes added, moved and removed, in the lists that hold them.
import { jsonOf, placesIn, sameTree, type Tree } from '../../../prefab/changes/tree';
import { functionsAround, usesNoLocalVariables } from '../syntax/names';
import { type ParsedFile, textOf } from '../syntax/parsed-file';
import { type Edit, expression, indentAt } from '../text/edit';
import { endOf, insertIn, type Item, itemAt, removeFrom, replaceValue } from '../text/lists';
import { valueIn } from '../trace/provenance';
import { isName } from './at-origin';
import { placesFor } from './items';
import { Subject } from './subject';
import { portableText } from './write-out';

/** Candidate insertions of a child. `itemFor` returns the item to insert in a given file, if there is one. */
function* insertions(
  parent: Subject,
  to: number,
  itemFor: (file: ParsedFile) => Item | undefined,
): Generator<Edit[]> {
  const { children } = parent.placed.node;
  for (const place of placesFor(parent.trace, parent.tracedChildren, [...children.keys()], to)) {
    const item = itemFor(place.list.file);
    if (item) yield insertIn(place, item);
  }
  const listed = (item: Item, ...others: string[]): string =>
    `[${[...others.slice(0, to), [...(item.above ?? []), ...(item.beside ? [item.beside] : []), item.code.code].join('\n'), ...others.slice(to)].join(', ')}]`;
  const [call] = parent.calls;
  const [slot] = parent.childrenSlots;
  const list = valueIn(slot);
  if (call && children.length === 0 && slot?.list !== call.site) {
    const item = itemFor(call.site.file);
    const config = call.site.node.arguments.length === 0 ? [{ code: expression('{}') }] : [];
    if (item) yield insertIn(endOf(call.site), ...config, { code: expression(listed(item)) });
  }
  // A shared list can be extended at either end with a spread, so that it stays shared.
  if (
    slot &&
    list &&
    (isName(list) || list.node.type === 'CallExpression') &&
    usesNoLocalVariables(list) &&
    [0, children.length].includes(to)
  ) {
    const item = itemFor(list.file);
    if (item) yield replaceValue(slot, listed(item, `...${textOf(list)}`));
  }
}

/** `comments` are those that the node had at its old place. */
export function* insertEdits(
  parent: Subject,
  to: number,
  node: Tree,
  current: Tree,
  comments: readonly string[],
): Generator<Edit[]> {
  const { context } = parent;
  // A copy of an existing node reuses that node's text.
  const twins = [...placesIn(current).values()].filter(
    (placed) => placed.parent && sameTree(placed.node, node),
  );
  const twin = twins
    .map((placed) => new Subject(context, placed))
    .find(({ slots }) => valueIn(slots.at(-1))?.node.type !== 'Identifier');
  yield* insertions(parent, to, (file) => {
    const [code, start] = [
      twin && portableText(twin, file),
      valueIn(twin?.slots.at(-1))?.node.start,
    ];
    return code === undefined
      ? undefined
      : {
          code: { code, kind: 'expression', originalIndent: indentAt(file.text, start ?? 0) },
          above: comments,
        };
  });
  yield* insertions(parent, to, () => ({
    code: expression(context.printer.code(jsonOf(node))),
    above: comments,
  }));
}

export function* removeEdits({ slots }: Subject): Generator<Edit[]> {
  // A spread that gives only this node can be removed as a whole.
  for (const slot of slots.toReversed()) yield removeFrom(slot);
}

/** The node's own text moves, with its comments. */
export function* moveEdits(node: Subject, parent: Subject, to: number): Generator<Edit[]> {
  const slot = node.slots.at(-1);
  const site = valueIn(slot);
  if (!slot || !site) return;
  const [scope] = functionsAround(site).slice(-1);
  for (const edits of insertions(parent, to, (file) =>
    file === site.file ? itemAt(slot) : undefined,
  )) {
    const staysInScope = edits.every(
      ({ start }) => start > (scope?.start ?? 0) && start < (scope?.end ?? 0),
    );
    if (staysInScope || usesNoLocalVariables(site)) yield [...removeFrom(slot), ...edits];
  }
}
