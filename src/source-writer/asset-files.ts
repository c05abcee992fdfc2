// Global interactions and styles, which are TypeScript in every set.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { type AnyNode, Parser } from 'acorn';
import MagicString from 'magic-string';
import { asExpression } from '../code/as-expression';
import { visitNodes } from '../code/syntax';
import { asObject, asText, entriesOf, isList, type Json, sameJson } from '../prefab/json';
import { objectsIn } from '../prefab/fields';
import { STYLE_STATES } from '../prefab/vocabulary';
import { dataCode, keyCode, objectCode, quoted } from './literals';
import { SDK } from './modules';
import { STATE_CSS, typed } from './sdk-types';
import { expressionIn } from './to-jsx';

const TsxParser = Parser.extend(tsPlugin({ jsx: true }));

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

const canBeReadTwice = (node: AnyNode): boolean =>
  node.type === 'MemberExpression'
    ? canBeReadTwice(node.object) && canBeReadTwice(node.property)
    : ['Identifier', 'PrivateIdentifier', 'Literal', 'ThisExpression'].includes(node.type);

/**
 * An expression as TypeScript 3.9 can parse it, which version 25 of the build needs even under
 * `@ts-nocheck`. `a ??= b` and its like are spelled out. Nothing if it has other newer syntax.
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
  for (const node of nodes) {
    if (node.type !== 'AssignmentExpression' || !['??=', '||=', '&&='].includes(node.operator))
      continue;
    if (!canBeReadTwice(node.left)) return undefined;
    const target = code.slice(node.left.start, node.left.end);
    text.update(node.left.end, node.right.start, ` ${node.operator.slice(0, 2)} (${target} = `);
    text.appendLeft(node.end, ')');
  }
  return text.toString().slice(1, -2);
}

const PLAIN_TYPES = ['Boolean', 'Number', 'String', 'Void', 'Unknown'];

function typeName(type: Json): string {
  const name = asText(type);
  if (PLAIN_TYPES.includes(name)) return name.toLowerCase();
  return /^[A-Z]\w*$/.test(name) ? name : 'unknown';
}

/** Nothing if its code is not one named function. A bundle has lost all but the types of its signature. */
export function interactionFile(interaction: Json): string | undefined {
  const { parameters, type = 'Void', function: text } = asObject(interaction);
  const { node, code = '' } = expressionIn(inOlderSyntax(asText(text)) ?? asText(text)) ?? {};
  if (node?.type !== 'FunctionExpression' || !node.id) return undefined;
  const members = entriesOf(asObject(parameters)).map(
    ([key, each]) => [key, typeName(each)] as const,
  );
  const [first] = node.params;
  const pattern = first?.type === 'AssignmentPattern' ? first.left : first;
  const name = pattern ? code.slice(pattern.start, pattern.end) : '_';
  const parameter =
    first || members.length > 0
      ? `${name}: { ${members.map(([key, each]) => `${keyCode(key)}: ${each}`).join('; ')} }`
      : '';
  const declared = [...new Set([...members.map(([, each]) => each), typeName(type)])].filter(
    (each) => /^[A-Z]/.test(each) && each !== 'Event',
  );
  return [
    // TypeScript 3.9 overlooks the directive if a colon follows it.
    '// @ts-nocheck',
    '// Written from built code, which has no types inside.',
    ...declared.map(
      (each) => `interface ${each} {${each === 'Page' ? ' name: string; url: string ' : ''}}\n`,
    ),
    `${node.async ? 'async ' : ''}function ${node.id.name}(${parameter}): ${typeName(type)} ${code.slice(node.body.start, node.body.end)}`,
  ].join('\n');
}

export function styleFile(style: Json): string {
  const { name, type, basis = {}, states } = asObject(style);
  const byState = objectsIn(states).map(
    (state) => [asText(state.name), state.content ?? {}] as const,
  );
  const isUsual =
    isList(states) &&
    byState.every(([state]) => STYLE_STATES.includes(state) && state !== 'basis') &&
    sameJson(style, {
      name: asText(name),
      type: asText(type),
      basis,
      states: Object.entries(Object.fromEntries(byState)).map(([state, content]) => ({
        name: state,
        content,
      })),
    });
  if (!isUsual) return `export default ${dataCode(style)};`;
  const css = (content: Json): string => typed(dataCode(content), STATE_CSS, content);
  const attributes = objectCode([
    ['name', quoted(asText(name))],
    ['basis', css(basis)],
    ['states', objectCode(byState.map(([state, content]) => [state, css(content)]))],
  ]);
  return `import { style } from ${quoted(SDK)};\n\nexport default style(${quoted(asText(type))}, ${attributes});`;
}
