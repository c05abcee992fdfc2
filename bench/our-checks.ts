export { openPath } from '../src/cli/input/open-path';
export { createCatalog } from '../src/prefab/catalog';
export { checkPrefabs } from '../src/prefab/checks/set';
