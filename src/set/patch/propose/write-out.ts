// The last resort within a file: rewrite a node, or the list that holds it. Unchanged descendants keep their
// text.
import { jsonOf, placesIn, sameTree, type Tree } from '../../../prefab/changes/tree';
import { listCode } from '../../write/literals';
import { functionsAround, usesNoLocalVariables } from '../syntax/names';
import { spanOf } from '../../../js/typed-syntax';
import { nodesAround, type ParsedFile, type Site, textOf } from '../syntax/parsed-file';
import { type Edit, expression, indentAt, replace, replaceSpan, startsLine } from '../text/edit';
import { itemAt, replaceItem, replaceValue } from '../text/lists';
import { valueIn } from '../trace/provenance';
import { conditionFor } from './loops';
import { Subject } from './subject';

/** The text that makes a node, if it would make the same anywhere in this file. */
export function portableText(subject: Subject, file: ParsedFile): string | undefined {
  const site = valueIn(subject.slots.at(-1));
  return site?.file === file && usesNoLocalVariables(site) ? textOf(site) : undefined;
}

/** The tree that the source gives, and what it is to give. */
export interface Rewrite {
  readonly current: Tree;
  readonly wanted: Tree;
  /** By node id: the comments that the node had at its old place. */
  readonly comments?: ReadonlyMap<string, readonly string[]>;
}

class Rewriter {
  constructor(
    private readonly anyNode: Subject,
    private readonly rewrite: Rewrite,
    private readonly file: ParsedFile,
  ) {}

  code(node: Tree): string {
    const { context } = this.anyNode;
    const placed = placesIn(this.rewrite.current).get(node.id);
    const old = placed && sameTree(placed.node, node) ? new Subject(context, placed) : undefined;
    const [slot, text] = [old?.slots.at(-1), old && portableText(old, this.file)];
    return slot && text !== undefined
      ? [...(itemAt(slot).above ?? []), text].join('\n')
      : [...(this.rewrite.comments?.get(node.id) ?? []), this.printFromScratch(node)].join('\n');
  }

  printFromScratch(node: Tree): string {
    return this.anyNode.context.printer
      .spelling(jsonOf(node))
      .code(node.children.map((child) => this.code(child)));
  }
}

/** Replaces only what stands before the children in a node's call. */
function* headEdits(subject: Subject, wanted: Tree): Generator<Edit[]> {
  const [slot] = subject.childrenSlots;
  const children = valueIn(slot);
  const { head } = subject.context.printer.spelling(jsonOf(wanted));
  const hasSameChildren = wanted.children === subject.placed.node.children;
  if (!head || !children || !hasSameChildren || slot?.list !== subject.calls[0]?.site || !slot)
    return;
  const { file, node } = slot.list;
  const { start: end } = spanOf(children.node);
  const gap = startsLine(file.text, end) ? `\n${indentAt(file.text, end)}` : '';
  const given = head.given.flatMap((code) => [expression(code), `,${gap || ' '}`]);
  yield replaceSpan(
    file,
    { start: spanOf(node).start, end },
    expression(head.callee),
    `(${gap}`,
    ...given,
  );
}

/** Nested conditionals are harder to read than the list written out. */
const isInConditional = ({ file, node }: Site): boolean =>
  nodesAround(file, spanOf(node)).some(({ type }) => type === 'ConditionalExpression');

function* nodeEdits(subject: Subject, rewrite: Rewrite, wanted: Tree): Generator<Edit[]> {
  yield* headEdits(subject, wanted);
  const own = subject.calls[0]?.site ?? subject.trace.literalOf(subject.traced)?.site;
  const inList = valueIn(subject.slots.at(-1));
  const condition = subject.calls[0] && conditionFor(subject.calls[0]);
  if (own && condition && !isInConditional(own)) {
    const code = new Rewriter(subject, rewrite, own.file).printFromScratch(wanted);
    yield replace(own, `${condition} ? ${code} : ${textOf(own)}`);
  }
  // A constant is rewritten where it is made, and a function's result where it is used.
  const sites: (Site | undefined)[] = [
    own && functionsAround(own).length === 0 ? own : undefined,
    inList,
  ];
  for (const site of sites)
    if (site)
      yield replace(site, new Rewriter(subject, rewrite, site.file).printFromScratch(wanted));
}

function* listEdits(parent: Subject, rewrite: Rewrite, wanted: Tree): Generator<Edit[]> {
  const { children } = parent.placed.node;
  const codesIn = (file: ParsedFile, nodes: readonly Tree[]): string[] =>
    nodes.map((node) => new Rewriter(parent, rewrite, file).code(node));
  // Replace a spread whose items change with those items, and keep its neighbours.
  const tops = children.map((_, index) => parent.child(index)?.slots[0]);
  for (const [first, slot] of tops.entries()) {
    const last = tops.findLastIndex((other) => other?.index === slot?.index);
    if (!slot || valueIn(slot) || tops[first - 1]?.index === slot.index) continue;
    const following = children.length - last - 1;
    const isKept = (old: Tree, node: Tree | undefined): boolean =>
      node !== undefined && sameTree(old, node);
    const keepsRest =
      children.slice(0, first).every((old, index) => isKept(old, wanted.children[index])) &&
      children
        .slice(last + 1)
        .every((old, index) => isKept(old, wanted.children.at(index - following)));
    const items = wanted.children.slice(first, wanted.children.length - following);
    if (keepsRest)
      yield replaceItem(
        slot,
        codesIn(slot.list.file, items).map((code) => ({ code: expression(code) })),
      );
  }
  for (const slot of parent.childrenSlots.slice(0, 1))
    if (valueIn(slot)) yield replaceValue(slot, listCode(codesIn(slot.list.file, wanted.children)));
}

/** Candidate rewrites, starting at a node or only at its children, and widening to each ancestor. */
export function* writtenOut(
  start: Subject,
  from: 'node' | 'children',
  rewrite: Rewrite,
): Generator<Edit[]> {
  for (let subject: Subject | undefined = start; subject; subject = subject.parent) {
    const node = placesIn(rewrite.wanted).get(subject.placed.node.id)?.node;
    if (!node) return;
    if (subject !== start || from === 'children') yield* listEdits(subject, rewrite, node);
    if (subject.parent) yield* nodeEdits(subject, rewrite, node);
  }
}
