// Options that builders are offered, and that no code reads.
import { componentOf } from '../catalog';
import { asText, getIn } from '../common/json';
import { quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { nodeLabel, objectsIn, optionLabel, optionsOf } from '../fields';
import type { NodeFields } from '../views';
import type { NodeContext } from './node-context';
import { type Finding, finding } from './problem';

/** The platform itself makes use of options of the other types. */
const FOR_DRAWING: unknown[] = [
  'COLOR',
  'FONT',
  'SIZE',
  'SIZES',
  'CUSTOM',
  'TOGGLE',
  'ICON',
  'NUMBER',
];

/** A component that reads fewer is a stub, or gets at its options in some other way. */
const FEWEST_READ = 4;

/** Only on a component's own prefabs, where it is fixed for every copy. */
export function checkUnreadOptions(
  node: NodeFields,
  { catalog, isVariant }: NodeContext,
): Finding[] {
  const component = isVariant ? componentOf(catalog, node) : undefined;
  if (!component || component.readKeys().length < FEWEST_READ) return [];
  if (
    component.code.some((part) =>
      /\.\.\.options\b|\boptions\[|\.\.\.\w+\s*\}\s*=\s*options\b/.test(part),
    )
  )
    return [];
  const options = optionsOf(node);
  const keys = options.map(({ key }) => asText(key));
  const steering = [
    ...options.map((option) => getIn(option, ['configuration', 'condition', 'option'])),
    ...objectsIn(node.optionCategories).map((each) => getIn(each, ['condition', 'option'])),
  ];
  // A parent may read it.
  const readers = [...catalog.components.values()].filter(
    (each) => each === component || each.allowedTypes.includes(component.type),
  );
  const lacking = component.neededKeys().filter((key) => !keys.includes(key));
  return options.flatMap((option, index) => {
    const key = asText(option.key);
    const isUsed =
      !FOR_DRAWING.includes(option.type) ||
      component.readKeys().includes(key) ||
      steering.includes(key) ||
      readers.some(({ code }) => code.some((part) => part.includes(key)));
    // A typo in its key is told as the option that is lacking.
    if (isUsed || nearestName(key, lacking) !== undefined) return [];
    const message = `${nodeLabel(node)}: the code of ${component.name} never reads ${quote(key)}, so ${quote(optionLabel(option))} does nothing. Use it there, or remove it.`;
    return [finding('option-not-read', ['options', index, 'key'], message)];
  });
}
