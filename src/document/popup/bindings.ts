// What a field can be bound to, and whether a binding still holds.
import type { Json, JsonObject } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import {
  isLink,
  nodeKind,
  nodeLabel,
  objectsIn,
  optionKeysOf,
  optionLabel,
  optionsOf,
  refIdOf,
  wiringName,
} from '../../prefab/fields';
import { choicesOf } from '../../prefab/option-types';
import {
  type PrefabFields,
  viewChoice,
  viewEvent,
  viewOption,
  viewVariable,
} from '../../prefab/views';
import { THEME_COLORS, THEME_FONTS, THEME_SIZES } from '../../sample-app/theme';
import type { DocReader } from '../doc';
import type { Binding, BindingOf, DesignField, FieldKind, Fill } from '../popup-design';
import type { Id, NodeRecord } from '../records';
import { descendantsOf, isWithin } from '../tree';

const TEXTS = ['TEXT', 'VARIABLE'];

const BINDABLE_TYPES: Record<FieldKind, readonly string[]> = {
  text: [...TEXTS, 'NUMBER'],
  toggle: ['TOGGLE', 'BOOLEAN'],
  choice: [...TEXTS, 'CUSTOM', 'NUMBER', 'COLOR', 'SIZE', 'FONT', 'ICON'],
  model: ['MODEL', 'MODEL_AND_RELATION', ...TEXTS],
  property: ['PROPERTY', 'VARIABLE'],
  properties: ['PROPERTIES'],
  partial: [],
  page: ['ENDPOINT'],
  profile: ['AUTHENTICATION_PROFILE'],
};

/** The kind of event whose option a field sets. */
export const EVENT_OPTIONS = new Map([
  ['model', { eventKind: 'create', key: 'modelId' }],
  ['profile', { eventKind: 'authenticate_user', key: 'authenticationProfileId' }],
]);

export function findNode(doc: DocReader, id: Id): NodeRecord | undefined {
  const record = doc.find(id);
  return record?.kind === 'node' ? record : undefined;
}

export function boundOption(
  doc: DocReader,
  { nodeId, key }: { nodeId: Id; key: string },
): JsonObject | undefined {
  return optionsOf(findNode(doc, nodeId)?.fields ?? {}).find((option) => option.key === key);
}

export const wiringNamed = (
  prefab: PrefabFields,
  list: 'actions' | 'variables',
  name: string,
): JsonObject | undefined => objectsIn(prefab[list]).find((item) => refIdOf(item) === name);

const FILLED_TYPES = { property: ['PROPERTY', 'VARIABLE'], label: TEXTS };

export const isFillValid = (doc: DocReader, repeatedId: Id, fill: Fill): boolean =>
  FILLED_TYPES[fill.with].includes(viewOption(boundOption(doc, fill)).type) &&
  isWithin(doc, fill.nodeId, repeatedId);

/** False once the binding's target is gone or has changed type. The binding is then left out of the code. */
export function isBindingValid(
  doc: DocReader,
  prefabId: Id,
  field: DesignField,
  binding: Binding,
): boolean {
  const { fields } = doc.prefab(prefabId);
  switch (binding.kind) {
    case 'option':
      return BINDABLE_TYPES[field.kind].includes(viewOption(boundOption(doc, binding)).type);
    case 'variable':
      return ['object', 'construct'].includes(
        viewVariable(wiringNamed(fields, 'variables', binding.variable)).kind,
      );
    case 'action':
      return objectsIn(wiringNamed(fields, 'actions', binding.action)?.events).some(
        ({ kind }) => kind === EVENT_OPTIONS.get(field.kind)?.eventKind,
      );
    case 'assigns': {
      const event = objectsIn(wiringNamed(fields, 'actions', binding.action)?.events)[
        binding.event
      ];
      return (
        ['create', 'update', 'action'].includes(viewEvent(event).kind) &&
        wiringNamed(fields, 'variables', binding.variable)?.kind === 'construct'
      );
    }
    case 'partial':
      return findNode(doc, binding.nodeId)?.fields.type === 'PARTIAL';
    case 'keep':
      return (
        findNode(doc, binding.nodeId) !== undefined &&
        (field.kind === 'toggle' ||
          (field.choices ?? []).some(({ value }) => value === binding.when))
      );
    case 'repeat':
      return findNode(doc, binding.nodeId) !== undefined;
  }
}

export function possibleFills(doc: DocReader, repeatedId: Id): Fill[] {
  return [doc.node(repeatedId), ...descendantsOf(doc, repeatedId)]
    .flatMap(({ id: nodeId, fields }) =>
      optionKeysOf(fields).flatMap((key) =>
        (['property', 'label'] as const).map((value) => ({
          nodeId,
          key,
          with: value,
        })),
      ),
    )
    .filter((fill) => isFillValid(doc, repeatedId, fill));
}

