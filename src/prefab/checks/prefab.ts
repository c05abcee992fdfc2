// Checks of a prefab's own fields, without its nodes.
import type { z } from 'zod';
import { syntaxErrorIn } from '../../js/syntax-error';
import { asList, asObject, asText, isObject, type Json, type JsonObject } from '../common/json';
import { repeatedAt } from '../common/names';
import { quote } from '../common/quoting';
import { type PrefabEntry, refIdOf, type WiringList } from '../fields';
import { partialPrefabSchema, prefabSchema } from '../schema/prefab';
import {
  actionSchemaFor,
  eventSchemaFor,
  interactionSchemaFor,
  variableSchemaFor,
} from '../schema/wiring';
import type { PrefabFields } from '../views';
import { type Finding, finding, type Rule } from './problem';
import { findingsFor } from './schema-findings';

const WIRING: Record<WiringList, [string, Rule, (item: JsonObject) => z.ZodType]> = {
  actions: ['Action', 'invalid-action', actionSchemaFor],
  variables: ['Variable', 'invalid-variable', variableSchemaFor],
  interactions: ['Interaction', 'invalid-interaction', interactionSchemaFor],
};

/** "Action “Store note”", or its number when it has no name. */
export function wiringTitle(list: WiringList, item: Json | undefined, index: number): string {
  const name = asText(asObject(item).name);
  return `${WIRING[list][0]} ${name ? quote(name) : index + 1}`;
}

export const isWiringList = (key: unknown): key is WiringList =>
  typeof key === 'string' && Object.hasOwn(WIRING, key);

function checkWiring(prefab: PrefabFields, list: WiringList): Finding[] {
  const [, rule, schemaFor] = WIRING[list];
  return asList(prefab[list]).flatMap((item, index) => {
    const fields = asObject(item);
    const subject = wiringTitle(list, item, index);
    const events = list === 'actions' ? asList(fields.events) : [];
    return [
      ...findingsFor(schemaFor(fields), item, { rule, subject, at: [list, index] }),
      ...events.flatMap((event, position) =>
        findingsFor(eventSchemaFor(asObject(event), fields), event, {
          rule,
          subject: `${subject}, event ${position + 1}`,
          at: [list, index, 'events', position],
        }),
      ),
    ];
  });
}

function checkRepeats(prefab: PrefabFields, list: WiringList, field: 'name' | 'ref'): Finding[] {
  const items = asList(prefab[list]).map(asObject);
  const names = items.map((item) => (field === 'name' ? item.name : refIdOf(item) || undefined));
  return repeatedAt(names).map((index) =>
    finding(
      'duplicate-name',
      [list, index, field],
      `${wiringTitle(list, items[index], index)} has the same ${field} as an earlier one, ignoring case. Change one.`,
    ),
  );
}

function checkPopup({ beforeCreate }: JsonObject): Finding[] {
  if (!beforeCreate) return [];
  const fault = typeof beforeCreate === 'string' ? syntaxErrorIn(beforeCreate) : 'It is not text';
  return fault
    ? [
        finding(
          'popup-syntax',
          ['beforeCreate'],
          `Pop-up: its code does not parse, so the prefab cannot be dropped. ${fault}. Fix the code.`,
        ),
      ]
    : [];
}

export function checkPrefabFields({ prefab, isPartial }: PrefabEntry): Finding[] {
  if (!isObject(prefab)) {
    return [finding('invalid-prefab', [], 'An entry in the list is not a prefab. Delete it.')];
  }
  return [
    ...findingsFor(isPartial ? partialPrefabSchema : prefabSchema, prefab, {
      rule: 'invalid-prefab',
      subject: 'Prefab',
      at: [],
    }),
    ...checkPopup(prefab),
    ...checkWiring(prefab, 'actions'),
    ...checkWiring(prefab, 'variables'),
    ...checkWiring(prefab, 'interactions'),
    ...checkRepeats(prefab, 'actions', 'ref'),
    ...checkRepeats(prefab, 'variables', 'name'),
    ...checkRepeats(prefab, 'variables', 'ref'),
  ];
}
