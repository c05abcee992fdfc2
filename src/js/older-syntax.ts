import { tsPlugin } from '@sveltejs/acorn-typescript';
import { type AnyNode, type AssignmentExpression, Parser } from 'acorn';
import { asExpression } from './as-expression';
import { visitNodes } from './syntax';
import MagicString from 'magic-string';

const TsxParser = Parser.extend(tsPlugin({ jsx: true }));
const TsParser = Parser.extend(tsPlugin());

/** Kinds of node that are newer than TypeScript 3.9, always or when they have one of these fields. */
const NEWER_SYNTAX = new Map([
  ['JSXNamespacedName', []],
  ['StaticBlock', []],
  ['TSInstantiationExpression', []],
  ['TSNamedTupleMember', []],
  ['TSSatisfiesExpression', []],
  ['TSConstructorType', ['abstract']],
  ['TSMappedType', ['nameType']],
  ['TSTypeParameter', ['const', 'in', 'out']],
  ['TSTypeQuery', ['typeArguments']],
  ['MethodDefinition', ['override']],
  ['PropertyDefinition', ['override', 'accessor']],
]);

function isNewer(node: AnyNode): boolean {
  const type: string = node.type;
  const has = (field: string, inner: string): boolean =>
    Boolean(Reflect.get(Object(Reflect.get(node, field)), inner));
  if (node.type === 'VariableDeclaration') return node.kind.endsWith('using');
  if (node.type === 'BinaryExpression') return node.left.type === 'PrivateIdentifier';
  if (type === 'TSLiteralType') return has('literal', 'expressions');
  if (type === 'TSMethodSignature')
    return ['get', 'set'].some((kind) => Reflect.get(node, 'kind') === kind);
  if (type === 'TSInferType') return has('typeParameter', 'constraint');
  const fields = NEWER_SYNTAX.get(type);
  return fields?.length === 0 || (fields ?? []).some((field) => Reflect.get(node, field));
}

const isLogicalAssignment = (node: AnyNode): node is AssignmentExpression =>
  node.type === 'AssignmentExpression' && ['??=', '||=', '&&='].includes(node.operator);

const namesOnlyType = (node: AnyNode): boolean =>
  node.type.endsWith('portSpecifier') &&
  ['importKind', 'exportKind'].some((field) => Reflect.get(node, field) === 'type');

/** The first line of a module that TypeScript 3.9 cannot parse for being too new. */
export function lineOfNewerSyntax(code: string, hasJsx: boolean): number | undefined {
  let line: number | undefined;
  try {
    const options = { ecmaVersion: 'latest', sourceType: 'module', locations: true } as const;
    visitNodes((hasJsx ? TsxParser : TsParser).parse(code, options), (node) => {
      if (isNewer(node) || isLogicalAssignment(node) || namesOnlyType(node))
        line ??= node.loc?.start.line;
    });
  } catch {
    // Running the module reports its syntax errors.
  }
  return line;
}

const canBeReadTwice = (node: AnyNode): boolean =>
  node.type === 'MemberExpression'
    ? canBeReadTwice(node.object) && canBeReadTwice(node.property)
    : ['Identifier', 'PrivateIdentifier', 'Literal', 'ThisExpression'].includes(node.type);

/**
 * Rewrites an expression for TypeScript 3.9, which version 25 of the build needs even under `@ts-nocheck`. `a
 * ??= b` and similar are expanded. Returns undefined if it has other newer syntax.
 */
export function inOlderSyntax(expression: string): string | undefined {
  const code = asExpression(expression);
  const nodes: AnyNode[] = [];
  try {
    const options = { ecmaVersion: 'latest', locations: true, preserveParens: true } as const;
    visitNodes(TsxParser.parse(code, options), (node) => nodes.push(node));
  } catch {
    return undefined;
  }
  if (nodes.some(isNewer)) return undefined;
  const text = new MagicString(code);
  for (const node of nodes.filter(isLogicalAssignment)) {
    if (!canBeReadTwice(node.left)) return undefined;
    const target = code.slice(node.left.start, node.left.end);
    text.update(node.left.end, node.right.start, ` ${node.operator.slice(0, 2)} (${target} = `);
    text.appendLeft(node.end, ')');
  }
  return text.toString().slice(1, -2);
}
