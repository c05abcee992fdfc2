// `optionRef`: filling an option from the property that another option holds.
import { isList, isObject, type Json, type JsonObject, mapIn } from '../prefab/common/json';
import { optionsOf } from '../prefab/fields';
import { variableText } from '../prefab/option-types';
import { type NodeFields, type OptionFields, viewOption, viewReference } from '../prefab/views';
import { findPropertyPath, type PropertyPath, type SampleApp } from './sample-app';

function fillTemplate(template: Json, { ids, property }: PropertyPath): Json {
  if (template === '$id') return ids;
  if (typeof template === 'string')
    return template.replaceAll('$name', property.name).replaceAll('$id', property.id);
  if (isList(template))
    return template.map((part) => fillTemplate(part, { ids, property, via: [] }));
  if (!isObject(template)) return template;
  return Object.fromEntries(
    Object.entries(template).map(([key, part]) => [
      key,
      fillTemplate(part ?? null, { ids, property, via: [] }),
    ]),
  );
}

function inheritedValue(option: OptionFields, inherit: Json, path: PropertyPath): Json {
  const { ids, property } = path;
  const isVariable = option.type === 'VARIABLE';
  if (inherit === 'name' || inherit === 'label')
    return isVariable ? [property[inherit]] : property[inherit];
  const value =
    inherit === 'value'
      ? { id: ids, type: 'PROPERTY', name: `{{ ${property.label} }}` }
      : fillTemplate(inherit, path);
  return isVariable && !isList(value) ? [value] : value;
}

/**
 * Fills the options that inherit, in a node and all below it. A source option applies to its own node and that
 * node's descendants. With `onlyBlank`, values that a pop-up has filled in are kept.
 */
export function withInherited(
  node: NodeFields,
  app: SampleApp,
  onlyBlank: boolean,
  above: readonly JsonObject[] = [],
): JsonObject {
  const sources = [...optionsOf(node), ...above];
  const filled = mapIn(node, ['options'], (option) => {
    const { sourceId, inherit } = viewOption(option).optionRef;
    if (!sourceId || inherit === undefined || (onlyBlank && variableText(option.value) !== ''))
      return option;
    const value = sources.find((source) => viewOption(source).optionRef.id === sourceId)?.value;
    const path = findPropertyPath(app, viewReference(value).id ?? value);
    return path ? { ...option, value: inheritedValue(option, inherit, path) } : option;
  });
  const childKey = 'structure' in node ? 'structure' : 'descendants';
  return mapIn(filled, [childKey], (child) => withInherited(child, app, onlyBlank, sources));
}
