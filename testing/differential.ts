import { validatePrefabs } from '../peers/vendor-validators.js';
import { createCatalog } from '../src/prefab/catalog';
import { isError } from '../src/prefab/checks/problem';
import { checkPrefabs } from '../src/prefab/checks/set';
import { createMutator, randomFrom } from './mutations';

export function refusalOf(validate) {
  try {
    validate();
    return undefined;
  } catch (error) {
    return error.message;
  }
}

/** Changes a set's prefabs at random, and lists where our verdict and the vendor's differ. */
export function compareVerdicts({ prefabs, assets }, { runs, seed, donors = [] }) {
  const random = randomFrom(seed);
  const mutate = createMutator([...prefabs.map(({ prefab }) => prefab), ...donors], random);
  const catalog = createCatalog(assets);
  const differences = [];
  let refused = 0;
  for (let run = 0; run < runs; run++) {
    const entry = prefabs[random(prefabs.length)];
    const isPartial = entry.isPartial || random(10) === 0;
    const { value, steps } = mutate(entry.prefab);
    const ours = checkPrefabs([{ prefab: value, isPartial }], catalog).find(isError)?.message;
    const theirs = refusalOf(() =>
      validatePrefabs({
        ...assets,
        prefabs: isPartial ? [] : [value],
        partials: isPartial ? [value] : [],
      }),
    );
    if (theirs) refused++;
    if (Boolean(ours) !== Boolean(theirs)) differences.push({ run, steps, ours, theirs });
  }
  return { differences, refused };
}
