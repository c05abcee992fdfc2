import {
  asList,
  asObject,
  entriesOf,
  getIn,
  isList,
  isObject,
  type Json,
  type JsonObject,
  mapIn,
  moveItem,
  setIn,
  setOrPrune,
} from '../../prefab/common/json';
import { camelCase, uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { valuesMatch } from '../../prefab/conditions';
import {
  isLink,
  nodeKind,
  objectsIn,
  optionIn,
  optionKeysOf,
  optionsOf,
  refIdOf,
} from '../../prefab/fields';
import { withKeyRenamed } from '../../prefab/option-keys';
import { choicesOf, newOption, withType } from '../../prefab/option-types';
import { codeMentions } from '../../prefab/references';
import {
  type InteractionFields,
  type OptionFields,
  viewChoice,
  viewInteraction,
  viewLink,
  viewNode,
  viewOption,
  viewParameter,
} from '../../prefab/views';
import type { DocReader, Draft } from '../doc';
import { linksTo } from '../links';
import { mapTargets } from '../popup-design';
import { updateDesign } from '../popup/edits';
import type { Id } from '../records';
import { descendantsOf, prefabOf } from '../tree';
import { updateFields } from '../update-fields';
import {
  dropBindings,
  dropInteractions,
  dropLink,
  dropOption,
  removeConditions,
  handWrittenPopupOf,
} from './clean-up';

export function optionAt(doc: DocReader, id: Id, index: number): OptionFields {
  return optionIn(doc.node(id).fields, index);
}

export function updateOption(
  draft: Draft,
  id: Id,
  index: number,
  change: (option: OptionFields) => JsonObject,
): void {
  updateFields(draft, id, (fields) =>
    setIn(fields, ['options', index], change(optionAt(draft, id, index))),
  );
}

/** Appends an option under a key that is still free, and returns its index. */
export function appendOption(draft: Draft, id: Id, option: OptionFields): number {
  const { fields } = draft.node(id);
  const key = uniqueName(viewOption(option).key || 'option', optionKeysOf(fields));
  const options = [...asList(fields.options), { ...option, key }];
  updateFields(draft, id, () => ({ ...fields, options }));
  return options.length - 1;
}

export function addOption(draft: Draft, id: Id, label: string, type: string): number {
  return appendOption(draft, id, newOption(camelCase(label), label, type));
}

/** For a new option, whose key follows its label. */
export function relabelWithKey(draft: Draft, id: Id, index: number, label: string): void {
  const others = optionsOf(draft.node(id).fields).toSpliced(index, 1);
  const preferred = camelCase(label).replace(/^\d+/, '') || 'option';
  updateOption(draft, id, index, (option) => ({ ...option, label }));
  renameOptionKey(
    draft,
    id,
    index,
    uniqueName(
      preferred,
      others.map((other) => viewOption(other).key),
    ),
  );
}

export function moveOption(draft: Draft, id: Id, from: number, to: number): void {
  updateFields(draft, id, (fields) => ({
    ...fields,
    options: moveItem(asList(fields.options), from, to),
  }));
}

function dropLinksTo(draft: Draft, nodeId: Id, optionIndex: number): string[] {
  return linksTo(draft, { nodeId, optionIndex })
    .reverse()
    .flatMap(({ wrapper, index }) => dropLink(draft, wrapper.id, index));
}

/** Removes conditions on the old kind of value, and links if the type is ACTION. Returns those side effects. */
export function changeOptionType(draft: Draft, id: Id, index: number, type: string): string[] {
  const before = optionAt(draft, id, index);
  if (before.type === type) return [];
  const staysText = [before.type, type].every((each) => each === 'TEXT' || each === 'VARIABLE');
  const effects = [
    ...(type === 'ACTION' ? dropLinksTo(draft, id, index) : []),
    ...(staysText ? [] : removeConditions(draft, id, ({ option }) => option === before.key)),
  ];
  updateOption(draft, id, index, (option) => withType(option, type));
  return effects;
}

/** Also moves the default to a remaining choice, and removes conditions on this one. Returns those effects. */
export function removeChoice(draft: Draft, id: Id, index: number, position: number): string[] {
  const option = optionAt(draft, id, index);
  const gone = choicesOf(option)[position]?.value;
  const rest = choicesOf(option).toSpliced(position, 1);
  const [first] = rest;
  const newDefault =
    first && !isLink(option) && valuesMatch(option.value, gone) ? first : undefined;
  updateOption(draft, id, index, () =>
    setOrPrune(
      newDefault ? { ...option, value: newDefault.value } : option,
      ['configuration', 'allowedInput'],
      first && rest,
    ),
  );
  return [
    ...(newDefault ? [`The default becomes ${quote(viewChoice(newDefault).name)}`] : []),
    ...removeConditions(
      draft,
      id,
      (condition) => condition.option === option.key && valuesMatch(condition.value, gone),
    ),
  ];
}

const targetsOption = (interaction: InteractionFields, name: string, key: string): boolean =>
  viewInteraction(interaction).ref.json.targetComponentId === name &&
  interaction.targetOptionName === key;

const readsOption = (parameter: JsonObject, name: string, key: string): boolean =>
  viewParameter(parameter).ref.json.componentId === name && parameter.name === key;

/** Removes an option and what depends on it. Returns those side effects. */
export function removeOption(draft: Draft, id: Id, index: number): string[] {
  const { fields, prefabId } = draft.node(id);
  const name = refIdOf(fields);
  const key = viewOption(optionAt(draft, id, index)).key;
  const popup = handWrittenPopupOf(draft, prefabId);
  return [
    ...dropBindings(draft, prefabId, (target) => target.nodeId === id && target.key === key),
    ...dropLinksTo(draft, id, index),
    ...dropOption(draft, id, index),
    ...dropInteractions(
      draft,
      prefabId,
      (interaction) =>
        targetsOption(interaction, name, key) ||
        objectsIn(interaction.parameters).some((parameter) => readsOption(parameter, name, key)),
    ),
    ...(codeMentions(popup, key)
      ? [`The pop-up’s code mentions ${quote(key)}, and is left as it is`]
      : []),
  ];
}

export function whyKeyIsRefused(
  doc: DocReader,
  id: Id,
  index: number,
  key: string,
): string | undefined {
  if (key === '') return 'An option needs a key.';
  const isTaken = optionsOf(doc.node(id).fields).some(
    (other, position) =>
      position !== index && viewOption(other).key.toLowerCase() === key.toLowerCase(),
  );
  return isTaken ? `Another option already has the key ${quote(key)}.` : undefined;
}

/** Child templates can push options to a wrapper, with a condition on one of the wrapper's keys. */
function renamePushed(value: Json, wrapperLabel: string, from: string, to: string): Json {
  if (isList(value)) return value.map((item) => renamePushed(item, wrapperLabel, from, to));
  if (!isObject(value)) return value;
  const path = ['pushToWrapper', 'condition', 'option'];
  if (getIn(value, ['pushToWrapper', 'name']) === wrapperLabel && getIn(value, path) === from) {
    return setIn(value, path, to);
  }
  return Object.fromEntries(
    entriesOf(value).map(([key, item]) => [key, renamePushed(item, wrapperLabel, from, to)]),
  );
}

/** Renames a key, and whatever names it in the node and in the prefab's interactions. */
export function renameOptionKey(draft: Draft, id: Id, index: number, to: string): void {
  const { fields } = draft.node(id);
  const from = viewOption(optionAt(draft, id, index)).key;
  // If two options share the key, references to that key stay with the other option.
  if (optionsOf(fields).filter(({ key }) => key === from).length !== 1) {
    updateOption(draft, id, index, (option) => ({ ...option, key: to }));
    return;
  }
  for (const { wrapper, index: linkIndex, link } of linksTo(draft, {
    nodeId: id,
    optionIndex: index,
  })) {
    const followsKey = viewLink(link).value.ref.json.optionId === undefined;
    if (followsKey) renameOptionKey(draft, wrapper.id, linkIndex, to);
  }
  updateFields(draft, id, (node) => withKeyRenamed(node, from, to));
  updateDesign(draft, prefabOf(draft, id).id, (design) =>
    mapTargets(design, (target) =>
      target.nodeId === id && target.key === from ? { ...target, key: to } : target,
    ),
  );

  const name = refIdOf(fields);
  updateFields(draft, prefabOf(draft, id).id, (prefab) =>
    mapIn(prefab, ['interactions'], (interaction) =>
      mapIn(
        targetsOption(interaction, name, from)
          ? { ...interaction, targetOptionName: to }
          : interaction,
        ['parameters'],
        (parameter) =>
          readsOption(parameter, name, from) ? { ...parameter, name: to } : parameter,
      ),
    ),
  );
  if (nodeKind(fields) !== 'WRAPPER') return;
  for (const inner of descendantsOf(draft, id)) {
    updateFields(draft, inner.id, (node) =>
      asObject(renamePushed(node, viewNode(fields).label, from, to)),
    );
  }
}