/** A new repeat binding fills the first PROPERTY option with the property. */
export function withFirstFill(doc: DocReader, binding: BindingOf<'repeat'>): Binding {
  const fills = possibleFills(doc, binding.nodeId).filter(
    (fill) => boundOption(doc, fill)?.type === 'PROPERTY',
  );
  return { ...binding, fills: fills.slice(0, 1) };
}

function nodeBindings(
  { kind, choices }: DesignField,
  { id: nodeId, fields }: NodeRecord,
): Binding[] {
  const options = optionsOf(fields).filter((option) => !isLink(option));
  const when = kind === 'toggle' || (kind === 'choice' && choices?.[0]?.value);
  return [
    ...(kind === 'properties' ? [{ kind: 'repeat' as const, nodeId, fills: [] }] : []),
    ...(kind === 'partial' && nodeKind(fields) === 'PARTIAL' ? [{ kind, nodeId }] : []),
    ...(when ? [{ kind: 'keep' as const, nodeId, when }] : []),
    ...options.map(viewOption).map(({ key }) => ({ kind: 'option' as const, nodeId, key })),
  ];
}

function wiringBindings({ kind }: DesignField, prefab: PrefabFields): Binding[] {
  const variables = objectsIn(prefab.variables).map(refIdOf).filter(Boolean);
  const ofActions = objectsIn(prefab.actions)
    .filter(refIdOf)
    .flatMap((each): Binding[] => {
      const action = refIdOf(each);
      if (kind !== 'properties') return [{ kind: 'action', action }];
      return objectsIn(each.events).flatMap((_, event) =>
        variables.map((variable) => ({ kind: 'assigns' as const, action, event, variable })),
      );
    });
  return [
    ...ofActions,
    ...(kind === 'model' ? variables : []).map((variable) => ({
      kind: 'variable' as const,
      variable,
    })),
  ];
}

const targetOf = (binding: Binding): string =>
  JSON.stringify({ ...binding, fills: undefined, when: undefined });

/** Everything that a field could be bound to, and is not yet. */
export function possibleBindings(doc: DocReader, prefabId: Id, field: DesignField): Binding[] {
  const taken = new Set(field.bindings.map(targetOf));
  return [
    ...wiringBindings(field, doc.prefab(prefabId).fields),
    ...descendantsOf(doc, prefabId).flatMap((node) => nodeBindings(field, node)),
  ].filter(
    (binding) => !taken.has(targetOf(binding)) && isBindingValid(doc, prefabId, field, binding),
  );
}

const THEME_CHOICES = new Map<unknown, readonly string[]>([
  ['COLOR', Object.keys(THEME_COLORS)],
  ['FONT', THEME_FONTS],
  ['SIZE', THEME_SIZES],
  ['ICON', ['None']],
]);

const textOf = (value: Json | undefined): string =>
  typeof value === 'string' ? value : JSON.stringify(value ?? null);

/** The choices of the option that a binding sets, if it has any, and its current value. */
export function choicesFor(
  doc: DocReader,
  binding: Binding,
): Pick<DesignField, 'choices' | 'startsAt'> {
  const option = (binding.kind === 'option' && boundOption(doc, binding)) || {};
  const startsAt = textOf([option.value].flat()[0]);
  const themed = THEME_CHOICES.get(option.type);
  const choices = themed
    ? [...new Set([...themed, startsAt])].map((value) => ({ label: value || 'None', value }))
    : choicesOf(option)
        .map(viewChoice)
        .map(({ name, value }) => ({ label: name, value: textOf(value) }));
  return choices.length > 0 ? { choices, startsAt } : {};
}

export function describeTarget(doc: DocReader, target: { nodeId: Id; key?: string }): string {
  const node = findNode(doc, target.nodeId);
  const owner = node ? nodeLabel(node.fields) : 'a deleted node';
  if (target.key === undefined) return owner;
  const option = boundOption(doc, { nodeId: target.nodeId, key: target.key });
  return `${quote(option ? optionLabel(option) : target.key)} of ${owner}`;
}

export function describeBinding(
  doc: DocReader,
  prefabId: Id,
  field: DesignField,
  binding: Binding,
): string {
  const nameIn = (list: 'actions' | 'variables', name: string): string =>
    quote(wiringName(wiringNamed(doc.prefab(prefabId).fields, list, name) ?? {}) || name);
  switch (binding.kind) {
    case 'option':
      return `Set ${describeTarget(doc, binding)}`;
    case 'partial':
      return `Fill ${describeTarget(doc, binding)}`;
    case 'keep':
      return `Keep or remove ${describeTarget(doc, binding)}`;
    case 'repeat':
      return `Repeat ${describeTarget(doc, binding)} for each`;
    case 'action':
      return `Set the ${field.kind} of action ${nameIn('actions', binding.action)}`;
    case 'variable':
      return `Set the model of variable ${nameIn('variables', binding.variable)}`;
    case 'assigns':
      return `Assign in event ${binding.event + 1} of ${nameIn('actions', binding.action)}, from ${nameIn('variables', binding.variable)}`;
  }
}
