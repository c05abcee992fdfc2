// What a pop-up changed: the prefab that it was given, against the one that it saved.
import { wiringTitle } from '../checks/prefab';
import {
  asObject,
  asText,
  isList,
  isObject,
  type Json,
  type JsonObject,
  sameJson,
  without,
} from '../common/json';
import { nodeLabel, nodeTypeName, objectsIn, optionLabel, optionsOf, refIdOf } from '../fields';
import type { NodeFields, PrefabFields } from '../views';
import { pair, pairNodes, wholeJson } from './pairing';

export interface Change {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly area: 'nodes' | 'options' | 'actions' | 'variables' | 'interactions' | 'settings';
  /** The node, action, variable or interaction. */
  readonly subject: string;
  /** The option or field of the subject. */
  readonly part?: string;
  readonly before?: Json;
  readonly after?: Json;
  /** Child positions that lead to the node in the saved prefab, or to its parent if it is gone. */
  readonly trail: readonly number[];
}

/** The innermost differences, each with the keys that lead to it. */
function differences(
  before: Json | undefined,
  after: Json | undefined,
  path: string[] = [],
): Pick<Change, 'part' | 'before' | 'after'>[] {
  if (sameJson(before, after)) return [];
  if (isObject(before) && isObject(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => differences(before[key], after[key], [...path, key]));
  }
  if (isList(before) && isList(after) && before.length === after.length && after.every(isObject))
    return after.flatMap((item, index) =>
      differences(before[index], item, [...path, String(index + 1)]),
    );
  return [{ part: path.join(' › '), before, after }];
}

function optionChanges(before: JsonObject, after: JsonObject, trail: readonly number[]): Change[] {
  const place = { area: 'options', subject: nodeLabel(after), trail } as const;
  const { origins, gone } = pair(optionsOf(before), optionsOf(after), [({ key }) => asText(key)]);
  return [
    ...optionsOf(after).flatMap((option, index): Change[] => {
      const origin = origins[index];
      const label = optionLabel(option);
      if (!origin) return [{ ...place, kind: 'added', part: label, after: option.value }];
      const value = sameJson(origin.value, option.value)
        ? []
        : [{ part: label, before: origin.value, after: option.value }];
      const settings = differences(without(origin, 'value'), without(option, 'value'), [label]);
      return [...value, ...settings].map((difference) => ({
        ...place,
        kind: 'changed',
        ...difference,
      }));
    }),
    ...gone.map((option): Change => ({ ...place, kind: 'removed', part: optionLabel(option) })),
  ];
}

function nodeChanges(
  before: Json | undefined,
  after: Json | undefined,
  above: readonly number[],
): Change[] {
  const nodes = objectsIn(after);
  const { origins, gone } = pairNodes(objectsIn(before), nodes);
  const own = (node: NodeFields): JsonObject => without(node, 'options', 'descendants');
  return [
    ...gone.map((node): Change => ({
      kind: 'removed',
      area: 'nodes',
      subject: nodeLabel(node),
      trail: above,
    })),
    ...nodes.flatMap((node, index): Change[] => {
      const origin = origins[index];
      const place = { area: 'nodes', subject: nodeLabel(node), trail: [...above, index] } as const;
      if (!origin)
        return [
          {
            ...place,
            kind: 'added',
            part: nodeLabel(node) === nodeTypeName(node) ? undefined : nodeTypeName(node),
          },
        ];
      return [
        ...differences(own(origin), own(node)).map((difference): Change => ({
          ...place,
          kind: 'changed',
          ...difference,
        })),
        ...optionChanges(origin, node, place.trail),
        ...nodeChanges(origin.descendants, node.descendants, place.trail),
      ];
    }),
  ];
}

const WIRING = ['actions', 'variables', 'interactions'] as const;

function wiringChanges(
  area: (typeof WIRING)[number],
  before: JsonObject,
  after: JsonObject,
): Change[] {
  const [old, items] = [objectsIn(before[area]), objectsIn(after[area])];
  const { origins, gone } = pair(old, items, [
    wholeJson,
    refIdOf,
    ({ name, sourceEvent }) => JSON.stringify([name, sourceEvent]),
  ]);
  const placeOf = (
    item: JsonObject,
    index: number,
  ): Pick<Change, 'area' | 'subject' | 'trail'> => ({
    area,
    subject: wiringTitle(area, item, index),
    trail: [],
  });
  return [
    ...gone.map((item): Change => ({ ...placeOf(item, old.indexOf(item)), kind: 'removed' })),
    ...items.flatMap((item, index): Change[] => {
      const origin = origins[index];
      if (!origin) return [{ ...placeOf(item, index), kind: 'added' }];
      return differences(origin, item).map((difference) => ({
        ...placeOf(item, index),
        kind: 'changed',
        ...difference,
      }));
    }),
  ];
}

export function comparePrefabs(given: Json, saved: Json): Change[] {
  const [before, after] = [asObject(given), asObject(saved)];
  const settings = (prefab: PrefabFields): JsonObject =>
    without(prefab, 'structure', 'beforeCreate', ...WIRING);
  return [
    ...nodeChanges(before.structure, after.structure, []),
    ...WIRING.flatMap((area) => wiringChanges(area, before, after)),
    ...differences(settings(before), settings(after)).map((difference): Change => ({
      kind: 'changed',
      area: 'settings',
      subject: 'Prefab',
      trail: [],
      ...difference,
    })),
  ];
}
