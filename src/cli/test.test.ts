// What `test` says before it has a browser. e2e/test-command.spec.ts has the rest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { COMPONENTS, prefab } from '../../testing/builders';
import { scratchFolder, writeFolder } from '../../testing/folders';
import { runCommand } from '../../testing/running-command';

const scratch = scratchFolder(afterAll);

const setWith = (name, settings) =>
  writeFolder(join(scratch, name), [
    ['prefabs.json', JSON.stringify([prefab([])])],
    ['templates.json', JSON.stringify(COMPONENTS)],
    ['prefab-editor/settings.json', JSON.stringify({ format: 1, ...settings })],
  ]);

const set = setWith('set');
const site = writeFolder(join(scratch, 'site'), [['index.html', 'Mine']]);

it.each([
  [
    'a browser that is not there',
    [set],
    /CHROMIUM_PATH is .*nowhere, and there is no such program/,
  ],
  [
    'a misspelt prefab',
    [set, '--prefab', 'Sampel'],
    /no prefab named “Sampel”. Did you mean “Sample”/,
  ],
  [
    'a base that is not there',
    [setWith('based', { base: { path: '../gone' } })],
    /base set cannot be used.*gone.*--base/,
  ],
  ['prefabs without components', [join(set, 'prefabs.json')], /comes without components/],
  [
    'damaged settings',
    [setWith('damaged', { colors: 1 })],
    /prefab-editor\/settings.json: it is damaged at colors/,
  ],
  ['a report over another page', [set, '--report', site], /index.html is no gallery/],
])('exits 2 for %s', async (_, args, message) => {
  const { status, stderr } = await runCommand(['test', ...args], {
    env: { CHROMIUM_PATH: join(scratch, 'nowhere') },
  });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
  expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe('Mine');
});

it('says how to get a browser when none starts', async () => {
  const { status, stderr } = await runCommand(['test', set], {
    env: { CHROMIUM_PATH: process.execPath },
  });
  expect(stderr).toMatch(/did not start.*needs Chrome, Edge or Chromium\. Install one/);
  expect(status).toBe(2);
});
