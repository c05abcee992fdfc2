// Which variables a piece of code declares, and which it takes from around it.
import type { Node } from '@babel/types';
import { namesBoundBy } from '../../../js/bound-names';
import { spanOf, childrenOf, walk } from '../../../js/typed-syntax';
import { bare, isFunction, nodesAround, type ParsedFile, type Site } from './parsed-file';

const declarations = new WeakMap<Node, Set<string>>();

/** The names that a program or function declares. Its blocks count as one scope, which is the safe side. */
export function namesDeclaredBy(scope: Node): ReadonlySet<string> {
  const known = declarations.get(scope);
  if (known) return known;
  const patterns: (Node | null | undefined)[] = 'params' in scope ? [...scope.params] : [];
  walk(scope, (node) => {
    if ('id' in node && node !== scope) patterns.push(node.id);
    if (node.type === 'CatchClause') patterns.push(node.param);
    if (node.type === 'ImportDeclaration')
      patterns.push(...node.specifiers.map(({ local }) => local));
    return node === scope || !(isFunction(node) || node.type.endsWith('Expression'));
  });
  const names = new Set(patterns.flatMap(namesBoundBy));
  declarations.set(scope, names);
  return names;
}

/** The child identifiers of a node that are not uses of a variable. */
function plainNamesIn(node: Node): unknown[] {
  if ('computed' in node && !node.computed)
    return ['key' in node && node.key, 'property' in node && node.property];
  if (node.type === 'TSQualifiedName') return [node.right];
  if (node.type === 'JSXAttribute') return [node.name];
  if (node.type === 'JSXMemberExpression') return [node.property];
  if (node.type === 'ExportSpecifier') return [node.exported];
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id] : [];
}

export interface NameUse {
  readonly name: string;
  readonly node: Node;
}

/** The uses of names that no function inside `root` declares. JSX counts as a use of `React`. */
export function freeNamesIn(root: Node): NameUse[] {
  const uses: NameUse[] = [];
  const visit = (node: Node, scopes: readonly ReadonlySet<string>[]): void => {
    if (node.type === 'ImportDeclaration' || ('source' in node && node.source)) return;
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
    const isJsx = node.type === 'JSXElement' || node.type === 'JSXFragment';
    const name = isName ? node.name : isJsx ? 'React' : undefined;
    if (name !== undefined && !scopes.some((scope) => scope.has(name))) uses.push({ name, node });
    const inner = isFunction(node) ? [...scopes, namesDeclaredBy(node)] : scopes;
    const plain = plainNamesIn(node);
    // Skip such an identifier, but still visit its type annotation.
    for (const child of childrenOf(node))
      for (const part of plain.includes(child) ? childrenOf(child) : [child]) visit(part, inner);
  };
  visit(root, []);
  return uses;
}

const usesByFile = new WeakMap<ParsedFile, NameUse[]>();

export function namesUsedIn(file: ParsedFile): readonly NameUse[] {
  const uses = usesByFile.get(file) ?? freeNamesIn(file.program);
  usesByFile.set(file, uses);
  return uses;
}

/** The functions around a site, except one that is called at once, as in a classic file: it runs only once. */
export function functionsAround({ file, node }: Site): Node[] {
  const around = nodesAround(file, spanOf(node));
  const isCalledAtOnce = (each: Node): boolean =>
    around.some((outer) => outer.type === 'CallExpression' && bare(outer.callee) === each);
  return around.filter((each) => each !== node && isFunction(each) && !isCalledAtOnce(each));
}

/** Whether it would mean the same anywhere in its file: it uses no function's variables. */
export function usesNoLocalVariables(site: Site): boolean {
  const scopes = functionsAround(site).map(namesDeclaredBy);
  return (
    scopes.length === 0 ||
    freeNamesIn(site.node).every(({ name }) => !scopes.some((scope) => scope.has(name)))
  );
}

/** The value that a file gives a constant at its top level. */
export function constantIn(file: ParsedFile, name: string): Site | undefined {
  for (const statement of file.program.body) {
    const declaration =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') continue;
    const node = declaration.declarations.find(({ id }) => namesBoundBy(id).includes(name))?.init;
    if (node) return { file, node };
  }
  return undefined;
}
