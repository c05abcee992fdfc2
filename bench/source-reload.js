import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { generateSet } from './generate-set.js';
import { prepareFastBuild, timeSave, withLinkedEditor } from './linked-editor.js';
import { rowOf, takeTurns } from './turns.js';

const PATH = 'src/prefabs/item40.tsx';

/** The whole way: the watcher, the editor in a browser, its checks, and the served bundle. */
async function prepareOurs(page, file) {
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
  return () => timeSave(file, arrives);
}

export async function sourceReloadRows(scratch) {
  const [set, built] = ['set', 'built'].map((name) => join(scratch, name));
  [set, built].forEach((folder) => generateSet(folder));
  const peer = await prepareFastBuild(built, PATH, 'prefabs.json');
  const runs = await withLinkedEditor(set, async (page) =>
    takeTurns({ ours: await prepareOurs(page, join(set, PATH)), peer }, { oursPerTurn: 2 }),
  );
  return [rowOf('source-reload', runs)];
}
