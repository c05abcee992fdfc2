// The default sample app, with a model that has a property of every kind.
import { seededId } from '../src/prefab/common/ids';
import { camelCase, humanize } from '../src/prefab/common/names';
import { hasChoices, PROPERTY_KINDS } from '../src/prefab/schema/property-kinds';
import { DEFAULT_APP } from '../src/sample-app/default-app';

const idOf = (name) => seededId('every kind', name);
const named = (name) => DEFAULT_APP.models.find((model) => model.name === name);
const propertyNamed = (model, name) => named(model).properties.find((each) => each.name === name);

const MORE = {
  BELONGS_TO: { referenceModelId: named('Company').id },
  HAS_ONE: { referenceModelId: named('User').id },
  HAS_MANY: { referenceModelId: named('Category').id },
  HAS_AND_BELONGS_TO_MANY: { referenceModelId: named('Product').id },
  COUNT: { over: [idOf('HAS_MANY')] },
  SUM: { over: [idOf('HAS_AND_BELONGS_TO_MANY'), propertyNamed('Product', 'price').id] },
};

/** Its label is its kind in words, after "My". */
export const ofKind = (kind) => ({
  id: idOf(kind),
  name: camelCase(`my ${kind.toLowerCase()}`),
  label: `My ${humanize(kind).toLowerCase()}`,
  kind,
  ...(hasChoices(kind) && { values: ['Red', 'Green', 'Blue'] }),
  ...MORE[kind],
});

export const THING = {
  id: idOf('Thing'),
  name: 'Thing',
  label: 'Thing',
  properties: [
    { id: idOf('id'), name: 'id', label: 'Id', kind: 'SERIAL' },
    ...PROPERTY_KINDS.map(ofKind),
    { id: idOf('createdAt'), name: 'createdAt', label: 'Created at', kind: 'DATE_TIME' },
    { id: idOf('updatedAt'), name: 'updatedAt', label: 'Updated at', kind: 'DATE_TIME' },
  ],
};

export const EVERY_KIND_APP = { ...DEFAULT_APP, models: [...DEFAULT_APP.models, THING] };

/** From a snapshot: each thing's stored values by kind, and its relations to many as lists of ids. */
export function thingsIn(tables) {
  const pointingAt = (kind, id) => {
    const rows = tables[MORE[kind].referenceModelId];
    return rows.filter((row) => row[idOf(kind)] === id).map((row) => Object.values(row)[0]);
  };
  const pairs = tables[`${idOf('HAS_AND_BELONGS_TO_MANY')} ${named('Product').id}`];
  return tables[THING.id].map((row) => {
    const values = Object.fromEntries(
      Object.entries(row).map(([key, value]) => {
        const { name, kind } = THING.properties.find(({ id }) => key.startsWith(id));
        return [name.startsWith('my') ? kind : name, value];
      }),
    );
    return {
      ...values,
      HAS_ONE: pointingAt('HAS_ONE', values.id),
      HAS_MANY: pointingAt('HAS_MANY', values.id),
      HAS_AND_BELONGS_TO_MANY: pairs
        .filter(({ near }) => near === values.id)
        .map(({ far }) => far)
        .sort(),
    };
  });
}
