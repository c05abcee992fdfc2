// Whether two pop-ups are the same code, however each was laid out or compiled.
import type { AnyNode, Comment } from 'acorn';
import { asExpression } from './as-expression';
import { compilePopupSource } from './compile';
import { parseCode, visitNodes } from './syntax';

const LAYOUT_KEYS = ['start', 'end', 'raw', 'shorthand'];

const textIn = (node: AnyNode | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

function normalize(node: AnyNode): void {
  if (node.type === 'Property' && !node.computed && node.key.type === 'Identifier')
    node.key = { type: 'Literal', value: node.key.name, start: 0, end: 0 };
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
  const { property } = node.callee;
  if (property.type !== 'Identifier' || property.name !== 'createElement') return;
  // A formatter splits and joins the texts among an element's children.
  for (let index = node.arguments.length - 1; index > 2; index--) {
    const [first, second] = [textIn(node.arguments[index - 1]), textIn(node.arguments[index])];
    if (first !== undefined && second !== undefined)
      node.arguments.splice(index - 1, 2, {
        type: 'Literal',
        value: first + second,
        start: 0,
        end: 0,
      });
  }
}

function normalizedForm(code: string): { syntax: string; comments: string[] } {
  const comments: Comment[] = [];
  const program = parseCode(asExpression(compilePopupSource(code)), comments);
  visitNodes(program, normalize);
  return {
    syntax: JSON.stringify(program, (key, value: unknown) =>
      LAYOUT_KEYS.includes(key) ? undefined : typeof value === 'bigint' ? String(value) : value,
    ),
    comments: comments.map(({ value }) => value.replace(/\s+/g, ' ').trim()),
  };
}

/** Compilers drop some comments, so `mayLackComments` lets `code` have fewer than `original`. */
export function sameCode(code: string, original: string, mayLackComments = false): boolean {
  if (code === original) return true;
  try {
    const [a, b] = [normalizedForm(code), normalizedForm(original)];
    return (
      a.syntax === b.syntax &&
      (mayLackComments || a.comments.length === b.comments.length) &&
      a.comments.every((comment) => b.comments.includes(comment))
    );
  } catch {
    return false;
  }
}
