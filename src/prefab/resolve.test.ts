import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../testing/arbitraries';
import { component, link, option, prefab, wrapper } from '../../testing/builders';
import { resolvePrefab, resolvePrefabs } from './resolve';

const spelled = (value) => resolvePrefab(value, (name) => `id of ${name}`);

it('moves each key of a ref to its parent, at any depth, replacing a key of that name', () => {
  const source = prefab(
    [wrapper([link('a', '#text', '#content')], [component('Text', { ref: { id: '#text' } })])],
    {
      actions: [
        {
          id: 'old',
          ref: { id: '#save' },
          events: [{ options: { assign: [{ ref: { path: ['#form', '#attribute_1'] } }] } }],
        },
      ],
    },
  );
  expect(spelled(source)).toEqual(
    prefab(
      [
        wrapper(
          [
            link('a', '', '', {
              value: { componentId: 'id of #text', optionId: 'id of #content' },
            }),
          ],
          [component('Text', { id: 'id of #text' })],
        ),
      ],
      {
        actions: [
          {
            id: 'id of #save',
            events: [{ options: { assign: [{ path: ['id of #form', 'id of #attribute_1'] }] } }],
          },
        ],
      },
    ),
  );
});

it('leaves optionRef, colours, hook paths and child templates as they are', () => {
  const children = [component('Text', { ref: { id: '#child' } })];
  const source = prefab([
    component('Box', {
      options: [
        option('color', { value: '#fff', optionRef: { id: '#source' } }),
        option('add', { type: 'ADD_CHILD', value: { children } }),
        option('order', { type: 'RECONFIGURE', value: { children } }),
      ],
      $afterCreate: [{ output: { actionId: { ref: ['createAction', 'id'] } } }],
    }),
  ]);
  expect(JSON.stringify(spelled(source))).toBe(JSON.stringify(source));
});

it('gives equal ids for equal names only, and two prefabs none in common', () => {
  const property = fc.property(
    fc.array(fc.string({ maxLength: 2 }), { minLength: 1 }),
    fc.option(fc.string(), { nil: undefined }),
    (names, seed) => {
      const entry = {
        prefab: prefab(names.map((id) => component('Text', { ref: { id } }))),
        isPartial: false,
      };
      const [first, second] = resolvePrefabs([entry, entry], seed).map(({ structure }) =>
        structure.map(({ id }) => id),
      );
      expect(first.map((id) => first.indexOf(id))).toEqual(
        names.map((name) => names.indexOf(name)),
      );
      expect(first.filter((id) => !/^[\da-f]{32}$/.test(id) || second.includes(id))).toEqual([]);
    },
  );
  fc.assert(property, { seed: SEED });
});

it('repeats a prefab’s ids for a seed, alone or among others', () => {
  const entry = (name) => ({
    prefab: prefab([component('Text', { ref: { id: '#a' } })], { name }),
    isPartial: false,
  });
  expect(resolvePrefabs([entry('A'), entry('B')], 'x')[1]).toEqual(
    resolvePrefabs([entry('B')], 'x')[0],
  );
  expect(resolvePrefabs([entry('B')], 'y')).not.toEqual(resolvePrefabs([entry('B')], 'x'));
});
