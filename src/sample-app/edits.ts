// Changes to the sample app. None of them leaves a dangling id.
import { randomId } from '../prefab/common/ids';
import { camelCase, uniqueName } from '../prefab/common/names';
import { hasChoices, isAggregate, RELATION_KINDS } from '../prefab/schema/property-kinds';
import {
  type AppPage,
  findModel,
  findProperty,
  type Model,
  type Property,
  type SampleApp,
} from './sample-app';

const SYSTEM_PROPERTIES = [
  { name: 'id', label: 'Id', kind: 'SERIAL' },
  { name: 'createdAt', label: 'Created at', kind: 'DATE_TIME' },
  { name: 'updatedAt', label: 'Updated at', kind: 'DATE_TIME' },
];

/** Every model has these, and pop-ups look for them. */
export const isSystemProperty = ({ name }: Property): boolean =>
  SYSTEM_PROPERTIES.some((each) => each.name === name);

function propertyName(label: string, others: readonly { name: string }[]): string {
  return uniqueName(
    camelCase(camelCase(label).replace(/^\d+/, '')) || 'property',
    others.map(({ name }) => name),
  );
}

const modelName = (label: string): string =>
  camelCase(label).replace(/^./, (first) => first.toUpperCase()) || 'Model';

export function withNewProperty(model: Model, label: string, kind: string): Model {
  const property = { id: randomId(), name: propertyName(label, model.properties), label, kind };
  const index = model.properties.findIndex(({ name }) => name === 'createdAt');
  return { ...model, properties: model.properties.toSpliced(index, 0, property) };
}

export function newModel(label: string): Model {
  const properties = SYSTEM_PROPERTIES.map((property) => ({ id: randomId(), ...property }));
  return { id: randomId(), name: modelName(label), label, properties };
}

/** The messages match the real platform's, because pop-ups compare them. */
export function whyNoModelName(app: SampleApp, label: string, ownId?: string): string | undefined {
  if (!/^\p{L}/u.test(label)) return 'should start with a letter';
  if (label.length > 50) return 'should be at most 50 character(s)';
  const name = modelName(label).toLowerCase();
  const isTaken = app.models.some(
    (model) => model.id !== ownId && model.name.toLowerCase() === name,
  );
  return isTaken ? 'has already been taken' : undefined;
}

export const renamedModel = (model: Model, label: string): Model => ({
  ...model,
  label,
  name: modelName(label),
});

export function renamedProperty(model: Model, property: Property, label: string): Property {
  const others = model.properties.filter(({ id }) => id !== property.id);
  return { ...property, label, name: propertyName(label, others) };
}

/** The property as another kind, with just the settings that this kind has. */
export function withKind(app: SampleApp, property: Property, kind: string): Property {
  const { id, name, label, referenceModelId, values } = property;
  return {
    id,
    name,
    label,
    kind,
    ...(RELATION_KINDS.includes(kind) && {
      referenceModelId: referenceModelId ?? app.models[0]?.id,
    }),
    ...(hasChoices(kind) && { values: values ?? ['First', 'Second'] }),
    ...(isAggregate(kind) && { over: [] }),
  };
}

export const replacing = <Item extends { id: string }>(list: readonly Item[], item: Item): Item[] =>
  list.map((other) => (other.id === item.id ? item : other));

export const omitting = <Item extends { id: string }>(list: readonly Item[], id: string): Item[] =>
  list.filter((other) => other.id !== id);

/** Drops or empties whatever points at something that is gone. */
export function withoutDanglingIds(app: SampleApp): SampleApp {
  const leadsSomewhere = ({ referenceModelId: id }: Property): boolean =>
    id === undefined || findModel(app, id) !== undefined;
  const exists = (id: string): boolean => {
    const property = findProperty(app, id);
    return property !== undefined && leadsSomewhere(property);
  };
  const models = app.models.map((model) => ({
    ...model,
    properties: model.properties
      .filter(leadsSomewhere)
      .map((property) =>
        property.over?.every(exists) === false ? { ...property, over: [] } : property,
      ),
  }));
  const profiles = app.profiles
    .filter(({ loginModel }) => findModel(app, loginModel))
    .map((profile) => ({
      ...profile,
      usernameProperty: exists(profile.usernameProperty) ? profile.usernameProperty : '',
      passwordProperty: exists(profile.passwordProperty) ? profile.passwordProperty : '',
      loginPageId: app.pages.find(({ id }) => id === profile.loginPageId)?.id,
    }));
  const pages = app.pages.map((page) => ({
    ...page,
    profileId: profiles.find(({ id }) => id === page.profileId)?.id,
    modelId: findModel(app, page.modelId)?.id,
  }));
  const hasModel = findModel(app, app.place.modelId) !== undefined;
  const place = hasModel ? app.place : { ...app.place, modelId: '', isInForm: false };
  return { ...app, models, profiles, pages, place };
}

/** The page or the partial that a drop lands on: the first page, if the chosen one is gone. */
export function dropTarget({ pages, partials, place }: SampleApp): {
  page?: AppPage;
  partial?: SampleApp['partials'][number];
} {
  const partial = partials.find(({ id }) => id === place.on);
  return partial ? { partial } : { page: pages.find(({ id }) => id === place.on) ?? pages[0] };
}
