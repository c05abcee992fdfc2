// The code of a designed pop-up's fields: their state, and their controls.
import type { DesignField, FieldKind } from '../popup-design';
import { attribute, element, indented, type Lines, literal } from './code-text';

export interface NamedField extends DesignField {
  /** The name of the field's state variable. */
  readonly name: string;
}

export const setterOf = ({ name }: NamedField): string =>
  `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;

export const CONTROLS: Record<FieldKind, readonly [string, ...string[]]> = {
  text: ['TextInput'],
  toggle: ['CheckBox'],
  choice: ['ButtonGroup', 'ButtonGroupButton'],
  model: ['ModelSelector'],
  property: ['PropertySelector'],
  properties: ['PropertiesSelector'],
  partial: ['PartialSelector'],
  page: ['EndpointSelector'],
  profile: ['AuthenticationProfileSelector'],
};

export function initialValue({ kind, startsOn = false, startsAt, choices }: DesignField): string {
  if (kind === 'toggle') return String(startsOn);
  const choice = choices?.find(({ value }) => value === startsAt) ?? choices?.[0];
  return kind === 'properties' ? '[]' : literal(choice?.value ?? '');
}

/** An expression that is truthy once the builder has answered. */
export function isAnswered({ kind, name }: NamedField): string {
  if (kind === 'properties') return `${name}.length > 0`;
  return kind === 'property' || kind === 'page' ? `${name} && ${name}.id` : name;
}

function onChange(field: NamedField, all: readonly NamedField[]): Lines {
  const set = setterOf(field);
  if (field.kind === 'toggle') return [`onChange={() => ${set}(!${field.name})}`];
  if (field.kind === 'text' || field.kind === 'choice')
    return [`onChange={(event) => ${set}(event.target.value)}`];
  const dependents = all.filter(({ modelFieldId }) => modelFieldId === field.id);
  if (dependents.length === 0) return [`onChange={${set}}`];
  const resets = dependents.map((each) => `${setterOf(each)}(${initialValue(each)});`);
  return ['onChange={(id) => {', indented(`${set}(id);`, resets), '}}'];
}

function control(field: NamedField, all: readonly NamedField[]): Lines {
  const { kind, name, label, choices = [] } = field;
  const [tag] = CONTROLS[kind];
  const change = onChange(field, all);
  if (kind === 'toggle')
    return element(tag, attribute('label', label), `checked={${name}}`, change);
  if (kind === 'choice') {
    const buttons = choices.map((choice) =>
      element(
        'ButtonGroupButton',
        attribute('name', name),
        attribute('label', choice.label),
        attribute('value', choice.value),
      ),
    );
    return [`<${tag} value={${name}} ${change.join(' ')}>`, indented(buttons), `</${tag}>`];
  }
  const model = all.find(({ id }) => id === field.modelFieldId);
  const isAssigned = field.bindings.some((binding) => binding.kind === 'assigns');
  return element(
    tag,
    model && `modelId={${model.name}}`,
    `value={${name}}`,
    change,
    isAssigned && "disabledNames={['id', 'created_at', 'updated_at']}",
  );
}

export function fieldElement(field: NamedField, all: readonly NamedField[]): Lines {
  const props = [
    'Field',
    field.kind !== 'toggle' && attribute('label', field.label),
    field.help && attribute('info', field.help),
  ];
  return [`<${props.filter(Boolean).join(' ')}>`, indented(control(field, all)), '</Field>'];
}
