// A node made in a loop is identified by the item for which it was made.
import type { Node } from '@babel/types';
import { dataCode, memberCode } from '../../write/literals';
import { spanOf } from '../../../js/typed-syntax';
import { contains, keyOf } from '../syntax/parsed-file';
import { type Call, fieldOf, isReference } from '../trace/recorder';

/** Code that a loop's body can use, and how to get its value from an item. */
type Reading = readonly [code: string, read: (item: unknown) => unknown];

function readingsOf(parameter: Node | undefined, item: unknown): Reading[] {
  const field = (name: string, key: string | number): Reading => [
    name,
    (each) => fieldOf(each, key),
  ];
  switch (parameter?.type) {
    case 'Identifier':
      return isReference(item)
        ? Object.keys(item).map((key) => field(memberCode(parameter.name, key), key))
        : [[parameter.name, (each) => each]];
    case 'ObjectPattern':
      return parameter.properties.flatMap((each) =>
        each.type === 'ObjectProperty' && each.value.type === 'Identifier'
          ? [field(each.value.name, keyOf(each) ?? '')]
          : [],
      );
    case 'ArrayPattern':
      return parameter.elements.flatMap((each, index) =>
        each?.type === 'Identifier' ? [field(each.name, index)] : [],
      );
    default:
      return [];
  }
}

/** For a call in a loop's body: code that is true only in that iteration, such as `name === 'Two'`. */
export function conditionFor({ site, iteration }: Call): string | undefined {
  if (
    iteration?.body.file !== site.file ||
    !contains(spanOf(iteration.body.node), spanOf(site.node))
  )
    return undefined;
  const { body, item, items } = iteration;
  const [parameter] = 'params' in body.node ? body.node.params : [];
  for (const [code, read] of readingsOf(parameter, item)) {
    const value = read(item);
    const isOwn = items.filter((each) => read(each) === value).length === 1;
    if (isOwn && (typeof value === 'string' || typeof value === 'number'))
      return `${code} === ${dataCode(value)}`;
  }
  return undefined;
}
