import type { AnyNode } from 'acorn';
import { namesBoundBy } from './bound-names';
import { parseCode, visitNodes } from './syntax';

export interface NameUse {
  readonly name: string;
  readonly line: number;
}

/** The child of a node that looks like a variable, and is none or need not exist. */
function plainNameIn(node: AnyNode): unknown {
  switch (node.type) {
    case 'MemberExpression':
      return node.computed ? undefined : node.property;
    case 'UnaryExpression':
      return node.operator === 'typeof' && node.argument;
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return node.computed ? undefined : node.key;
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return node.label;
    default:
      return undefined;
  }
}

function patternsOf(node: AnyNode): (AnyNode | null | undefined)[] | undefined {
  switch (node.type) {
    case 'VariableDeclarator':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [node.id];
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [node.id, ...node.params];
    case 'CatchClause':
      return [node.param];
    default:
      return undefined;
  }
}

/** The variable that a JSX tag names. acorn has no types for JSX. */
function tagNameOf(node: AnyNode): string | undefined {
  const type: string = node.type;
  if (type !== 'JSXOpeningElement') return undefined;
  const read = (owner: unknown, key: string): unknown => Reflect.get(Object(owner), key);
  let tag = read(node, 'name');
  const isMember = read(tag, 'object') !== undefined;
  while (read(tag, 'object')) tag = read(tag, 'object');
  const name = read(tag, 'name');
  return typeof name === 'string' && (isMember || /^[A-Z]/.test(name)) ? name : undefined;
}

/** The variables that code uses and declares nowhere, in any scope. `visit` sees each node on the way. */
export function outsideNamesIn(code: string, visit?: (node: AnyNode) => void): NameUse[] {
  const declared = new Set(['arguments', 'this']);
  const declare = (pattern: AnyNode | null | undefined): void => {
    for (const name of namesBoundBy(pattern)) declared.add(name);
  };
  const plain = new Set<unknown>();
  const uses: { name: string; start: number }[] = [];
  visitNodes(parseCode(code), (node) => {
    visit?.(node);
    if (node.type === 'Identifier') {
      if (!plain.delete(node) && !declared.has(node.name)) uses.push(node);
      return;
    }
    patternsOf(node)?.forEach(declare);
    const plainName = plainNameIn(node);
    if (plainName) plain.add(plainName);
    const name = tagNameOf(node);
    if (name !== undefined) uses.push({ name, start: node.start });
  });
  // Most are known to the caller, which then never asks for the line.
  return uses
    .filter(({ name }) => !declared.has(name))
    .map(({ name, start }) => ({
      name,
      get line() {
        return code.slice(0, start).split('\n').length;
      },
    }));
}
