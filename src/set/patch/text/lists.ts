// Adds, removes and moves items in the comma-separated lists of source.
import type { Node, ObjectExpression } from '@babel/types';
import { keyCode } from '../../write/literals';
import { type Span, spanOf } from '../../../js/typed-syntax';
import { commentsIn, keyOf, type ParsedFile, type Site, textOf } from '../syntax/parsed-file';
import { itemsIn, type ListSite, type Slot } from '../trace/provenance';
import {
  type Code,
  type Edit,
  indentAt,
  insertAt,
  lineEnd,
  lineStart,
  type Piece,
  property,
  reindent,
  replace,
  replaceSpan,
  startsLine,
} from './edit';
import { indentUnitOf } from './style';
import { lengthOf } from './symbols';

/** Anything with items between two brackets. `inside` is the span between those. */
export interface List {
  readonly file: ParsedFile;
  readonly items: readonly Node[];
  readonly inside: Span;
}

/** An item with the comments that belong to it: those right above it, and beside it. */
export interface Item {
  readonly code: Code;
  readonly above?: readonly string[];
  readonly beside?: string;
}

export function listOf(site: ListSite): List {
  const { file, node } = site;
  const { start, end } = spanOf(node);
  const opening =
    node.type === 'CallExpression'
      ? file.text.indexOf('(', spanOf(node.typeParameters ?? node.callee).end)
      : start;
  const items = itemsIn(site).filter((item) => item !== null);
  return { file, items, inside: { start: opening + 1, end: end - 1 } };
}

interface Extent extends Span {
  readonly own: Span;
  readonly hasComma: boolean;
  readonly hasOwnLines: boolean;
  readonly above: readonly string[];
  readonly beside?: string;
}

/** An item's text with its comments and its comma. */
function extentOf({ file, items, inside }: List, index: number): Extent {
  const { text } = file;
  const own = spanOf(items[index] ?? file.program);
  const [previous, next] = [items[index - 1], items[index + 1]];
  const above: string[] = [];
  let { start } = own;
  const gap = { start: previous ? spanOf(previous).end : inside.start, end: own.start };
  for (const comment of commentsIn(file, gap).map(spanOf).reverse()) {
    const between = text.slice(comment.end, start);
    const isOnItsLine = /^[ \t]*$/.test(between);
    if (!isOnItsLine && !(/^[ \t]*\n[ \t]*$/.test(between) && startsLine(text, comment.start)))
      break;
    above.unshift(text.slice(comment.start, comment.end));
    start = comment.start;
  }
  const rest = text.slice(own.end, next ? spanOf(next).start : inside.end);
  const [tail = '', early = '', comma, late = ''] =
    /^((?:[ \t]*\/\*.*?\*\/)*)(\s*,)?((?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=\n))?/.exec(rest) ??
    [];
  const end = own.end + tail.length;
  return {
    start,
    end,
    own,
    above,
    beside: (early + late).trim() || undefined,
    hasComma: comma !== undefined,
    hasOwnLines: startsLine(text, start) && text.slice(end, lineEnd(text, end)).trim() === '',
  };
}

const commentsAbove = ({ above = [], code }: Item, indent: string): string[] =>
  above.map((comment) => `${indent}${reindent(comment, code.originalIndent ?? '', indent)}\n`);

const onOwnLines = (items: readonly Item[], indent: string, endsInComma: boolean): Piece[] =>
  items.flatMap((item, index) => [
    ...commentsAbove(item, indent),
    indent,
    item.code,
    endsInComma || index < items.length - 1 ? ',' : '',
    item.beside ? ` ${item.beside}\n` : '\n',
  ]);

function inLine(items: readonly Item[], indent: string): Piece[] {
  return items.flatMap((item, index) => {
    const comments = [...(item.above ?? []), ...(item.beside ? [item.beside] : [])];
    const above =
      comments.length > 0
        ? ['\n', ...commentsAbove({ ...item, above: comments }, indent), indent]
        : [];
    return [index > 0 ? ', ' : '', ...above, item.code];
  });
}

/** Longer code gets lines of its own in a list that was empty. */
const LONGEST_INLINE = 40;

