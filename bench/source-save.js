import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { median } from './browser.js';
import { generateSet } from './generate-set.js';
import { timeFastBuilds, withLinkedEditor } from './linked-editor.js';

const RUNS = 7;

/** In the page: the times from the next Ctrl+S until the diff is there, and until it may be saved. */
function watchSave() {
  const timeUntil = (start, selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        resolve(performance.now() - start);
      });
      observer.observe(document.body, { childList: true, subtree: true, attributes: true });
    });
  window.saveTimes = new Promise((resolve) => {
    const onKey = ({ key, timeStamp }) => {
      if (key !== 's') return;
      removeEventListener('keydown', onKey, true);
      const selectors = ['.modal [data-kind="added"]', '.modal-footer .primary:enabled'];
      resolve(Promise.all(selectors.map((selector) => timeUntil(timeStamp, selector))));
    };
    addEventListener('keydown', onKey, true);
  });
}

/** Each run overrides a shared option at another node, and saves that. */
async function timeOurs(page, name, file) {
  await page.getByPlaceholder('Search prefabs').fill(name);
  await page
    .getByRole('region', { name: 'Library' })
    .getByRole('button', { name, exact: true })
    .click();
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const before = readFileSync(file, 'utf8');
    await page
      .getByRole('treeitem')
      .nth(run + 1)
      .click();
    await page.getByRole('switch', { name: 'Setting 10' }).click();
    // The user is asked whether the change is for this node only.
    await page.getByRole('button', { name: 'Change everywhere' }).waitFor();
    await page.evaluate(watchSave);
    await page.keyboard.press('Control+s');
    times.push(await page.evaluate(() => window.saveTimes));
    await page.getByRole('button', { name: 'Save 1 prefab' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    if (readFileSync(file, 'utf8') === before) throw new Error('The edit never reached its file');
    await pause(1000);
  }
  return times;
}

const rangeOf = (times) => `${Math.round(Math.min(...times))} to ${Math.round(Math.max(...times))}`;

export async function sourceSaveRows(scratch) {
  generateSet(scratch);
  const folder = join(scratch, 'src/prefabs');
  const [file] = readdirSync(folder)
    .map((name) => join(folder, name))
    .sort((a, b) => statSync(b).size - statSync(a).size);
  const [, name] = /makePrefab\('(.*?)'/.exec(readFileSync(file, 'utf8'));
  const times = await withLinkedEditor(scratch, (page) => timeOurs(page, name, file));
  const peer = await timeFastBuilds(scratch, file, 'pagePrefabs.json');
  return ['source-save', 'source-save-proved'].map((row, index) => {
    const ours = times.map((each) => each[index]);
    const ranges = `${rangeOf(ours)} against ${rangeOf(peer)}`;
    return { name: row, ours: median(ours), peer: median(peer), unit: 'ms', ranges };
  });
}
