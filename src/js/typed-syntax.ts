// Babel parses all that may be TypeScript. `syntax.ts` parses plain JavaScript, which Acorn does faster.
import { parse, type ParseResult, type ParserOptions } from '@babel/parser';
import type { Comment, Node } from '@babel/types';

/** In a .ts file, `<T>value` is a cast and not JSX. */
export const mayHoldJsx = (path: string): boolean => !/\.ts$/i.test(path);

/** Throws a `SyntaxError` that ends in the line and column. */
export const parseTyped = (code: string, hasJsx: boolean, options?: ParserOptions): ParseResult =>
  parse(code, {
    sourceType: 'module',
    plugins: [
      'typescript',
      'decorators',
      'decoratorAutoAccessors',
      ...(hasJsx ? ['jsx' as const] : []),
    ],
    attachComment: false,
    createParenthesizedExpressions: true,
    ...options,
  });

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const spanOf = ({ start, end }: Node | Comment): Span => ({
  start: start ?? 0,
  end: end ?? 0,
});

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/** Visits parents first, and skips a node's children if `visit` returns false. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) !== false) for (const child of childrenOf(node)) walk(child, visit);
}
