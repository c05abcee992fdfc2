// We report an error exactly when the vendor's whole build refuses a folder, and a skipped file when
// it leaves one out. `verdicts.vendor.test.ts` holds the recorded verdicts against the real builds.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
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
