// `npm run survey -- PATH [--json] [--play] [--shots FOLDER] [--skip-popups] [--packages]`:
// opens a set in a real browser, through the editor's own screen, and tries every prefab.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from '../find-chromium.js';
import { inspectCanvas } from './canvas.js';
import { installPackages, linkFolder } from './packages.js';
import { tryPopup } from './popup.js';
import { tryPlaying } from './play.js';

const { values: flags, positionals } = parseArgs({
  options: {
    json: { type: 'boolean' },
    shots: { type: 'string' },
    play: { type: 'boolean' },
    packages: { type: 'boolean' },
    'skip-popups': { type: 'boolean' },
    'skip-build': { type: 'boolean' },
  },
  allowPositionals: true,
});
const [path] = positionals;
const stats = path && statSync(path, { throwIfNoEntry: false });
if (!stats) {
  console.error(
    'Usage: npm run survey -- PATH [--json] [--play] [--shots FOLDER] [--skip-popups] [--packages] [--skip-build]',
  );
  process.exit(2);
}

async function openSet(page) {
  await page.getByRole('button', { name: /^Set:/ }).click();
  const choosing = page.waitForEvent('filechooser');
  await page
    .getByRole('menuitem', { name: stats.isDirectory() ? 'Open folder' : 'Open files' })
    .click();
  await (await choosing).setFiles(path, { timeout: 300_000 });
  const opened = page.getByText(/^Opened \d+ prefab/);
  const dialog = page.getByRole('dialog');
  await opened.or(dialog).waitFor({ timeout: 90_000 });
  if (await dialog.getByRole('button', { name: 'Open apart' }).isVisible())
    await dialog.getByRole('button', { name: 'Open apart' }).click();
  else if (await dialog.isVisible()) throw new Error(await dialog.innerText());
  await opened.waitFor({ state: 'hidden' });
}

async function surveyPrefab(page, row, result) {
  const prefab = await row.getAttribute('aria-label');
  const fail = (stage, message) => result.failures.push({ prefab, stage, message });
  await row.click();
  const canvas = await inspectCanvas(page, prefab);
  const shoot = async (suffix) => {
    const name = `${[prefab, suffix].filter(Boolean).join(' ').replace(/\W+/g, '-')}.png`;
    if (flags.shots)
      await page.locator('.stage-area').screenshot({ path: join(flags.shots, name) });
  };
  await shoot();
  if (canvas.fault) fail('render', canvas.fault);
  else result[canvas.hasPlaceholder ? 'placeholders' : 'rendered']++;

  await page.getByRole('tab', { name: 'Pop-up' }).click();
  const hasPopup = !(await page.getByText('No pop-up').isVisible());
  if (hasPopup) result.popups++;
  if (hasPopup && !flags['skip-popups']) {
    const popup = await tryPopup(page, shoot);
    if (popup.stage !== 'open') result.opened++;
    if (popup.stage) fail(popup.stage, popup.message);
    if (!popup.stage || popup.stage === 'result') result.saved++;
  }
  if (flags.play) {
    const fault = await tryPlaying(page);
    if (fault) fail('play', fault);
    await shoot('play');
  }
  await page.getByRole('radio', { name: 'Design' }).click();
}

const root = join(import.meta.dirname, '../..');
if (!flags['skip-build']) {
  await build({ root, logLevel: 'error' });
  if (flags.packages) await build({ root, configFile: join(root, 'vite.cli.config.ts') });
}
const server = flags.packages
  ? await linkFolder(root, path)
  : await preview({ root, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  page.setDefaultTimeout(15_000);
  await page.goto(server.url ?? server.resolvedUrls.local[0]);
  await (flags.packages ? installPackages(page) : openSet(page));
  const rows = await page
    .getByRole('region', { name: 'Library' })
    .getByRole('group')
    .getByRole('button')
    .all();
  const result = {
    prefabs: rows.length,
    rendered: 0,
    placeholders: 0,
    popups: 0,
    opened: 0,
    saved: 0,
    failures: [],
  };
  for (const row of rows) await surveyPrefab(page, row, result);

  const { failures, ...counts } = result;
  const lines = [
    ...failures.map(({ prefab, stage, message }) => `${prefab} (${stage}): ${message}`),
    Object.entries(counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', '),
  ];
  console.log(flags.json ? JSON.stringify(result, null, 2) : lines.join('\n'));
} finally {
  await browser.close();
  await server.close();
}
