// Options that builders are offered, and that no code reads.
import { componentOf } from '../catalog';
import { asText, getIn } from '../common/json';
import { quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { nodeLabel, objectsIn, optionLabel, optionsOf } from '../fields';
import type { NodeFields } from '../views';
import type { NodeContext } from './node-context';
import { type Finding, finding } from './problem';

/** The option types to check. The platform itself uses options of the other types. */
const DRAWING_TYPES: unknown[] = [
  'COLOR',
  'FONT',
  'SIZE',
  'SIZES',
  'CUSTOM',
  'TOGGLE',
  'ICON',
  'NUMBER',
];

/** A component that reads fewer keys is a stub, or reaches its options in some other way. */
const MIN_READ_KEYS = 4;

/** Checks only a component's own prefabs, because a fix there applies to every copy. */
export function checkUnreadOptions(
  node: NodeFields,
  { catalog, isVariant }: NodeContext,
): Finding[] {
  const component = isVariant ? componentOf(catalog, node) : undefined;
  if (!component || component.readKeys().length < MIN_READ_KEYS) return [];
  if (
    component.code.some((part) =>
      /\.\.\.options\b|\boptions\[|\.\.\.\w+\s*\}\s*=\s*options\b/.test(part),
    )
  )
    return [];
  const options = optionsOf(node);
  const keys = options.map(({ key }) => asText(key));
  const conditionKeys = [
    ...options.map((option) => getIn(option, ['configuration', 'condition', 'option'])),
    ...objectsIn(node.optionCategories).map((each) => getIn(each, ['condition', 'option'])),
  ];
  // A parent component may read its child's options.
  const readers = [...catalog.components.values()].filter(
    (each) => each === component || each.allowedTypes.includes(component.type),
  );
  const lacking = component.neededKeys().filter((key) => !keys.includes(key));
  return options.flatMap((option, index) => {
    const key = asText(option.key);
    const isUsed =
      !DRAWING_TYPES.includes(option.type) ||
      component.readKeys().includes(key) ||
      conditionKeys.includes(key) ||
      readers.some(({ code }) => code.some((part) => part.includes(key)));
    // A typo in the key is already reported as a missing option.
    if (isUsed || nearestName(key, lacking) !== undefined) return [];
    const message = `${nodeLabel(node)}: the code of ${component.name} never reads ${quote(key)}, so ${quote(optionLabel(option))} does nothing. Use it there, or remove it.`;
    return [finding('option-not-read', ['options', index, 'key'], message)];
  });
}
