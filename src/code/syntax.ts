import { type AnyNode, Parser } from 'acorn';
import jsx from 'acorn-jsx';

const JsxParser = Parser.extend(jsx());

/** Parses JavaScript with JSX. Throws a `SyntaxError` that gives the line and column. */
export function parseCode(code: string): AnyNode {
  return JsxParser.parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

/** Visits parents before their children. Unlike acorn's own walker, it also enters JSX. */
export function visitNodes(node: AnyNode, visit: (node: AnyNode) => void): void {
  visit(node);
  const values: unknown[] = Object.values(node);
  for (const value of values.flat()) {
    if (isNode(value)) visitNodes(value, visit);
  }
}
