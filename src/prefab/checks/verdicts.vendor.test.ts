// We report an error exactly when the vendor's own validators refuse.
import { expect, it } from 'vitest';
import { validateAssets, validatePrefabs } from '../../../peers/vendor-validators.js';
import { SEED } from '../../../testing/arbitraries';
import { component, prefab } from '../../../testing/builders';
import { compareVerdicts, refusalOf } from '../../../testing/differential';
import { createMutator, randomFrom } from '../../../testing/mutations';
import { RARE_PREFAB, STYLED_ASSETS, STYLED_PREFAB } from '../../../testing/rare-prefab';
import { readStarter } from '../../../testing/samples';
import { newOption } from '../option-types';
import { OPTION_TYPES } from '../schema/vocabulary';
import { checkAssets } from './assets';
import { isError } from './problem';

const starter = await readStarter();
const only = (prefab, assets) => ({ prefabs: [{ prefab, isPartial: false }], assets });

it.each([
  ['the starter set', starter, 2500],
  ['a prefab with every rare key', only(RARE_PREFAB, starter.assets), 2500],
  ['a set with styles', only(STYLED_PREFAB, STYLED_ASSETS), 1000],
])('on random changes to %s', { timeout: 300_000 }, (_, set, runs) => {
  const { differences, refused } = compareVerdicts(set, {
    runs,
    seed: SEED,
    donors: [RARE_PREFAB],
  });
  expect(differences.slice(0, 8)).toEqual([]);
  // Both verdicts must be common, or agreeing would prove little.
  expect(refused / runs).toBeGreaterThan(0.2);
  expect(refused / runs).toBeLessThan(0.9);
});

it('on random changes to components, styles and global interactions', () => {
  const mutate = createMutator(STYLED_ASSETS, randomFrom(SEED));
  const changed = Array.from({ length: 2000 }, () => mutate(STYLED_ASSETS)).filter(({ value }) =>
    Object.keys(STYLED_ASSETS).every((list) => Array.isArray(value[list])),
  );
  const verdicts = changed.map(({ value, steps }) => ({
    steps,
    ours: checkAssets(value).find(isError)?.message,
    theirs: refusalOf(() => validateAssets(value)),
  }));
  expect(
    verdicts.filter(({ ours, theirs }) => Boolean(ours) !== Boolean(theirs)).slice(0, 8),
  ).toEqual([]);
  expect(verdicts.filter(({ theirs }) => !theirs).length).toBeGreaterThan(200);
});

it('lists only option types that the vendor’s build accepts', () => {
  const refused = OPTION_TYPES.filter((type) => {
    const options = [newOption('key', 'Label', type)];
    const prefabs = [prefab([component('Text', { options })])];
    return refusalOf(() => validatePrefabs({ ...starter.assets, prefabs, partials: [] }));
  });
  expect(refused).toEqual([]);
});
