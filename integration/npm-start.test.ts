// `npm start`. It uses the built command, which `npm test` builds first.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder, writeFolder } from '../testing/folders';
import { SET_FILES } from '../testing/linked';
import { runToEnd, startServer } from '../testing/running-command';
import { callerWith } from '../src/editor/features/linked-folder/server-client';

const START = resolve('scripts/start.js');

/** npm runs a script in the project's folder, and tells it where the user typed the command. */
const typedIn = (folder) => ({ env: { ...process.env, INIT_CWD: folder } });

async function start(folder, ...args) {
  const { url, stop } = await startServer(process.execPath, [START, ...args], typedIn(folder));
  onTestFinished(stop);
  const { origin, hash } = new URL(url);
  return callerWith(hash.replace('#token=', ''), origin);
}

it.each([
  [['my set', '--no-open', '--port', '0']],
  [['--port', '0', '--no-open', 'my set']],
  [['--no-open', '--port=0', 'my set']],
])('links the folder in %j, from where the command was typed', async (args) => {
  const scratch = scratchFolder(onTestFinished);
  writeFolder(join(scratch, 'my set'), Object.entries(SET_FILES));
  const call = await start(scratch, ...args);
  expect((await call('folder', {})).folder.prefabs.map(({ key }) => key)).toContain(
    'src/prefabs/card.tsx',
  );
});

it('passes on the editor’s other flags', async () => {
  const scratch = scratchFolder(onTestFinished);
  writeFolder(join(scratch, 'base'), Object.entries(SET_FILES));
  const call = await start(scratch, '--new', 'mine', '--base', 'base', '--no-open', '--port', '0');
  expect(await call('link', {})).toMatchObject({ folder: { name: 'mine' }, basePath: '../base' });
  expect(existsSync(join(scratch, 'mine/package.json'))).toBe(true);
});

it('names a folder that is not there, and exits with 2', async () => {
  const scratch = scratchFolder(onTestFinished);
  expect(await runToEnd(process.execPath, [START, 'nowhere'], typedIn(scratch))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/nowhere.*there is no such folder/),
  });
});
