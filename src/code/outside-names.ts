import type { AnyNode } from 'acorn';
import { namesBoundBy } from './bound-names';
import { parseCode, visitNodes } from './syntax';

export interface NameUse {
  readonly name: string;
  readonly line: number;
}

/** The child of a node that looks like a variable, and is none. */
function plainNameIn(node: AnyNode): AnyNode | null | undefined {
  if (node.type === 'MemberExpression') return node.computed ? undefined : node.property;
  if ('key' in node && 'computed' in node) return node.computed ? undefined : node.key;
  return 'label' in node ? node.label : undefined;
}

/** The variables that plain JavaScript uses and declares nowhere, in any scope. */
export function outsideNamesIn(code: string): NameUse[] {
  const declared = new Set(['arguments']);
  const plain = new Set<AnyNode | null | undefined>();
  const uses: { name: string; start: number }[] = [];
  visitNodes(parseCode(code), (node) => {
    const patterns = [
      'id' in node ? node.id : null,
      'param' in node ? node.param : null,
      ...('params' in node ? node.params : []),
    ];
    for (const name of patterns.flatMap(namesBoundBy)) declared.add(name);
    plain.add(plainNameIn(node));
    if (node.type === 'Identifier' && !plain.has(node)) uses.push(node);
  });
  return uses
    .filter(({ name }) => !declared.has(name))
    .map(({ name, start }) => ({ name, line: code.slice(0, start).split('\n').length }));
}
