import { type AnyNode, type Comment, Parser, type Program } from 'acorn';
import jsx from 'acorn-jsx';

const JsxParser = Parser.extend(jsx());

/** Parses JavaScript with JSX. Throws a `SyntaxError` that ends in the line and column. */
export function parseCode(code: string, comments?: Comment[]): Program {
  return JsxParser.parse(code, {
    ecmaVersion: 'latest',
    allowReturnOutsideFunction: true,
    onComment: comments,
  });
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/**
 * Visits parents before their children, and skips those of a node for which `visit` gives false.
 * Unlike acorn's own walker, it also enters JSX.
 */
export function visitNodes(node: AnyNode, visit: (node: AnyNode) => unknown): void {
  if (visit(node) === false) return;
  for (const key in node) {
    const value: unknown = Reflect.get(node, key);
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visitNodes(item, visit);
    } else if (isNode(value)) {
      visitNodes(value, visit);
    }
  }
}

/** In brackets, with every line where it was. */
export const asExpression = (source: string): string => `(${source.trimEnd().replace(/;$/, '')}\n)`;

/** Why a text is not one expression, if it is not. Nothing is run. */
export function syntaxErrorIn(source: string): string | undefined {
  const code = asExpression(source);
  try {
    // The engine's own parser is many times faster, but knows no JSX. The function is never called.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    new Function(code);
    return undefined;
  } catch {
    try {
      parseCode(code);
      return undefined;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return error.message.replace(/ \((\d+):\d+\)$/, ' on line $1');
    }
  }
}
