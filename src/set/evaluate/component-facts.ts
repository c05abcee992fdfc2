// What the build gathers from a component's code, for the Page Builder's interaction panel.
import type { AnyNode, Comment } from 'acorn';
import { visitNodes } from '../../js/syntax';
import type { JsonObject } from '../../prefab/common/json';
import type { ClassicFile } from './classic';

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

export function componentFacts(source: string, { syntax, comments }: ClassicFile): JsonObject {
  const functions: string[] = [];
  const triggers: string[] = [];
  visitNodes(syntax, (node) => {
    const [first] = node.type === 'CallExpression' ? node.arguments : [];
    if (node.type !== 'CallExpression' || !first) return;
    const name = calledName(node.callee);
    const list =
      name === 'defineFunction' ? functions : name === 'triggerEvent' ? triggers : undefined;
    // As the vendor's build does it: the argument's text, less single quotes, repeats and all.
    list?.push(source.slice(first.start, first.end).replaceAll("'", ''));
  });
  return { functions, triggers, interactions: documentedFunctions(comments) };
}

/** The line of a template literal that a JSX attribute passes to a call, with calls to gather after it. */
export function suspectLine(source: string, { syntax }: ClassicFile): number | undefined {
  const lastCall = Math.max(
    source.lastIndexOf('defineFunction('),
    source.lastIndexOf('triggerEvent('),
  );
  let start: number | undefined;
  visitNodes(syntax, (node) => {
    if (start !== undefined || node.start > lastCall) return false;
    // acorn has no types for JSX, so its attribute braces are told by having an `expression`.
    if (
      !node.type.startsWith('JSX') ||
      !('expression' in node) ||
      typeof node.expression !== 'object'
    )
      return true;
    const parts = node.expression.type === 'CallExpression' ? node.expression.arguments : [];
    start = parts.find(
      (part) => part.type === 'TemplateLiteral' && part.expressions.length > 0,
    )?.start;
    return true;
  });
  return start === undefined ? undefined : source.slice(0, start).split('\n').length;
}
