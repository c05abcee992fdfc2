// The recorded verdicts of the vendor's build, held against the real builds.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { BuildRefusal, buildWithVersion } from '../../peers/vendor-build.js';
import { BUILD_CASES } from '../../testing/build-cases';
import { scratchFolder, writeFolder } from '../../testing/folders';
import { openPath } from './input/open-path';
import SETS from '../../testing/cases/sets.json';

const scratch = scratchFolder(afterAll);
let count = 0;

function folderWith(files, links = {}) {
  const folder = writeFolder(join(scratch, `set${++count}`), files);
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path));
  // The build makes this folder itself, but may look for it first.
  if (existsSync(join(folder, 'src/prefabs')))
    mkdirSync(join(folder, 'src/prefabs/partials'), { recursive: true });
  return folder;
}

/** With the message, so that a build that fails for another reason does not pass for a refusal. */
async function expectRefusal(building, message) {
  await expect(building).rejects.toThrow(BuildRefusal);
  expect((await building.catch((error) => error)).message).toMatch(message);
}

const builtCount = (dist) =>
  ['prefabs', 'partials', 'styles']
    .map((name) => join(dist, `${name}.json`))
    .filter((path) => existsSync(path))
    .flatMap((path) => JSON.parse(readFileSync(path, 'utf8'))).length;

it.concurrent.each(BUILD_CASES)(
  '$name: version $version $verdict',
  async ({ files, version, verdict, message }) => {
    const folder = folderWith(files);
    const { prefabs, assets } = await openPath(folder);
    const building = buildWithVersion(version, folder, { keepsDist: true });
    if (verdict === 'refuses') return expectRefusal(building, message);
    const isWhole = builtCount(await building) >= prefabs.length + assets.styles.length;
    expect(isWhole ? 'passes' : 'skips').toBe(verdict);
  },
);

const REFUSALS_OF_SETS = {
  'comment above a classic prefab': "memo.js: Prefab doesn't return anything",
  'statement above a classic prefab': "memo.js: Unexpected token 'const'",
  'global interaction named unlike its file': 'sum.ts: file contains multiple statements',
  'SDK prefab imports JSON': "Cannot find module '../words.json'",
  'no components folder': 'Components folder not found',
  'component imports a helper': /note\.js: .*JSON/,
  'components folder is a link, and lacks the component': 'non-existing component "Nope"',
};

it.concurrent.each(SETS)('$name: the build $vendor', async ({ name, files, links, vendor }) => {
  const pinned = JSON.parse(files['package.json']).devDependencies['@betty-blocks/cli'];
  const version = pinned.includes('25.') ? 25 : 26;
  const building = buildWithVersion(version, folderWith(Object.entries(files), links));
  if (vendor === 'refuses') await expectRefusal(building, REFUSALS_OF_SETS[name]);
  else expect(existsSync(join(await building, 'templates.json'))).toBe(true);
});
