// Makes inputs, and ties them to a property and a variable.
import { z } from 'zod';
import { type Json, type JsonObject } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { choicesOf } from '../../../prefab/option-types';
import { type OptionFields, viewOption } from '../../../prefab/views';
import {
  findModel,
  labelPropertyOf,
  ownerOf,
  type Property,
  type SampleApp,
} from '../../../sample-app/sample-app';
import { findByName } from '../../messages/find-by-name';
import type { Library } from '../../messages/popup-messages';
import { log } from '../log';
import type { Staging } from '../popup-context';
import { argument, briefly, propertyOf } from './arguments';
import { inputPrefabsIn, ownInputNamed } from './input-prefabs';
import { cloneStructure, withValues } from './nodes';

export interface Binding {
  readonly property: Property;
  readonly variableId: string;
  /** Whether the input starts with the value from the surrounding record. */
  readonly showsValue: boolean;
}

const pickOf = ({ id }: Property): JsonObject => ({ id: [id], type: 'PROPERTY' });

export const labelFor = ({ type }: OptionFields, label: string): Json =>
  type === 'TEXT' ? label : [label];

function offers(option: OptionFields, value: string): boolean {
  const choices = choicesOf(option);
  return choices.length === 0 || choices.some((choice) => choice.value === value);
}

function boundValue(app: SampleApp, option: OptionFields, binding: Binding): Json | undefined {
  const { property, variableId, showsValue } = binding;
  const { id, label, values, referenceModelId } = property;
  const pick = pickOf(property);
  if (option.type === 'ACTION_JS_PROPERTY')
    return { modelProperty: pick, actionVariableId: variableId };
  switch (viewOption(option).key) {
    case 'actionVariableId':
      return variableId;
    case 'property':
      return pick;
    case 'label':
      return labelFor(option, label);
    case 'model':
      return referenceModelId;
    case 'optionType': {
      const source = referenceModelId ? 'model' : values && 'property';
      return source && offers(option, source) ? source : undefined;
    }
    case 'labelProperty': {
      const naming = labelPropertyOf(findModel(app, referenceModelId));
      return naming && pickOf(naming);
    }
    case 'value': {
      if (!showsValue) return undefined;
      const name = `{{ ${ownerOf(app, id)?.label ?? ''}.${label} }}`;
      return option.type === 'VARIABLE' ? [{ ...pick, name }] : pick;
    }
    default:
      return option.type === 'ACTION_JS_VARIABLE' && option.value === '' ? variableId : undefined;
  }
}

export const boundInput = (app: SampleApp, input: JsonObject, binding: Binding): JsonObject =>
  withValues(input, (option) => boundValue(app, option, binding));

/** The prefab with the exact name may be an older input that cannot join a form's action, so prefer one that can. */
function nameToClone(library: Library, asked: string): string {
  const named = findByName(library, asked);
  if (named && !named.isStandIn && inputPrefabsIn([named]).length > 0) return asked;
  const input = ownInputNamed(inputPrefabsIn(library), asked);
  if (!input) return asked;
  log(
    'warning',
    `The set has no input named ${quote(asked)} that takes an action variable, so ${quote(input.name)} was used.`,
  );
  return input.name;
}

export function makeInput(
  staging: Staging,
  library: Library,
  [prefabName, , given, variable]: unknown[],
  showsValue: boolean,
): JsonObject {
  const { app, cloned } = staging;
  const name = nameToClone(library, String(prefabName));
  cloned.add(String(prefabName)).add(name);
  const input = cloneStructure(library, name);
  const property = propertyOf(app, given);
  if (!property)
    throw new TypeError(`An input needs a property of the application, but got ${briefly(given)}.`);
  const { id } = argument(
    z.object({ id: z.string() }),
    variable,
    'An input needs an action variable',
  );
  return boundInput(app, input, { property, variableId: id, showsValue });
}
