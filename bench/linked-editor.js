// What the benchmarks of a linked folder share: the editor on it, and the vendor's quick build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { vendorBuild, vendorFastBuild } from '../peers/vendor-build.js';
import { launchBrowser } from './browser.js';
import { timed } from './turns.js';

const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');

/** Resolves when it has printed its address. */
export async function startCommand(set, port) {
  const server = spawn(process.execPath, [COMMAND, set, '--no-open', '--port', String(port)]);
  const ended = once(server, 'exit');
  const url = String((await once(server.stdout, 'data'))[0]).trim();
  return { url, stop: () => (server.kill(), ended) };
}

export async function withLinkedEditor(set, use) {
  const [command, browser] = await Promise.all([startCommand(set, 0), launchBrowser()]);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(command.url);
    await page.locator('.save-state').waitFor();
    return await use(page);
  } finally {
    await browser.close();
    await command.stop();
  }
}

/** Saves the file with a new mark in it, and gives the time until `arrives` has seen that. */
export async function timeSave(file, arrives) {
  await pause(1000);
  const mark = `Setting ${Date.now()}`;
  const text = readFileSync(file, 'utf8').replace(/Setting \d+/, mark);
  return timed(() => {
    writeFileSync(file, text);
    return arrives(mark);
  });
}

/** Builds a set of its own, and gives a function that times a quick build after a change to `path`. */
export async function prepareFastBuild(set, path, bundleFile) {
  const built = await vendorBuild(set);
  return () =>
    timeSave(join(set, path), async (mark) => {
      await vendorFastBuild(set);
      if (!readFileSync(join(built, bundleFile), 'utf8').includes(mark))
        throw new Error('The vendor’s build missed the saved file');
    });
}