/** Inserts before the item at `index`, or at the end. */
export function insertItems(list: List, index: number, items: readonly Item[]): Edit[] {
  const { file, inside } = list;
  const { text } = file;
  const outer = indentAt(text, inside.start);
  if (list.items.length === 0) {
    const content = text.slice(inside.start, inside.end).trimEnd();
    const span = { file, start: inside.start + content.length, end: inside.end };
    const isShort = items.every(
      ({ code: { code }, above, beside }) =>
        !above?.length && !beside && !code.includes('\n') && lengthOf(code) <= LONGEST_INLINE,
    );
    const space = text[inside.end] === '}' ? ' ' : '';
    return isShort && content === ''
      ? [{ ...span, pieces: [space, ...inLine(items, outer), space] }]
      : [
          {
            ...span,
            pieces: ['\n', ...onOwnLines(items, outer + indentUnitOf(text), true), outer],
          },
        ];
  }
  const neighbour = extentOf(list, Math.max(index - 1, 0));
  const indent = indentAt(text, neighbour.start);
  if (index === 0)
    return neighbour.hasOwnLines
      ? [insertAt(file, lineStart(text, neighbour.start), ...onOwnLines(items, indent, true))]
      : [insertAt(file, neighbour.start, ...inLine(items, indent), ', ')];
  if (!neighbour.hasOwnLines)
    return [insertAt(file, neighbour.own.end, ', ', ...inLine(items, indent))];
  const lines = onOwnLines(items, indent, neighbour.hasComma);
  return [
    ...(neighbour.hasComma ? [] : [insertAt(file, neighbour.own.end, ',')]),
    insertAt(file, lineEnd(text, neighbour.end) + 1, ...lines),
  ];
}

/** Removes an item and the comments that belong to it. */
export function removeItem(list: List, index: number): Edit[] {
  const { file, items, inside } = list;
  const { text } = file;
  const extent = extentOf(list, index);
  const removing = (start: number, end: number): Edit[] => [{ file, start, end, pieces: [] }];
  const isAllThereIs =
    (text.slice(inside.start, extent.start) + text.slice(extent.end, inside.end)).trim() === '';
  if (isAllThereIs) return removing(inside.start, inside.end);
  if (extent.hasOwnLines) {
    const [start, end] = [lineStart(text, extent.start), lineEnd(text, extent.end) + 1];
    // Also remove a blank line that would be left at an end of the list, or next to another blank line.
    const hasGapBelow = text[end] === '\n';
    const hasGapAbove = text[start - 2] === '\n';
    if (hasGapBelow && (hasGapAbove || index === 0)) return removing(start, end + 1);
    return removing(hasGapAbove && index === items.length - 1 ? start - 1 : start, end);
  }
  const previous = index === items.length - 1 && index > 0 ? extentOf(list, index - 1) : undefined;
  if (previous && !previous.beside) return removing(previous.own.end, extent.end);
  return removing(extent.start, extent.end + (text[extent.end] === ' ' ? 1 : 0));
}

/** An item as its author wrote it, to be put elsewhere. */
export function itemAt({ list, index }: Slot): Item {
  const { file } = list;
  const { own, above, beside } = extentOf(listOf(list), index);
  const kind = list.node.type === 'ObjectExpression' ? 'property' : 'expression';
  const code = file.text.slice(own.start, own.end);
  return { code: { code, kind, originalIndent: indentAt(file.text, own.start) }, above, beside };
}

export const insertIn = ({ list, index }: Slot, ...items: Item[]): Edit[] =>
  insertItems(listOf(list), index, items);

export const removeFrom = ({ list, index }: Slot): Edit[] => removeItem(listOf(list), index);

export const endOf = (list: ListSite): Slot => ({ list, index: itemsIn(list).length });

export const slotFor = (list: Site<ObjectExpression>, key: string): Slot | undefined => {
  const index = list.node.properties.findLastIndex((item) => keyOf(item) === key);
  return index < 0 ? undefined : { list, index };
};

/** Gives a slot another value. */
export function replaceValue({ list, index }: Slot, code: string): Edit[] {
  const { file } = list;
  const item = itemsIn(list)[index];
  if (!item) return [];
  if (item.type !== 'ObjectProperty') return replace({ file, node: item }, code);
  return item.shorthand
    ? replaceSpan(file, spanOf(item), property(`${textOf({ file, node: item })}: ${code}`))
    : replace({ file, node: item.value }, code);
}

/** Sets properties so that they win: one that stands before a spread would lose to it. */
export function setProperties(
  list: Site<ObjectExpression>,
  entries: readonly (readonly [key: string, code: string])[],
): Edit[] {
  const lastSpread = list.node.properties.findLastIndex(({ type }) => type === 'SpreadElement');
  const edits: Edit[] = [];
  const added: Item[] = [];
  for (const [key, code] of entries) {
    const slot = slotFor(list, key);
    if (slot && slot.index > lastSpread) edits.push(...replaceValue(slot, code));
    else {
      if (slot) edits.push(...removeFrom(slot));
      const own = key === code ? key : `${keyCode(key)}: ${code}`;
      added.push({ ...(slot && itemAt(slot)), code: property(own) });
    }
  }
  return added.length > 0 ? [...edits, ...insertIn(endOf(list), ...added)] : edits;
}

/** Puts any number of items in the place of one, below its comments. */
export function replaceItem(slot: Slot, items: readonly Item[]): Edit[] {
  if (items.length === 0) return removeFrom(slot);
  const { file } = slot.list;
  const { own, hasOwnLines } = extentOf(listOf(slot.list), slot.index);
  const gap = hasOwnLines ? `,\n${indentAt(file.text, own.start)}` : ', ';
  return replaceSpan(file, own, ...items.flatMap(({ code }) => [gap, code]).slice(1));
}
