// What the benchmarks of a linked folder share: the editor on it, and the vendor's quick build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { vendorBuild, vendorFastBuild } from '../peers/vendor-build.js';
import { launchBrowser } from './browser.js';

const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');

export async function withLinkedEditor(set, use) {
  const server = spawn(process.execPath, [COMMAND, set, '--no-open', '--port', '0']);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(String((await once(server.stdout, 'data'))[0]).trim());
    return await use(page);
  } finally {
    await browser.close();
    server.kill();
  }
}

/** Saves the file with a new mark in it, and gives the times until `arrives` has seen that. */
export async function timeSaves(file, runs, arrives) {
  const original = readFileSync(file, 'utf8');
  const times = [];
  for (let run = 0; run < runs; run++) {
    await pause(1000);
    const mark = `Saved at ${Date.now()}`;
    const start = performance.now();
    writeFileSync(file, original.replace(/Setting \d+/, mark));
    await arrives(mark);
    times.push(performance.now() - start);
  }
  writeFileSync(file, original);
  return times;
}

/** `bundleFile` is where the change to `file` must show. */
export function timeFastBuilds(set, file, bundleFile) {
  const built = vendorBuild(set);
  return timeSaves(file, 3, (mark) => {
    vendorFastBuild(set);
    if (!readFileSync(join(built, bundleFile), 'utf8').includes(mark))
      throw new Error('The vendor’s build missed the saved file');
  });
}
