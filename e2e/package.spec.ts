import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { scratchFolder, writeFolder } from '../testing/folders';
import { runToEnd, startServer } from '../testing/running-command';
import { WITH_QUICK_BROWSER } from './browsers';
import { Editor, expect } from './editor';
import serveFiles from 'serve-handler';

const scratch = scratchFolder(test.afterAll);

async function expectWorkingEditor(editor) {
  await expect(editor.canvas.getByRole('button').first()).toBeVisible();
  const { name, bytes } = await editor.download('SDK source');
  expect(name).toBe('hero-banner-sdk.zip');
  expect(strFromU8(unzipSync(bytes)['src/prefabs/heroBanner.tsx'])).toContain("'Hero banner'");
}

async function expectTestToTell(command, cwd) {
  cpSync('public/starter', join(cwd, 'set'), { recursive: true });
  const options = { cwd, env: WITH_QUICK_BROWSER };
  const sound = await runToEnd(command, ['test', 'set', '--json'], options);
  expect(JSON.parse(sound.stdout)).toEqual({
    prefabs: 45,
    rendered: 45,
    placeholders: 0,
    popups: 6,
    opened: 6,
    saved: 6,
    played: 45,
    pages: 8,
    failures: [],
  });
  expect(sound.status).toBe(0);

  const spoil = (path, part, spoilt) => {
    const text = readFileSync(join(cwd, 'set', path), 'utf8');
    writeFolder(cwd, [[`set/${path}`, text.replace(part, spoilt)]]);
    return `at set/${path}:${text.slice(0, text.indexOf(part)).split('\n').length}`;
  };
  const component = spoil(
    'src/components/image.js',
    'const description',
    'options.nothing.here; const description',
  );
  const popup = spoil(
    'src/prefabs/dataTable.tsx',
    'save(original);',
    'save(original.nothing.here);',
  );
  spoil('prefab-editor/pages/company-card.json', '"prefab": "Data container"', '"prefab": "Gone"');
  const names = ['Image', 'Data table', 'Text'].flatMap((name) => ['--prefab', name]);
  const { status, stdout } = await runToEnd(command, ['test', 'set', ...names], options);
  const thrown = "TypeError: Cannot read properties of undefined (reading 'here')";
  expect(stdout).toContain(
    `Image (on the canvas, in Play)\n  Image failed: ${thrown}\n  ${component}\n`,
  );
  expect(stdout).toContain(
    `Data table (in its pop-up)\n  The pop-up failed: ${thrown}\n  ${popup}\n`,
  );
  expect(stdout).toMatch(
    /Company card \(as a test page\)\n {2}“Gone” could not be dropped.*\n {2}at set\/prefab-editor\/pages\/company-card.json:6\n/,
  );
  expect(status).toBe(1);
}

test('installed from its tarball, the command opens the editor, exports and tests', async ({
  page,
}) => {
  test.setTimeout(300_000);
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

  const noticesOf = (part) =>
    readFileSync(
      join(empty, `node_modules/prefab-editor/dist/${part}/third-party-notices.txt`),
      'utf8',
    );
  // One for each way in: the page, a style sheet's font, a frame, a frame's font and a worker.
  for (const name of [
    'react-dom',
    '@fontsource-variable/inter',
    'jss',
    '@fontsource/roboto',
    'prettier',
  ])
    expect(noticesOf('app')).toMatch(
      new RegExp(`^${name} [\\d.]+ \\(.+\\)\\n\\n(?!The package has no)`, 'm'),
    );
  expect(noticesOf('cli')).toMatch(/^commander [\d.]+ \(MIT\)$/m);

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
  await expectTestToTell(command, empty);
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
