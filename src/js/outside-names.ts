import type { AnyNode } from 'acorn';
import { namesBoundBy } from './bound-names';
import { parseCode, visitNodes } from './syntax';

export interface NameUse {
  readonly name: string;
  readonly line: number;
}

/** The child identifier that is not a variable (a key or a label), or that need not exist (after `typeof`). */
function ignoredNameIn(node: AnyNode): unknown {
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

/** The variables that code uses but does not declare in any scope. `visit` is called for every node. */
export function outsideNamesIn(code: string, visit?: (node: AnyNode) => void): NameUse[] {
  const declared = new Set(['arguments', 'this']);
  const declare = (pattern: AnyNode | null | undefined): void => {
    for (const name of namesBoundBy(pattern)) declared.add(name);
  };
  const ignored = new Set<unknown>();
  const uses: { name: string; start: number }[] = [];
  visitNodes(parseCode(code), (node) => {
    visit?.(node);
    if (node.type === 'Identifier') {
      if (!ignored.delete(node) && !declared.has(node.name)) uses.push(node);
      return;
    }
    patternsOf(node)?.forEach(declare);
    const ignoredName = ignoredNameIn(node);
    if (ignoredName) ignored.add(ignoredName);
    const name = tagNameOf(node);
    if (name !== undefined) uses.push({ name, start: node.start });
  });
  // The line is computed lazily, because the caller recognises most names and does not need it.
  return uses
    .filter(({ name }) => !declared.has(name))
    .map(({ name, start }) => ({
      name,
      get line() {
        return code.slice(0, start).split('\n').length;
      },
    }));
}
