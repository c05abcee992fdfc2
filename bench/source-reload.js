import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { median } from './browser.js';
import { generateSet } from './generate-set.js';
import { timeFastBuilds, timeSaves, withLinkedEditor } from './linked-editor.js';

/** The whole way: the watcher, the editor in a browser, its checks, and the served bundle. */
async function timeOurs(page, file) {
  await page.getByRole('button', { name: 'Serve to the Page Builder' }).click();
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
  return timeSaves(file, 9, arrives);
}

export async function sourceReloadRows(scratch) {
  generateSet(scratch);
  const file = join(scratch, 'src/prefabs/item40.tsx');
  const ours = await withLinkedEditor(scratch, (page) => timeOurs(page, file));
  const peer = await timeFastBuilds(scratch, file, 'prefabs.json');
  return [{ name: 'source-reload', ours: median(ours), peer: median(peer), unit: 'ms' }];
}
