import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { scratchFolder, writeFolder } from '../testing/folders';
import { startServer } from '../testing/running-command';
import { Editor, expect } from './editor';
import serveFiles from 'serve-handler';

const scratch = scratchFolder(test.afterAll);

async function expectWorkingEditor(editor) {
  await expect(editor.canvas.getByRole('button').first()).toBeVisible();
  const { name, bytes } = await editor.download('SDK source');
  expect(name).toBe('hero-banner-sdk.zip');
  expect(strFromU8(unzipSync(bytes)['src/prefabs/heroBanner.tsx'])).toContain("'Hero banner'");
}

test('installed from its tarball, the command opens the editor and exports', async ({ page }) => {
  const run = (command, args, cwd) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Packed from a copy without scripts, since `prepare` would build again under the other tests.
  const copy = writeFolder(join(scratch, 'copy'), [
    [
      'package.json',
      JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
    ],
  ]);
  for (const folder of ['bin', 'dist']) cpSync(folder, join(copy, folder), { recursive: true });
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json'], copy));
  const empty = writeFolder(join(scratch, 'empty'), [['package.json', '{}']]);
  run('npm', ['install', '--prefer-offline', '--no-audit', join(copy, filename)], empty);

  const command = join(empty, 'node_modules/.bin/prefab-editor');
  run(command, ['export', resolve('public/starter'), '--format', 'sdk', '--out', 'source'], empty);
  expect(
    JSON.parse(
      run(command, ['export', 'source', '--format', 'resolved', '--prefab', 'Hero banner'], empty),
    ).name,
  ).toBe('Hero banner');
  const server = await startServer(command, ['--no-open', '--port', '0'], { cwd: empty });
  try {
    const editor = new Editor(page);
    await editor.start(server.url);
    await expectWorkingEditor(editor);
  } finally {
    await server.stop();
  }
});

test('the static build works under a sub-path of a plain file server', async ({ page }) => {
  const server = createServer((request, response) =>
    serveFiles(request, response, { public: 'dist' }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const failed = [];
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
  const editor = new Editor(page);
  await editor.start(`http://127.0.0.1:${server.address().port}/app/`);
  await expectWorkingEditor(editor);
  await editor.button('Sample app').click();
  await editor.radio('Records');
  await expect(page.getByRole('row').nth(2)).toBeVisible();
  expect(failed).toEqual([]);
  server.close();
});
