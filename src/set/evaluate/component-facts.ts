// What the build gathers from a component's code, for the Page Builder's interaction panel.
import type { AnyNode, Comment, Program } from 'acorn';
import { visitNodes } from '../../js/syntax';
import { type FileProblem, lineAt } from '../../prefab/checks/file-problem';
import type { JsonObject } from '../../prefab/common/json';
import type { ClassicFile } from './classic';
import { type MisreadSpan, misreadSpans } from './misread-templates';
import type { SourceFile } from './source-types';

export function calledName(callee: AnyNode): string | undefined {
  if (callee.type === 'Identifier') return callee.name;
  if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return undefined;
  return callee.object.type === 'Identifier' && callee.object.name === 'B'
    ? callee.property.name
    : undefined;
}

const typeNames = (types: string): string[] =>
  types
    .replace(/[()]/g, '')
    .split('|')
    .map((name) => name.trim());

function documentedFunctions(comments: readonly Comment[]): JsonObject {
  const found = new Map<string, JsonObject>();
  for (const { type, value } of comments) {
    const name =
      type === 'Block' && value.startsWith('*') && /@name[ \t]+([^\n@*]+)/.exec(value)?.[1]?.trim();
    if (!name || found.has(name)) continue;
    const parameters = Array.from(
      value.matchAll(/@param\s+\{([^}]+)\}\s+\[?([\w$.]+)/g),
      ([, types = '', key = '']) => [key, typeNames(types)] as const,
    );
    const returnType = [...value.matchAll(/@returns?\s+\{([^}]+)\}/g)].flatMap(([, types = '']) =>
      typeNames(types),
    );
    found.set(name, { parameters: Object.fromEntries(parameters), returnType });
  }
  return Object.fromEntries(found);
}

type List = 'functions' | 'triggers';

const LISTS = new Map<string | undefined, List>([
  ['defineFunction', 'functions'],
  ['triggerEvent', 'triggers'],
]);

interface Call {
  readonly list: List;
  readonly name: string;
  readonly start: number;
}

function callsIn(source: string, syntax: Program): Call[] {
  const calls: Call[] = [];
  visitNodes(syntax, (node) => {
    if (node.type !== 'CallExpression') return;
    const [list, first] = [LISTS.get(calledName(node.callee)), node.arguments[0]];
    if (!list || !first) return;
    // Like the vendor's build, take the argument's text without single quotes, and keep duplicates.
    const name = source.slice(first.start, first.end).replaceAll("'", '');
    calls.push({ list, name, start: node.start });
  });
  return calls;
}

/** What the build would gather, and a warning of what it would miss. */
export function componentFacts(
  { path, text }: SourceFile,
  { value, syntax, comments }: ClassicFile,
): { facts: JsonObject; problems: FileProblem[] } {
  const misread = misreadSpans(text, syntax);
  const spanOver = ({ start }: { start: number }): MisreadSpan | undefined =>
    misread.find((span) => span.start < start && start < span.end);
  const calls = callsIn(text, syntax);
  const found = (list: List): string[] =>
    calls.filter((call) => call.list === list && !spanOver(call)).map(({ name }) => name);
  const facts = {
    functions: found('functions'),
    triggers: found('triggers'),
    interactions: documentedFunctions(comments.filter((comment) => !spanOver(comment))),
  };

  // A list that the component writes out itself replaces the gathered one.
  const lost = calls.filter(({ list, name }) => !(list in value) && !facts[list].includes(name));
  const span = lost[0] && spanOver(lost[0]);
  if (!span) return { facts, problems: [] };
  const names = [...new Set(lost.map(({ name }) => name))].join(', ');
  const message = `Version 26 of the vendor’s build misreads this template literal and misses ${names}, so the Page Builder will not offer them. Move it out of the JSX, into a variable.`;
  const line = lineAt(text, span.cause);
  return { facts, problems: [{ rule: 'missed-by-build', file: path, line, message }] };
}
