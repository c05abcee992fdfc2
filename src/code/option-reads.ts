import type { AnyNode, Pattern } from 'acorn';
import { parseCode, visitNodes } from './syntax';

function nameOf(key: AnyNode, computed: boolean): string[] {
  if (key.type === 'Identifier' && !computed) return [key.name];
  return key.type === 'Literal' && typeof key.value === 'string' ? [key.value] : [];
}

const isOptions = (node: AnyNode | null | undefined): boolean =>
  node?.type === 'Identifier' && node.name === 'options';

function keysOf(pattern: Pattern): string[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) =>
    property.type === 'Property' ? nameOf(property.key, property.computed) : [],
  );
}

function readsIn(node: AnyNode): string[] {
  switch (node.type) {
    case 'MemberExpression':
      return isOptions(node.object) ? nameOf(node.property, node.computed) : [];
    case 'VariableDeclarator':
      return isOptions(node.init) ? keysOf(node.id) : [];
    // Styles take their props apart: `({ options: { color } }) => …`.
    case 'Property':
      return isOptions(node.key) && node.value.type === 'ObjectPattern' ? keysOf(node.value) : [];
    default:
      return [];
  }
}

/** The option keys that a component's `jsx` or `styles` reads. Code that does not parse reads none. */
export function optionKeysReadBy(code: string): string[] {
  const keys = new Set<string>();
  try {
    visitNodes(parseCode(`(${code}\n)`), (node) => readsIn(node).forEach((key) => keys.add(key)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return [...keys];
}
