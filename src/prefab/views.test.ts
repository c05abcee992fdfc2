import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../testing/arbitraries';
import { typeErrorsIn } from '../../testing/type-errors';
import { viewEvent, viewNode, viewOption, viewPrefab, viewResolvedAction } from './views';

it('reads each key as the type that its schema gives it', () => {
  const option = {
    key: 'size',
    value: 0,
    configuration: { disabled: 'TRUE', allowedKinds: ['TEXT'], condition: { option: 'mode' } },
    unknown: 1,
  };
  const view = viewNode({ options: [option] }).options[0];
  expect([view.key, view.label, view.value]).toEqual(['size', '', 0]);
  expect(view.configuration.disabled).toBe(true);
  expect(view.configuration.allowedKinds).toEqual(['TEXT']);
  expect(view.configuration.condition.option).toBe('mode');
  expect(view.json).toBe(option);
});

it('has the keys of every kind of event, before and after refs are resolved', () => {
  const { options } = viewEvent({ options: { modelId: 'm', ref: { jwtAs: '#a', object: '#b' } } });
  expect([options.modelId, options.ref.jwtAs, options.ref.object]).toEqual(['m', '#a', '#b']);
  const action = viewResolvedAction({ id: 'a', events: [{ options: { modelAction: 'b' } }] });
  expect([action.id, action.events[0].options.modelAction]).toEqual(['a', 'b']);
});

it('reads a value of the wrong type as an empty one, and keeps the places in a list', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (junk) => {
      const { name, interactions } = viewPrefab({
        name: junk,
        interactions: [junk, { name: 'B' }],
      });
      expect(name).toBe(typeof junk === 'string' ? junk : '');
      expect(interactions.map(({ ref }) => ref.sourceComponentId)).toEqual(['', '']);
      expect(interactions[1].name).toBe('B');
      expect(viewOption({ configuration: junk }).configuration.condition.type).toBe('');
    }),
    { seed: SEED },
  );
});

it('does not compile with a misspelt key', () => {
  const errors = typeErrorsIn(
    'src/prefab/trial.ts',
    `import { type NodeFields, viewOption } from './views';
     export const right: string = viewOption({}).configuration.condition.option;
     export const wrong = viewOption({}).configuration.condtion;
     export const read = (node: NodeFields) => [node.label, node.lable];`,
  );
  expect(errors.map((message) => /^Property '(\w+)' does not exist/.exec(message)?.[1])).toEqual([
    'condtion',
    'lable',
  ]);
});
