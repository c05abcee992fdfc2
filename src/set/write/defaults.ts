// Each component's default options: what most of its nodes have.
import { templatesIn } from '../../prefab/child-templates';
import {
  asList,
  asText,
  isList,
  isObject,
  type Json,
  type JsonObject,
} from '../../prefab/common/json';
import { nodeKind, optionsOf, walkNodes } from '../../prefab/fields';
import { holdsTemplates } from '../../prefab/option-types';
import { type OptionFields, viewNode, viewOption } from '../../prefab/views';

/** Whether options can be written as an object by key, which drops duplicates and puts numeric keys first. */
export function isKeyable(options: Json | undefined): options is readonly JsonObject[] {
  const keys = asList(options).map((option) => viewOption(option).json.key);
  return (
    isList(options) &&
    new Set(keys).size === keys.length &&
    keys.every((key) => typeof key === 'string' && !/^\d+$/.test(key) && !(key in Object.prototype))
  );
}

export const isNode = (value: Json): value is JsonObject =>
  isObject(value) &&
  (nodeKind(value) === 'PARTIAL' || (isList(value.descendants) && isList(value.options)));

export const keysOf = (options: readonly OptionFields[]): string[] =>
  options.map(({ key }) => asText(key));

/** By key. An option with child templates is null, which keeps its place: templates use defaults too. */
export type Defaults = ReadonlyMap<string, JsonObject | null>;

export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<string, { item: Item; count: number }>();
  for (const item of items) {
    const text = JSON.stringify(item);
    counts.set(text, { item, count: (counts.get(text)?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.item;
}

export function defaultsIn(structures: readonly (Json | undefined)[]): Map<string, Defaults> {
  const lists = new Map<string, JsonObject[][]>();
  const seenTemplates = new Set<string>();
  const visit = (nodes: Json | undefined): void => {
    for (const node of walkNodes(nodes)) {
      const options = optionsOf(node);
      if (nodeKind(node) === 'COMPONENT' && isKeyable(node.options)) {
        const { name } = viewNode(node);
        lists.set(name, [...(lists.get(name) ?? []), options]);
      }
      for (const { value } of options.filter(holdsTemplates)) {
        const text = JSON.stringify(value ?? null);
        if (seenTemplates.has(text)) continue;
        seenTemplates.add(text);
        visit(
          templatesIn(value).flatMap((child) =>
            child.structure ? asList(child.structure) : [child],
          ),
        );
      }
    }
  };
  structures.forEach(visit);
  return new Map(
    Array.from(lists, ([name, all]) => {
      const options = all.flat().filter((option) => !holdsTemplates(option));
      const keys = commonest(all.map(keysOf)) ?? [];
      return [
        name,
        new Map(
          keys.map((key) => [
            key,
            commonest(options.filter((option) => option.key === key)) ?? null,
          ]),
        ),
      ];
    }),
  );
}
