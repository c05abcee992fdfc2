// The vendor's build looks for a component's functions and triggers by parsing its JSX as plain
// TypeScript. A template literal in the wrong place derails that parser: from there on, code and
// template text trade places.
import type { Program } from 'acorn';
import { visitNodes } from '../../js/syntax';

/** Code that the build takes for text, because of the literal that starts at `cause`. */
export interface MisreadSpan {
  readonly start: number;
  readonly end: number;
  readonly cause: number;
}

export function misreadSpans(source: string, syntax: Program): MisreadSpan[] {
  const spans: MisreadSpan[] = [];
  visitNodes(syntax, (node) => {
    // acorn has no types for JSX, so its braces are told by having an `expression`.
    if (!node.type.startsWith('JSX') || !('expression' in node)) return;
    if (typeof node.expression !== 'object' || node.expression.type !== 'CallExpression') return;
    if (node.expression.callee.type !== 'Identifier') return;
    for (const part of node.expression.arguments) {
      if (part.type === 'TemplateLiteral' && part.expressions.length > 0)
        spans.push({ start: part.end - 1, end: source.length, cause: part.start });
    }
  });
  return spans;
}
