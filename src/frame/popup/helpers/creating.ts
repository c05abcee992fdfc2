// The helpers that create models, actions and variables in the application.
import { z } from 'zod';
import { randomId, seededId } from '../../../prefab/common/ids';
import { humanize, uniqueName } from '../../../prefab/common/names';
import { isToMany, RELATION_KINDS } from '../../../prefab/schema/property-kinds';
import { newModel, whyNoModelName, withNewProperty } from '../../../sample-app/edits';
import {
  type AppAction,
  findModel,
  ownerOf,
  type Property,
  type SampleApp,
} from '../../../sample-app/sample-app';
import { credentialsOf, modelShape, propertyShape } from '../app-shapes';
import type { Staging } from '../popup-context';
import { argument, briefly, propertyOf } from './arguments';

type Variable = AppAction['variables'][number];

const variableShape = ({ id, name }: Variable): object => ({ id, name, options: {} });

const text = z.string().nullish();
const actionSettings = z.object({
  componentId: z.string(),
  idProperty: z.unknown().optional(),
  properties: z.array(z.unknown()).nullish(),
  actionTemplate: z.enum(['create', 'update', 'delete', 'login', 'empty', 'custom']),
  authenticationProfile: z.object({ id: z.string() }).or(z.literal('')).nullish(),
  actionName: text,
  permissions: text,
  pageAuthenticationProfileId: text,
});

/** The order of the arguments in real calls. The wiki and the SDK's types both have it wrong. */
const POSITIONS = Object.keys(actionSettings.shape);

function settingsFrom(given: unknown[]): z.infer<typeof actionSettings> {
  const [first] = given;
  const settings =
    typeof first === 'object'
      ? first
      : Object.fromEntries(POSITIONS.map((key, index) => [key, given[index]]));
  const parsed = actionSettings.safeParse(settings);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new TypeError(
    `prepareAction cannot use its ${String(issue?.path[0] ?? 'arguments')}: ${issue?.message ?? ''}`,
  );
}

function propertiesFrom(app: SampleApp, given: readonly unknown[]): Property[] {
  return given.map((each) => {
    const property = propertyOf(app, each);
    if (!property)
      throw new TypeError(
        `prepareAction needs properties of the application, but got ${briefly(each)}.`,
      );
    return property;
  });
}

function relatedTo(app: SampleApp, properties: readonly Property[]): object {
  const related = properties.flatMap(({ id, referenceModelId }) => {
    const model = findModel(app, referenceModelId);
    return model ? [{ id, model }] : [];
  });
  return {
    relatedModelIds: Object.fromEntries(related.map(({ id, model }) => [id, model.id])),
    relatedIdProperties: related.map(({ id, model }) => [
      id,
      model.properties.find(({ name }) => name === 'id')?.id,
    ]),
  };
}

interface PreparedAction {
  readonly action: { readonly actionId: string };
  readonly variables: object;
  readonly recordInputVariable: object;
  readonly resultVariable: object;
}

export function prepareAction(staging: Staging, given: unknown[]): PreparedAction {
  const { app } = staging;
  const {
    actionTemplate: template,
    authenticationProfile,
    permissions,
    ...settings
  } = settingsFrom(given);
  const profile = app.profiles.find(
    ({ id }) => authenticationProfile && id === authenticationProfile.id,
  );
  if (template === 'login' && !profile)
    throw new TypeError('prepareAction needs an authentication profile for a login.');
  const properties =
    template === 'login' && profile
      ? credentialsOf(app, profile)
      : propertiesFrom(app, settings.properties ?? []);
  const idProperty = propertyOf(app, settings.idProperty);
  const model = ownerOf(app, (idProperty ?? properties[0])?.id);

  const inputs: [Property, Variable][] = [];
  for (const property of properties) {
    const name = uniqueName(
      property.name,
      inputs.map(([, variable]) => variable.name),
    );
    inputs.push([property, { id: randomId(), name, propertyId: property.id }]);
  }
  const record = { id: randomId(), name: 'record', propertyId: idProperty?.id };
  const action: AppAction = {
    id: randomId(),
    name: settings.actionName || `${humanize(template)} ${model?.label.toLowerCase() ?? 'action'}`,
    template,
    modelId: model?.id,
    profileId: profile?.id,
    isPrivate:
      permissions === 'private' ||
      (permissions === 'inherit' && Boolean(settings.pageAuthenticationProfileId)),
    variables: [
      ...inputs.map(([, variable]) => variable),
      ...(template === 'update' || template === 'delete' ? [record] : []),
    ],
  };
  staging.addAction(action);
  return {
    action: { actionId: action.id },
    variables:
      template === 'login'
        ? inputs.map(([, variable]) => variableShape(variable))
        : Object.fromEntries(
            inputs.map(([property, variable]) => [
              variable.name,
              [propertyShape(property), variableShape(variable)],
            ]),
          ),
    recordInputVariable: variableShape(record),
    resultVariable: variableShape({ id: randomId(), name: 'result' }),
    ...relatedTo(app, properties),
  };
}

