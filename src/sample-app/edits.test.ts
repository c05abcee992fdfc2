import { expect, it } from 'vitest';
import { DEFAULT_APP } from './default-app';
import { newModel, omitting, whyNoModelName, withNewProperty, withoutDanglingIds } from './edits';
import { namesById } from './sample-app';

it.each(DEFAULT_APP.models.map((model) => [model.name, model.id]))(
  'leaves no loose id when %s goes',
  (_, id) => {
    const place = { ...DEFAULT_APP.place, modelId: id, isInForm: true };
    const pages = DEFAULT_APP.pages.map((page) => ({
      ...page,
      profileId: DEFAULT_APP.profiles[0].id,
    }));
    const app = withoutDanglingIds({
      ...DEFAULT_APP,
      place,
      pages,
      models: omitting(DEFAULT_APP.models, id),
    });
    const known = namesById(app);
    expect(
      JSON.stringify(app)
        .match(/[\da-f]{32}/g)
        .filter((each) => !known.has(each)),
    ).toEqual([]);
  },
);

it('refuses model names in the platform’s words', () => {
  expect(
    ['order', '1st', 'a'.repeat(51), 'Invoice'].map((name) => whyNoModelName(DEFAULT_APP, name)),
  ).toEqual([
    'has already been taken',
    'should start with a letter',
    'should be at most 50 character(s)',
    undefined,
  ]);
});

it('gives each property a name of its own', () => {
  const model = ['ID', '?', '2nd name'].reduce(
    (sofar, label) => withNewProperty(sofar, label, 'STRING'),
    newModel('Thing'),
  );
  expect(model.properties.map(({ name }) => name.toLowerCase())).toEqual([
    'id',
    'id2',
    'property',
    'ndname',
    'createdat',
    'updatedat',
  ]);
});
