// Syntax that TypeScript 3.9 does not know. Version 25 of the vendor's build compiles with that.
import type { AssignmentExpression, Node } from '@babel/types';
import MagicString from 'magic-string';
import { asExpression } from './as-expression';
import { parseTyped, spanOf, walk } from './typed-syntax';

function isNewer(node: Node): boolean {
  switch (node.type) {
    case 'ClassAccessorProperty':
    case 'JSXNamespacedName':
    case 'StaticBlock':
    case 'TSInstantiationExpression':
    case 'TSNamedTupleMember':
    case 'TSSatisfiesExpression':
      return true;
    case 'BinaryExpression':
      return node.left.type === 'PrivateName';
    case 'ClassMethod':
    case 'ClassProperty':
    case 'TSDeclareMethod':
      return Boolean(node.override);
    case 'TSConstructorType':
      return Boolean(node.abstract);
    case 'TSInferType':
      return Boolean(node.typeParameter.constraint);
    case 'TSLiteralType':
      return node.literal.type === 'TemplateLiteral' && node.literal.expressions.length > 0;
    case 'TSMappedType':
      return Boolean(node.nameType);
    case 'TSMethodSignature':
      return node.kind !== 'method';
    case 'TSTypeParameter':
      return [node.const, node.in, node.out].includes(true);
    case 'TSTypeQuery':
      return Boolean(node.typeParameters);
    case 'VariableDeclaration':
      return node.kind.endsWith('using');
    default:
      return false;
  }
}

const isLogicalAssignment = (node: Node): node is AssignmentExpression =>
  node.type === 'AssignmentExpression' && ['??=', '||=', '&&='].includes(node.operator);

const namesOnlyType = (node: Node): boolean =>
  (node.type === 'ImportSpecifier' && node.importKind === 'type') ||
  (node.type === 'ExportSpecifier' && node.exportKind === 'type');

/** All nodes, parents first. Undefined if the code cannot be parsed. */
function nodesIn(code: string, hasJsx: boolean): Node[] | undefined {
  const nodes: Node[] = [];
  try {
    walk(parseTyped(code, hasJsx).program, (node) => nodes.push(node));
    return nodes;
  } catch {
    return undefined;
  }
}

/** The first line of a module that is too new. Other syntax errors are reported when it is run. */
export const lineOfNewerSyntax = (code: string, hasJsx: boolean): number | undefined =>
  nodesIn(code, hasJsx)?.find(
    (node) => isNewer(node) || isLogicalAssignment(node) || namesOnlyType(node),
  )?.loc?.start.line;

const canBeReadTwice = (node: Node): boolean =>
  node.type === 'MemberExpression'
    ? canBeReadTwice(node.object) && canBeReadTwice(node.property)
    : /^(Identifier|PrivateName|(String|Numeric)Literal|ThisExpression)$/.test(node.type);

/**
 * Rewrites an expression for TypeScript 3.9, which version 25 of the build needs even under `@ts-nocheck`. `a
 * ??= b` and similar are expanded. Returns undefined if it has other newer syntax.
 */
export function inOlderSyntax(expression: string): string | undefined {
  const code = asExpression(expression);
  const nodes = nodesIn(code, true);
  if (!nodes || nodes.some(isNewer)) return undefined;
  const text = new MagicString(code);
  for (const node of nodes.filter(isLogicalAssignment)) {
    if (!canBeReadTwice(node.left)) return undefined;
    const [target, value] = [spanOf(node.left), spanOf(node.right)];
    const written = code.slice(target.start, target.end);
    text.update(target.end, value.start, ` ${node.operator.slice(0, 2)} (${written} = `);
    text.appendLeft(value.end, ')');
  }
  return text.toString().slice(1, -2);
}
