// Removes what depends on a node or option that is being removed. Each function returns its side effects as
// sentences, so that a preview of the edit can tell the user before it happens.
import { wiringTitle } from '../../prefab/checks/prefab';
import { type JsonObject, mapIn, setIn, setOrPrune } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { componentRefIn } from '../../prefab/conditions';
import {
  isLink,
  linkOf,
  nodeKind,
  nodeLabel,
  optionIn,
  optionLabel,
  optionsOf,
} from '../../prefab/fields';
import { withoutConditions, withoutMember } from '../../prefab/option-keys';
import { configurationOf } from '../../prefab/option-types';
import { codeMentions, namesDeclaredBy, referencesIn } from '../../prefab/references';
import {
  type InteractionFields,
  viewInteraction,
  viewOption,
  viewPrefab,
} from '../../prefab/views';
import type { DocReader, Draft } from '../doc';
import { type DesignField, mapFields } from '../popup-design';
import { describeTarget } from '../popup/bindings';
import type { Id } from '../records';
import { descendantsOf } from '../tree';
import { updateFields } from '../update-fields';

const DEPENDS_ON = ['configuration', 'dependsOn'];

export function removeConditions(
  draft: Draft,
  id: Id,
  matches: (condition: JsonObject) => boolean,
): string[] {
  const { node, freed } = withoutConditions(draft.node(id).fields, matches);
  updateFields(draft, id, () => node);
  return freed.map(
    (owner) => `${quote(optionLabel(owner))} on ${nodeLabel(node)} loses its condition`,
  );
}

/** Removes an option from its node, and every mention of its key in that node. */
export function dropOption(draft: Draft, id: Id, index: number): string[] {
  const key = viewOption(optionsOf(draft.node(id).fields)[index]).key;
  updateFields(draft, id, (fields) => setIn(fields, ['options', index], undefined));
  if (optionsOf(draft.node(id).fields).some((option) => option.key === key)) return [];

  const effects = removeConditions(draft, id, (condition) => condition.option === key);
  updateFields(draft, id, (fields) =>
    mapIn(withoutMember(fields, key), ['options'], (option) => {
      if (configurationOf(option).dependsOn !== key) return option;
      effects.push(`${quote(optionLabel(option))} on ${nodeLabel(fields)} no longer depends on it`);
      return setOrPrune(option, DEPENDS_ON, undefined);
    }),
  );
  return effects;
}

export function dropLink(draft: Draft, wrapperId: Id, index: number): string[] {
  const { fields } = draft.node(wrapperId);
  const label = quote(optionLabel(optionIn(fields, index)));
  return [
    `The linked option ${label} on ${nodeLabel(fields)} is removed`,
    ...dropOption(draft, wrapperId, index),
  ];
}

export function dropInteractions(
  draft: Draft,
  prefabId: Id,
  matches: (interaction: InteractionFields) => boolean,
): string[] {
  const effects: string[] = [];
  updateFields(draft, prefabId, (fields) =>
    mapIn(fields, ['interactions'], (interaction, index) => {
      if (!matches(interaction)) return interaction;
      const [source] = draft.nodesNamed(
        prefabId,
        viewInteraction(interaction).ref.sourceComponentId,
      );
      const trigger =
        viewInteraction(interaction).sourceEvent +
        (source ? ` of ${nodeLabel(source.fields)}` : '');
      effects.push(`${wiringTitle('interactions', interaction, index)}, on ${trigger}, is removed`);
      return undefined;
    }),
  );
  return effects;
}

/** The pop-up's code, or an empty string for a designed pop-up, which is regenerated after each change. */
export function handWrittenPopupOf(doc: DocReader, prefabId: Id): string {
  const { fields, popupDesign } = doc.prefab(prefabId);
  return popupDesign ? '' : viewPrefab(fields).beforeCreate;
}

/** Call before removing the nodes or options that a designed pop-up may be bound to. */
export function dropBindings(
  draft: Draft,
  prefabId: Id,
  isRemoved: (target: { nodeId: Id; key?: string }) => boolean,
): string[] {
  const effects: string[] = [];
  const stays = (field: DesignField, target: { nodeId: Id; key?: string }): boolean => {
    if (isRemoved(target))
      effects.push(
        `The pop-up’s field ${quote(field.label)} is no longer bound to ${describeTarget(draft, target)}`,
      );
    return !isRemoved(target);
  };
  const prefab = draft.prefab(prefabId);
  const popupDesign =
    prefab.popupDesign &&
    mapFields(prefab.popupDesign, (field) => ({
      ...field,
      bindings: field.bindings
        .filter((binding) => !('nodeId' in binding) || stays(field, binding))
        .map((binding) =>
          binding.kind === 'repeat'
            ? { ...binding, fills: binding.fills.filter((fill) => stays(field, fill)) }
            : binding,
        ),
    }));
  if (effects.length > 0) draft.put({ ...prefab, popupDesign });
  return effects;
}

/** Call after removing nodes, with the names that they declared. */
export function dropUsesOf(draft: Draft, prefabId: Id, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const nodes = descendantsOf(draft, prefabId);
  const stillDeclared = new Set(nodes.flatMap(({ fields }) => namesDeclaredBy(fields)));
  const gone = new Set(names.filter((name) => !stillDeclared.has(name)));
  const effects: string[] = [];
  for (const { id, fields } of nodes) {
    const options = nodeKind(fields) === 'WRAPPER' ? optionsOf(fields) : [];
    for (const [index, option] of [...options.entries()].reverse()) {
      if (isLink(option) && gone.has(linkOf(option).componentId))
        effects.unshift(...dropLink(draft, id, index));
    }
    effects.push(
      ...removeConditions(
        draft,
        id,
        ({ comparator, value }) =>
          comparator === 'EQ_COMPONENT_ID' && gone.has(componentRefIn(value)),
      ),
    );
  }
  const popup = handWrittenPopupOf(draft, prefabId);
  return [
    ...effects,
    ...dropInteractions(draft, prefabId, (interaction) =>
      referencesIn(interaction).some(({ name }) => gone.has(name)),
    ),
    ...[...gone]
      .filter((name) => codeMentions(popup, name))
      .map((name) => `The pop-up’s code looks for ${name}, and is left as it is`),
  ];
}
