// Run by the `starter-set` plugin, whose runner lasts only as long as this module takes to load.
import { openPath } from '../../src/cli/input/open-path';

export default JSON.stringify({ ...(await openPath('public/starter', true)), source: undefined });
