// What the pickers of the wiring forms offer.
import type { DocReader } from '../../document/doc';
import type { Effect, OptionPlace } from '../../document/edits/interactions';
import type { Id, NodeRecord, PrefabRecord } from '../../document/records';
import { descendantsOf } from '../../document/tree';
import { type Catalog, componentOf } from '../../prefab/catalog';
import type { JsonObject } from '../../prefab/common/json';
import { humanize } from '../../prefab/common/names';
import {
  nodeKind,
  nodeLabel,
  objectsIn,
  optionLabel,
  optionsOf,
  refIdOf,
} from '../../prefab/fields';
import {
  OPTION_TYPES_BY_VALUE_TYPE,
  OTHER_DOM_TRIGGERS,
  PLATFORM_INTERACTIONS,
  STANDARD_TRIGGERS,
} from '../../prefab/interactions';
import {
  type EventFields,
  type VariableFields,
  viewAction,
  viewEvent,
  viewOption,
  viewVariable,
} from '../../prefab/views';
import type { Choice } from '../../ui/picker-props';

export interface ItemProps {
  readonly prefab: PrefabRecord;
  readonly index: number;
  readonly item: JsonObject;
}

/** Lists only components, since no other node has triggers or functions. Repeated labels are numbered. */
export function componentsIn(doc: DocReader, prefabId: Id): (NodeRecord & { label: string })[] {
  const counts = new Map<string, number>();
  return descendantsOf(doc, prefabId)
    .filter(({ fields }) => nodeKind(fields) === 'COMPONENT')
    .map((node) => {
      const label = nodeLabel(node.fields);
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      return { ...node, label: count > 1 ? `${label} (${count})` : label };
    });
}

export function nodeChoices(doc: DocReader, prefabId: Id): Choice<Id>[] {
  return componentsIn(doc, prefabId).map(({ id, label, parentId }) => ({
    value: id,
    label,
    hint: parentId === prefabId ? undefined : `in ${nodeLabel(doc.node(parentId).fields)}`,
  }));
}

export function triggerChoices(catalog: Catalog, source: JsonObject): Choice<string>[] {
  const component = componentOf(catalog, source);
  const groups: [string, readonly string[]][] = [
    [`Of ${component?.name ?? ''}`, component?.triggers ?? []],
    ['Standard', STANDARD_TRIGGERS],
    ['Also attached by the platform', OTHER_DOM_TRIGGERS],
  ];
  return groups.flatMap(([group, names]) =>
    [...new Set(names)].map((name) => ({ value: name, label: name, group })),
  );
}

export function effectChoices(doc: DocReader, catalog: Catalog, prefabId: Id): Choice<Effect>[] {
  const calls = componentsIn(doc, prefabId).flatMap(({ id: nodeId, fields, label }) =>
    [...new Set(componentOf(catalog, fields)?.functions)].map((name) => ({
      value: { nodeId, name },
      label: `Call ${name} on ${label}`,
      group: 'Functions',
    })),
  );
  const running =
    (group: string) =>
    (name: string): Choice<Effect> => ({ value: { name }, label: `Run ${name}`, group });
  return [
    ...calls,
    ...[...catalog.globals.keys()].map(running('Global interactions')),
    ...PLATFORM_INTERACTIONS.map(running('Of the platform, deprecated')),
  ];
}

/** The options that can give or take a value of this type. */
export function optionChoices(
  doc: DocReader,
  prefabId: Id,
  valueType: string,
): Choice<OptionPlace>[] {
  const types = OPTION_TYPES_BY_VALUE_TYPE.get(valueType) ?? [];
  return componentsIn(doc, prefabId).flatMap(({ id: nodeId, fields, label }) =>
    optionsOf(fields)
      .filter((option) => types.includes(viewOption(option).type))
      .map((option) => ({
        value: { nodeId, key: viewOption(option).key },
        label: `${label} › ${optionLabel(option)}`,
      })),
  );
}

export function actionChoices({ actions }: JsonObject): Choice<string>[] {
  return objectsIn(actions).flatMap((action, index) =>
    refIdOf(action)
      ? { value: refIdOf(action), label: viewAction(action).name || `Action ${index + 1}` }
      : [],
  );
}

export function variableChoices(
  { variables }: JsonObject,
  fits: (variable: VariableFields) => boolean,
): Choice<string>[] {
  return objectsIn(variables)
    .filter((variable) => refIdOf(variable) && fits(variable))
    .map((variable) => ({
      value: refIdOf(variable),
      label: viewVariable(variable).name || 'Unnamed',
      hint: humanize(viewVariable(variable).kind),
    }));
}

/** The results of these events, which later events and the action's own result can use. */
export function resultChoices(events: readonly EventFields[]): Choice<string>[] {
  return events.flatMap((event, index) => {
    const { resultAs, jwtAs } = viewEvent(event).options.ref;
    const name = resultAs || jwtAs;
    return name ? { value: name, label: `The result of event ${index + 1}` } : [];
  });
}
