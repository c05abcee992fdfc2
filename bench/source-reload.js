import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { vendorBuild, vendorFastBuild } from '../peers/vendor-build.js';
import { launchBrowser, median } from './browser.js';
import { generateSet } from './generate-set.js';

const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');

/** Saves the file with a new mark in it, and gives the time until `arrives` has seen that. */
async function timeSaves(file, runs, arrives) {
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
  return median(times);
}

/** The whole way: the watcher, the editor in a browser, its checks, and the served bundle. */
async function timeOurs(set, file) {
  const server = spawn(process.execPath, [COMMAND, set, '--no-open', '--port', '0']);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(String((await once(server.stdout, 'data'))[0]).trim());
    await page
      .getByRole('button', { name: 'Serve to the Page Builder' })
      .click({ timeout: 120_000 });
    await page.getByRole('textbox', { name: 'Port' }).fill('0');
    await page.getByRole('button', { name: 'Start serving' }).click();
    const url = await page.getByRole('textbox', { name: 'Address' }).inputValue();
    await page.getByRole('button', { name: 'Done' }).click();
    const arrives = async (mark) => {
      const deadline = Date.now() + 60_000;
      while (!(await (await fetch(`${url}/prefabs.json`)).text()).includes(mark)) {
        if (Date.now() > deadline) throw new Error('The saved file never reached the bundle');
        await pause(10);
      }
    };
    await arrives('Item 40');
    return await timeSaves(file, 9, arrives);
  } finally {
    await browser.close();
    server.kill();
  }
}

export async function sourceReloadRows(scratch) {
  generateSet(scratch);
  const file = join(scratch, 'src/prefabs/item40.tsx');
  const ours = await timeOurs(scratch, file);
  const built = vendorBuild(scratch);
  const peer = await timeSaves(file, 3, (mark) => {
    vendorFastBuild(scratch);
    if (!readFileSync(join(built, 'prefabs.json'), 'utf8').includes(mark))
      throw new Error('The vendor’s build missed the saved file');
  });
  return [{ name: 'source-reload', ours, peer, unit: 'ms' }];
}
