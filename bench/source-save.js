import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { generateSet } from './generate-set.js';
import { prepareFastBuild, withLinkedEditor } from './linked-editor.js';
import { rowOf, takeTurns } from './turns.js';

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
async function prepareOurs(page, name, file) {
  await page.getByPlaceholder('Search prefabs').fill(name);
  await page
    .getByRole('region', { name: 'Library' })
    .getByRole('button', { name, exact: true })
    .click();
  let row = 0;
  return async () => {
    const before = readFileSync(file, 'utf8');
    await page.getByRole('treeitem').nth(++row).click();
    await page.getByRole('switch', { name: 'Setting 10' }).click();
    // The user is asked whether the change is for this node only.
    await page.getByRole('button', { name: 'Change everywhere' }).waitFor();
    await page.evaluate(watchSave);
    await page.keyboard.press('Control+s');
    const [shown, proved] = await page.evaluate(() => window.saveTimes);
    await page.getByRole('button', { name: 'Save 1 prefab' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    if (readFileSync(file, 'utf8') === before) throw new Error('The edit never reached its file');
    await pause(1000);
    return { shown, proved };
  };
}

export async function sourceSaveRows(scratch) {
  const [set, built] = ['set', 'built'].map((name) => join(scratch, name));
  [set, built].forEach((folder) => generateSet(folder));
  const [path] = readdirSync(join(set, 'src/prefabs'))
    .map((name) => `src/prefabs/${name}`)
    .sort((a, b) => statSync(join(set, b)).size - statSync(join(set, a)).size);
  const file = join(set, path);
  const [, name] = /makePrefab\('(.*?)'/.exec(readFileSync(file, 'utf8'));
  const peer = await prepareFastBuild(built, path, 'pagePrefabs.json');
  const runs = await withLinkedEditor(set, async (page) =>
    takeTurns({ ours: await prepareOurs(page, name, file), peer }),
  );
  return [
    rowOf('source-save', runs, { key: 'shown' }),
    rowOf('source-save-proved', runs, { key: 'proved' }),
  ];
}
