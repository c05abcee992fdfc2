// We report an error exactly when the vendor's whole build refuses a folder, and a skipped file when
// it leaves one out. The recorded verdicts are held against the real builds too: by default those
// that take a second, and with ALL_BUILDS=1 every one, which takes a quarter of an hour.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { vendorBuild, vendorBuild25 } from '../../peers/vendor-build.js';
import { BUILD_CASES } from '../../testing/build-cases';
import { scratchFolder, writeFolder } from '../../testing/folders';
import { isError } from '../prefab/checks/problem';
import { findProblems } from './check/problems';
import { openPath } from './input/open-path';
import SETS from '../../testing/cases/sets.json';

const scratch = scratchFolder(afterAll);
let count = 0;
const folderWith = (files) => writeFolder(join(scratch, `set${++count}`), files);

describe.each(SETS)('$name', ({ files, links = {}, expect: verdict, name }) => {
  it(`is ${verdict}`, async () => {
    const folder = folderWith(Object.entries(files));
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path));
    const set = await openPath(folder);
    const problems = findProblems(set);
    expect(problems.some(isError) ? 'error' : (problems[0]?.severity ?? 'clean')).toBe(verdict);
    expect(problems.filter(isError).length).toBeLessThan(2);
    expect(set.prefabs.length, name).toBeGreaterThan(0);
    expect(problems.map(({ message, rule }) => `${rule}: ${message}`)).toMatchSnapshot();
  });
});

it.each(BUILD_CASES)('$name: version $version $verdict', async ({ files, verdict }) => {
  const problems = findProblems(await openPath(folderWith(files)));
  const isSkipped = problems.some(({ rule }) => rule === 'skipped-file');
  expect(
    problems.some(isError) ? 'refuses' : isSkipped ? 'skips' : 'passes',
    problems.map(({ message }) => message).join('\n'),
  ).toBe(verdict);
  expect(problems.filter(({ rule }) => rule === 'broken-file')).toEqual([]);
});

function builtCount(folder, version) {
  const dist = (version === 25 ? vendorBuild25 : vendorBuild)(folder, { keepsDist: true });
  return ['prefabs', 'partials', 'styles']
    .map((name) => join(dist, `${name}.json`))
    .filter((path) => existsSync(path))
    .flatMap((path) => JSON.parse(readFileSync(path, 'utf8'))).length;
}

const isQuick = ({ version, files }) =>
  version === 25 && files.every(([path]) => !/\.tsx?$/.test(path));

it.each(BUILD_CASES.filter((each) => process.env.ALL_BUILDS || isQuick(each)))(
  '$name: the real version $version $verdict',
  { timeout: 120_000 },
  async ({ files, version, verdict }) => {
    const folder = folderWith(files);
    // The build makes this folder itself, but may look for it first.
    if (existsSync(join(folder, 'src/prefabs')))
      mkdirSync(join(folder, 'src/prefabs/partials'), { recursive: true });
    const { prefabs, assets } = await openPath(folder);
    if (verdict === 'refuses') expect(() => builtCount(folder, version)).toThrow();
    else
      expect(builtCount(folder, version) < prefabs.length + assets.styles.length).toBe(
        verdict === 'skips',
      );
  },
);
