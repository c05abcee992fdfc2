import { expect, it } from 'vitest';
import { component, option, prefab } from '../../../testing/builders';
import { CATALOG } from '../../../testing/samples';
import { asSourcePrefab } from '../checks/as-source';
import { checkPrefab } from '../checks/set';
import { comparePrefabs } from './compare';

const text = (label, value = '', more = {}) =>
  component('Text', { label, options: [option('content', { value })], ...more });
const summary = (before, after) =>
  comparePrefabs(before, after).map(({ kind, area, subject, part, trail }) =>
    [kind, area, subject, part, trail.join('.')].filter(Boolean).join(' '),
  );

it('finds nothing in an equal prefab', () => {
  expect(summary(prefab([text('A'), text('A')]), prefab([text('A'), text('A')]))).toEqual([]);
});

it('tells added, removed and changed nodes apart when places shift', () => {
  const before = prefab([
    component('Box', {}, [text('A'), text('B'), text('C', '', { ref: { id: '#c' } })]),
  ]);
  const after = prefab([
    component('Box', { id: 'x' }, [
      component('Button'),
      text('B', 'new'),
      text('D', '', { ref: { id: '#c' } }),
    ]),
  ]);
  expect(summary(before, after)).toEqual([
    'changed nodes Box id 0',
    'removed nodes A 0',
    'added nodes Button 0.0',
    'changed options B content 0.1',
    'changed nodes D label 0.2',
  ]);
});

it('reports actions, variables and interactions down to the field', () => {
  const action = (modelId) => ({
    name: 'Make',
    ref: { id: '#make' },
    events: [{ kind: 'create', options: { modelId } }],
  });
  const before = prefab([], { actions: [action('')], interactions: [{ name: 'Hide' }] });
  const after = prefab([], { actions: [action('m')], variables: [{ name: 'id' }] });
  expect(summary(before, after)).toEqual([
    'changed actions Action “Make” events › 1 › options › modelId',
    'added variables Variable “id”',
    'removed interactions Interaction “Hide”',
  ]);
});

it('makes a result fit for the build again, and says what that took', () => {
  const label = option('label', {
    type: 'VARIABLE',
    value: ['Of ', { type: 'PROPERTY', id: ['p'], name: '{{ Name }}' }],
  });
  const result = prefab([component('Text', { id: 'preset', options: [label] })], {
    beforeCreate: '() => null',
    interactions: [
      { name: 'Hide', type: 'Custom', sourceEvent: 'Click', sourceComponentId: 'on the page' },
    ],
  });
  const { prefab: kept, dropped } = asSourcePrefab(result, false, CATALOG);
  expect(kept).toEqual(
    prefab([component('Text', { options: [{ ...label, value: ['Of ', '{{ Name }}'] }] })], {
      interactions: [],
    }),
  );
  expect(dropped).toEqual(
    expect.arrayContaining(['Text: id', 'Text: label › value', 'Interactions: Hide']),
  );
  expect(checkPrefab({ prefab: kept, isPartial: false }, CATALOG)).toEqual([]);
});
