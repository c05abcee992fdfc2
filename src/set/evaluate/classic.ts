// Classic source: one expression, in which some properties are kept as text and never run.
import type { AnyNode, Comment, Program } from 'acorn';
import { parseCode, visitNodes } from '../../js/syntax';
import { lineAt } from '../../prefab/checks/file-problem';
import type { Runner } from './runner';
import { SourceError, type SourceFile, type StartLines } from './source-types';
import MagicString from 'magic-string';

export interface ClassicFile {
  readonly value: object;
  readonly syntax: Program;
  /** The statement that gives the value. */
  readonly expression: AnyNode;
  readonly comments: readonly Comment[];
  readonly starts: StartLines;
}

/** The text of a node, dedented unless that would change a template literal. */
function textOf(source: string, node: AnyNode): string {
  const text = source.slice(node.start, node.end);
  const margin =
    /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', node.start) + 1, node.start))?.[0] ?? '';
  const hasLongTemplate = text
    .split('\n')
    .some((line) => line.split('`').length % 2 === 0 || line.endsWith('\\'));
  return hasLongTemplate ? text : text.replaceAll(`\n${margin}`, '\n');
}

export function readClassic(
  { path, text }: SourceFile,
  textKeys: readonly string[],
  runner: Runner,
): ClassicFile {
  const comments: Comment[] = [];
  const syntax = parseCode(text, comments, true);
  const statement = syntax.body.find(
    (each) =>
      (each.type === 'ExpressionStatement' && !each.directive) ||
      each.type === 'ExportDefaultDeclaration',
  );
  if (!statement) {
    throw new SourceError(
      path,
      1,
      'It returns nothing. It must be one expression, as in (() => ({ name: … }))().',
    );
  }

  const code = new MagicString(text);
  // The build refuses imports and exports, which `classicRefusals` reports. Blank them to read the file anyway.
  const blank = (start: number, end: number): unknown =>
    code.update(start, end, text.slice(start, end).replace(/[^\n]/g, ' '));
  for (const each of syntax.body)
    if (each.type === 'ImportDeclaration') blank(each.start, each.end);
  const { start } =
    statement.type === 'ExportDefaultDeclaration' ? statement.declaration : statement;
  if (start > statement.start) blank(statement.start, start);
  code.appendRight(start, 'return ');
  const starts: StartLines = {};
  visitNodes(syntax, (node) => {
    if (node.type !== 'Property' || node.key.type !== 'Identifier' || node.method || node.shorthand)
      return true;
    if (!textKeys.includes(node.key.name)) return true;
    const kept = textOf(text, node.value);
    starts[node.key.name] = lineAt(text, node.value.start);
    // The line breaks stay, so that later lines keep their numbers.
    code.update(
      node.value.start,
      node.value.end,
      JSON.stringify(kept) + kept.replace(/[^\n]+/g, ''),
    );
    return false;
  });

  const value = runner.prepare(path, code.toString(), [])();
  if (typeof value !== 'object' || value === null) {
    const line = text.slice(0, statement.start).split('\n').length;
    const what = typeof value === 'function' ? 'a function that is never called' : 'nothing';
    throw new SourceError(path, line, `It returns ${what}. It must give an object.`);
  }
  return { value, syntax, expression: statement, comments, starts };
}
