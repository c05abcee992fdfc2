import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roughPrefab, SEED } from '../../../testing/arbitraries';
import { component, option, prefab } from '../../../testing/builders';
import { open } from '../../../testing/samples';
import { descendantsOf } from '../tree';
import { reloadPrefab } from './reload-prefab';

const reload = (sample, value) =>
  sample.edit((draft) =>
    reloadPrefab(draft, sample.prefabId, { prefab: value, isPartial: false }, false),
  );

it('turns any prefab into any other, and leaves no record behind', () => {
  fc.assert(
    fc.property(roughPrefab, roughPrefab, (before, after) => {
      const sample = open(before);
      reload(sample, after);
      expect(JSON.stringify(sample.json())).toBe(JSON.stringify(after));
      expect(sample.doc.records()).toHaveLength(
        descendantsOf(sample.doc.read, sample.prefabId).length + 2,
      );
    }),
    { seed: SEED, numRuns: 300 },
  );
});

it('keeps the ids of nodes that were changed or shifted', () => {
  const sample = open(prefab([component('Box', {}, [component('Text')])]));
  const before = sample.id('Text');
  reload(
    sample,
    prefab([
      component('Row'),
      component('Box', {}, [component('Button'), component('Text', { options: [option('a')] })]),
    ]),
  );
  expect(sample.id('Text')).toBe(before);
});
