import { expect, it } from 'vitest';
import { DEFAULT_APP } from '../../../sample-app/default-app';
import { Staging } from '../popup-context';
import {
  addActionVariable,
  addModelAndProperties,
  addSchemaModel,
  FORM_ACTION_ID,
  prepareAction,
  prepareInput,
} from './creating';

const [order] = DEFAULT_APP.models;
const [id, reference] = order.properties;
const company = order.properties.find(({ name }) => name === 'company');

it('prepares an action from picks and properties, by position or by name', () => {
  const properties = [{ id: [reference.id], type: 'PROPERTY' }, company];
  for (const given of [
    ['form', id, properties, 'update', undefined, 'Edit', 'private'],
    [
      {
        componentId: 'form',
        idProperty: id,
        properties,
        actionTemplate: 'update',
        actionName: 'Edit',
        permissions: 'private',
      },
    ],
  ]) {
    const staging = new Staging({ app: DEFAULT_APP });
    const result = prepareAction(staging, given);
    const [action] = staging.staged.actions;
    expect(action).toMatchObject({
      id: result.action.actionId,
      name: 'Edit',
      modelId: order.id,
      isPrivate: true,
    });
    expect(Object.values(result.variables).map(([property]) => property.kind)).toEqual([
      'STRING',
      'BELONGS_TO',
    ]);
    expect(action.variables.at(-1).id).toBe(result.recordInputVariable.id);
    expect(result.relatedModelIds).toEqual({ [company.id]: company.referenceModelId });
  }
  expect(DEFAULT_APP.actions).toHaveLength(1);
});

it('gives a login a plain list of variables', () => {
  const { variables } = prepareAction(new Staging({ app: DEFAULT_APP }), [
    'form',
    null,
    null,
    'login',
    DEFAULT_APP.profiles[0],
  ]);
  expect(variables.map(({ name }) => name)).toEqual(['email', 'password']);
});

it('names the argument that it cannot use', () => {
  const staging = new Staging({ app: DEFAULT_APP });
  expect(() => prepareAction(staging, ['form', id, [], 'make'])).toThrow('its actionTemplate');
  expect(() => prepareAction(staging, ['form', id, [{ id: 'x' }], 'create'])).toThrow(
    'properties of the application',
  );
  expect(() => addActionVariable(staging, ['nowhere', 'name'])).toThrow('"nowhere"');
});

it('stages models, and variables of the form around the drop', () => {
  const staging = new Staging({ app: DEFAULT_APP });
  const model = addModelAndProperties(staging, ['Survey', [{ label: 'UUID', kind: 'STRING' }]]);
  expect(model.properties.map(({ label }) => label)).toEqual([
    'Id',
    'UUID',
    'Created at',
    'Updated at',
  ]);
  expect(() => addModelAndProperties(staging, ['survey', []])).toThrow('has already been taken');
  addSchemaModel(staging, ['Answer', '{"properties":{"score":{"type":"number"}}}']);
  expect(staging.app.models.at(-1).properties[1].kind).toBe('DECIMAL');
  const input = prepareInput(staging, [FORM_ACTION_ID, 'tags', 'ARRAY', 'HAS_MANY']);
  expect(input).toEqual({
    variable: { variableId: staging.staged.actions[0].variables[0].id },
    isRelational: true,
    isMultiRelational: true,
  });
});

it('adds an input’s variable to the action of a real form, for the property that it is named after', () => {
  const order = DEFAULT_APP.models.find(({ name }) => name === 'Order');
  const action = {
    id: 'form',
    name: 'Create',
    template: 'create',
    modelId: order.id,
    variables: [{ id: 'a', name: 'a' }],
  };
  const staging = new Staging({ app: { ...DEFAULT_APP, actions: [action] } });
  const { variable } = prepareInput(staging, ['form', 'Total', 'PRICE', 'PRICE']);
  const made = {
    id: variable.variableId,
    name: 'Total',
    propertyId: order.properties.find(({ name }) => name === 'total').id,
  };
  expect(staging.staged.actions[0].variables).toEqual([made]);
  expect(staging.app.actions).toEqual([{ ...action, variables: [...action.variables, made] }]);
  expect(action.variables).toHaveLength(1);
});
