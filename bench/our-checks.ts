export { openPath } from '../src/cli/open-path';
export { createCatalog } from '../src/prefab/catalog';
export { checkPrefabs } from '../src/prefab/checks/set';