/** The action id of the pretended form that the sample app can put around the drop. */
export const FORM_ACTION_ID = seededId('sample app', 'the form around the drop');

function actionWith({ app }: Staging, actionId: unknown): AppAction | undefined {
  const pretended = {
    id: FORM_ACTION_ID,
    name: 'The form around the drop',
    template: 'create',
    modelId: app.place.modelId,
    variables: [],
  };
  return [...app.actions, pretended].find(({ id }) => id === actionId);
}

export const actionAround = (staging: Staging): AppAction | undefined =>
  staging.form && actionWith(staging, staging.form.actionId ?? FORM_ACTION_ID);

/** A variable that is named after a property of the action's model is linked to that property. */
export function addVariable(
  staging: Staging,
  actionId: unknown,
  given: unknown,
  picked?: unknown,
): Variable {
  const { app, staged } = staging;
  const known = actionWith(staging, actionId);
  if (!known)
    throw new Error(`No action of a form or of this pop-up has the id ${briefly(actionId)}.`);
  if (!staged.actions.some(({ id }) => id === actionId))
    staging.addAction({ ...known, variables: [] });
  const name = argument(z.string(), given, 'A variable needs a name');
  const property =
    propertyOf(app, picked) ??
    findModel(app, known.modelId)?.properties.find((each) =>
      [each.label, each.name].includes(name),
    );
  const variable = { id: randomId(), name, propertyId: property?.id };
  staged.actions.find(({ id }) => id === actionId)?.variables.push(variable);
  return variable;
}

export function addActionVariable(
  staging: Staging,
  [actionId, name, , options = {}]: unknown[],
): object {
  return { ...variableShape(addVariable(staging, actionId, name)), options };
}

export function prepareInput(
  staging: Staging,
  [actionId, name, , propertyKind, property]: unknown[],
): object {
  return {
    variable: { variableId: addVariable(staging, actionId, name, property).id },
    isRelational: RELATION_KINDS.includes(String(propertyKind)),
    isMultiRelational: isToMany(String(propertyKind)),
  };
}

export function addModelAndProperties(staging: Staging, [name, properties]: unknown[]): object {
  const label = argument(z.string(), name, 'addModelAndProperties needs a name');
  const refusal = whyNoModelName(staging.app, label);
  if (refusal) throw new Error(refusal);
  const model = argument(
    z.array(z.object({ label: z.string(), kind: z.string() })),
    properties,
    'addModelAndProperties needs a list of { label, kind }',
  ).reduce((sofar, each) => withNewProperty(sofar, each.label, each.kind), newModel(label));
  staging.addModel(model);
  return modelShape(model);
}

const KINDS_BY_JSON_TYPE = new Map<unknown, string>(
  Object.entries({ number: 'DECIMAL', integer: 'INTEGER', boolean: 'BOOLEAN', object: 'OBJECT' }),
);

export function addSchemaModel(staging: Staging, [name, schemaText]: unknown[]): object {
  const { properties = {} } = argument(
    z.object({ properties: z.record(z.string(), z.object({ type: z.unknown() })).optional() }),
    JSON.parse(String(schemaText)),
    'addSchemaModel needs the text of a JSON schema',
  );
  const model = Object.entries(properties).reduce(
    (sofar, [key, { type }]) =>
      withNewProperty(sofar, humanize(key), KINDS_BY_JSON_TYPE.get(type) ?? 'STRING'),
    newModel(String(name)),
  );
  staging.addModel(model);
  return { id: model.id };
}
