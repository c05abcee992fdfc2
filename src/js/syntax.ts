import { type AnyNode, type Comment, Parser, type Program } from 'acorn';
import jsx from 'acorn-jsx';

const JsxParser = Parser.extend(jsx());

/** Parses JavaScript with JSX. Throws a `SyntaxError` that ends in the line and column. */
export function parseCode(code: string, comments?: Comment[], mayImport = false): Program {
  return JsxParser.parse(code, {
    ecmaVersion: 'latest',
    allowReturnOutsideFunction: true,
    allowImportExportEverywhere: mayImport,
    onComment: comments,
  });
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/**
 * Visits parents before their children, and skips a node's children if `visit` returns false. Unlike Acorn's
 * own walker, it also enters JSX.
 */
export function visitNodes(node: AnyNode, visit: (node: AnyNode) => unknown): void {
  if (visit(node) === false) return;
  for (const key in node) {
    const value: unknown = Reflect.get(node, key);
    if (typeof value !== 'object') continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visitNodes(item, visit);
    } else if (isNode(value)) {
      visitNodes(value, visit);
    }
  }
}
