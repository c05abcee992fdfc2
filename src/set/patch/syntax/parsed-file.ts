// A file's syntax tree with its types still in it, so that every position is the author's.
import type { Comment, Node, Program } from '@babel/types';
import { childrenOf, mayHoldJsx, parseTyped, type Span, spanOf } from '../../../js/typed-syntax';
import type { SourceFile } from '../../evaluate/source-types';

export interface ParsedFile {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
}

/** A piece of source. */
export interface Site<Kind extends Node = Node> {
  readonly file: ParsedFile;
  readonly node: Kind;
}

const parsedFiles = new WeakMap<SourceFile, ParsedFile>();

/** Throws a `SyntaxError` that ends in the line and column. */
export function parseFile(file: SourceFile): ParsedFile {
  const known = parsedFiles.get(file);
  if (known) return known;
  const { program, comments } = parseTyped(file.text, mayHoldJsx(file.path), {
    sourceType: 'unambiguous',
    errorRecovery: true,
  });
  const parsed = { path: file.path, text: file.text, program, comments: comments ?? [] };
  parsedFiles.set(file, parsed);
  return parsed;
}

export const textOf = ({ file, node }: Site): string =>
  file.text.slice(node.start ?? 0, node.end ?? 0);

export const lineOf = ({ node }: Site): number => node.loc?.start.line ?? 1;

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const commentsIn = (file: ParsedFile, span: Span): Comment[] =>
  file.comments.filter((comment) => contains(span, spanOf(comment)));

/** The nodes that hold a span, from the program inwards. */
export function nodesAround(file: ParsedFile, span: Span): Node[] {
  const around: Node[] = [];
  let node: Node | undefined = file.program;
  while (node) {
    around.push(node);
    node = childrenOf(node).find((child) => contains(spanOf(child), span));
  }
  return around;
}

export const isFunction = ({ type }: Node): boolean =>
  /^(ArrowFunctionExpression|Function(Expression|Declaration)|(Object|Class)Method)$/.test(type);

/** The expression inside any parentheses and casts. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

/** The key of an object's property, unless it has to be computed. */
export function keyOf(node: Node | null): string | undefined {
  if (node?.type !== 'ObjectProperty' && node?.type !== 'ObjectMethod') return undefined;
  const { key } = node;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** The text, number or flag that a node spells out. */
export function literalValue(node: Node): string | number | boolean | undefined {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? '') : undefined;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral'
        ? -node.argument.value
        : undefined;
    default:
      return undefined;
  }
}
