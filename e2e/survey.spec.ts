import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { component, prefab } from '../testing/builders';
import { zipOf } from '../testing/zips';
import { canvasSet, leaf, text } from './canvas-set';

async function survey(path, ...flags) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    'scripts/survey/run.js',
    path,
    '--json',
    '--skip-build',
    ...flags,
  ]);
  return JSON.parse(stdout);
}

test.describe.configure({ timeout: 240_000 });

test('the survey draws all of the starter set, and saves its pop-ups', async () => {
  expect(await survey('public/starter')).toEqual({
    prefabs: 43,
    rendered: 43,
    placeholders: 0,
    popups: 5,
    opened: 5,
    saved: 5,
    failures: [],
  });
});

test('the survey counts a blank canvas, a throw and a broken pop-up as failures', async () => {
  const files = canvasSet(
    [
      prefab([component('Stack')], { name: 'Blank' }),
      prefab([text('A')], { name: 'Pop-up', beforeCreate: '() => missing' }),
      prefab([component('Faulty')], { name: 'Throws' }),
    ],
    leaf('Faulty', 'missing'),
  );
  const path = test.info().outputPath('set.zip');
  writeFileSync(
    path,
    zipOf(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [name, JSON.stringify(content)]),
      ),
    ),
  );
  const { rendered, failures } = await survey(path, '--play');
  expect(rendered).toBe(1);
  expect(failures.map((failure) => `${failure.prefab} ${failure.stage}`)).toEqual([
    'Blank render',
    'Pop-up open',
    'Throws render',
    'Throws play',
  ]);
});
