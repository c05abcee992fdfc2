// The wait that users have: from the command to the first drawing, and on to other prefabs and modes.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { vendorBuild } from '../peers/vendor-build.js';
import { launchProfile } from './browser.js';
import { placeSet } from './generate-set.js';
import { startCommand } from './linked-editor.js';
import { pressedAt, watchChanges } from './settling.js';
import { BUILD_TURNS, rowOf, takeTurns, timed } from './turns.js';

/** A page prefab with a pop-up. */
const LARGE_PREFAB = process.env.BENCH_PREFAB ?? 'Page 0';

function watchOpening() {
  if (window !== top) return;
  const has = (selector) => document.querySelector(selector) !== null;
  const times = (window.opening = {});
  window.onLaidOut = (time) => {
    if (has('[data-drawn]')) times.drawn ??= time;
    if (times.drawn && has('[role=treeitem]')) times.shown ??= time;
  };
  new MutationObserver(() => {
    if (has('.save-state')) times.whole ??= performance.timeOrigin + performance.now();
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

/** Runs in every frame: when a pop-up's dialog, or Play's page, was first laid out with content. */
function watchContent() {
  if (window === top) return;
  void window
    .when(() => document.querySelector('#page > * *, [role=dialog] button'))
    .then((time) => (window.filledAt = time));
}

async function timeOpening(profile, set, port) {
  const page = await profile.newPage();
  page.setDefaultTimeout(120_000);
  await pause(2000);
  const start = Date.now();
  const command = await startCommand(set, port);
  await page.goto(command.url, { waitUntil: 'commit' });
  await pause(2000);
  await page.waitForFunction(() => window.opening.shown && window.opening.whole, null, {
    polling: 500,
  });
  const { drawn, shown, whole } = await page.evaluate(() => window.opening);
  return { page, command, drawn: drawn - start, whole: Math.max(shown, whole) - start };
}

async function timeSwitch(page, control, shownAt) {
  await control.hover();
  // The inspector has the source traced in the background, which takes one of two cores.
  await page.getByText('Reading the source…').waitFor({ state: 'detached' });
  await pause(3000);
  await control.click();
  await pause(1000);
  return (await shownAt()) - (await pressedAt(page));
}

async function timeSwitches(page) {
  await page.getByRole('region', { name: 'Source' }).waitFor();
  const filledAt = async (title) => {
    const frame = await (await page.waitForSelector(`iframe[title="${title}"]`)).contentFrame();
    return (await frame.waitForFunction(() => window.filledAt)).jsonValue();
  };
  await page.evaluate((name) => {
    const drawn = () => document.querySelector('[data-drawn]')?.dataset.drawn;
    const selected = () => document.querySelector('.list-row[aria-current=true]')?.ariaLabel;
    window.changed = window.when(() => drawn() === name && selected() === name);
  }, LARGE_PREFAB);
  const library = page.getByRole('region', { name: 'Library' });
  const prefab = await timeSwitch(
    page,
    library.getByRole('button', { name: LARGE_PREFAB, exact: true }),
    () => page.evaluate(() => window.changed),
  );
  const mode = (name) => page.getByRole('radio', { name, exact: true });
  const popup = await timeSwitch(page, mode('Test drop'), () => filledAt('Pop-up'));
  await mode('Design').click();
  const play = await timeSwitch(page, mode('Play'), () => filledAt('Play'));
  return { prefab, popup, play };
}

/** Opens it with no cache on either side, and then again. */
async function timeOurs(set, profileFolder) {
  for (const folder of [profileFolder, join(set, '.prefab-editor')])
    rmSync(folder, { recursive: true, force: true });
  const profile = await launchProfile(profileFolder);
  let running;
  const close = async () => {
    await running?.page.close();
    await running?.command.stop();
  };
  try {
    for (const script of [watchChanges, watchOpening, watchContent])
      await profile.addInitScript(script);
    const first = (running = await timeOpening(profile, set, 0));
    // Until both sides have written what they keep.
    await pause(2000);
    await close();
    const second = (running = await timeOpening(profile, set, new URL(first.command.url).port));
    return {
      open: first.drawn,
      openWhole: first.whole,
      reopen: second.drawn,
      reopenWhole: second.whole,
      ...(await timeSwitches(second.page)),
    };
  } finally {
    await close();
    await profile.close();
  }
}

export async function linkedOpenRows(scratch) {
  const [set, built] = ['set', 'built'].map((name) => placeSet(join(scratch, name)));
  const runs = await takeTurns(
    {
      ours: () => timeOurs(set, join(scratch, 'profile')),
      peer: () => timed(() => vendorBuild(built)),
    },
    BUILD_TURNS,
  );
  return Object.entries({
    'linked-open': 'open',
    'linked-open-whole': 'openWhole',
    'linked-reopen': 'reopen',
    'linked-reopen-whole': 'reopenWhole',
    'switch-prefab': 'prefab',
    'switch-popup': 'popup',
    'switch-play': 'play',
  }).map(([name, key]) => rowOf(name, runs, { key }));
}
