// What a pop-up's code does to nodes, as far as its literals show.
import type { AnyNode, ObjectExpression } from 'acorn';
import { asExpression } from './as-expression';
import { type NameUse, outsideNamesIn } from './outside-names';

/** A node of the prefab, named by its ref or by its index in `structure`. */
export type NodeAddress = { readonly ref: string } | { readonly index: number };

export interface PopupFacts {
  readonly outsideNames: readonly NameUse[];
  /** The calls of `setOption` whose key is a string literal. */
  readonly setKeys: readonly { key: string; line: number; node?: NodeAddress }[];
  /** The nodes that the code writes as object literals, with all their option keys. */
  readonly nodes: readonly { name: string; keys: string[]; line: number }[];
}

const textIn = (node: AnyNode | null | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

function nameOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' && !node.computed ? nameOf(node.property) : undefined;
}

function valueAt({ properties }: ObjectExpression, key: string): AnyNode | undefined {
  for (const each of properties)
    if (each.type === 'Property' && (nameOf(each.key) ?? textIn(each.key)) === key)
      return each.value;
  return undefined;
}

function writtenNode(object: ObjectExpression): { name: string; keys: string[] } | undefined {
  const [name, options] = [textIn(valueAt(object, 'name')), valueAt(object, 'options')];
  if (!name || options?.type !== 'ArrayExpression' || !valueAt(object, 'descendants'))
    return undefined;
  const keys = options.elements.map((each) =>
    each?.type === 'ObjectExpression' ? textIn(valueAt(each, 'key')) : undefined,
  );
  return keys.every((key) => key !== undefined) ? { name, keys } : undefined;
}

function addressOf(node: AnyNode | null | undefined): NodeAddress | undefined {
  if (node?.type === 'CallExpression') {
    const [ref, other] = node.arguments.flatMap((each) => textIn(each) ?? []);
    return ref?.startsWith('#') && other === undefined ? { ref } : undefined;
  }
  if (node?.type !== 'MemberExpression' || node.object.type !== 'MemberExpression')
    return undefined;
  const isOfPrefab =
    nameOf(node.object) === 'structure' &&
    /^(new|original)?prefab$/i.test(nameOf(node.object.object) ?? '');
  const index = node.property.type === 'Literal' ? node.property.value : undefined;
  return isOfPrefab && typeof index === 'number' ? { index } : undefined;
}

/** Throws a `SyntaxError`. */
export function popupFactsOf(source: string): PopupFacts {
  const code = asExpression(source);
  const lineOf = ({ start }: AnyNode): number => code.slice(0, start).split('\n').length;
  /** The value of each variable, or null if it can hold different values. */
  const variableValues = new Map<string, AnyNode | null | undefined>();
  const calls: { key: string; target: AnyNode }[] = [];
  const nodes: PopupFacts['nodes'][number][] = [];
  const outsideNames = outsideNamesIn(code, (node) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier')
      variableValues.set(node.id.name, variableValues.has(node.id.name) ? null : node.init);
    else if (node.type === 'AssignmentExpression' && node.left.type === 'Identifier')
      variableValues.set(node.left.name, null);
    else if (node.type === 'CallExpression' && nameOf(node.callee) === 'setOption') {
      const [target, key] = [node.arguments[0], textIn(node.arguments[1])];
      if (target && key !== undefined) calls.push({ key, target });
    } else if (node.type === 'ObjectExpression') {
      const written = writtenNode(node);
      if (written) nodes.push({ ...written, line: lineOf(node) });
    } else if ('params' in node)
      for (const each of node.params)
        if (each.type === 'Identifier') variableValues.set(each.name, null);
  });
  const setKeys = calls.map(({ key, target }) => ({
    key,
    get line() {
      return lineOf(target);
    },
    node: addressOf(target.type === 'Identifier' ? variableValues.get(target.name) : target),
  }));
  return { outsideNames, setKeys, nodes };
}
