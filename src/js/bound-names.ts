import type { Node } from '@babel/types';
import type { AnyNode } from 'acorn';

/** The variables that a pattern declares, in either parser's tree. */
export function namesBoundBy(pattern: AnyNode | Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) =>
        namesBoundBy('value' in each ? each.value : each),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    default:
      return [];
  }
}
