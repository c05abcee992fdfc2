// One editor with one tree in its storage, and what is timed in it.
import { setTimeout as pause } from 'node:timers/promises';
import { VIEWPORT } from './browser.js';
import { pressedAt, settledAfter, watchChanges } from './settling.js';
import { median } from './turns.js';

/** The third child of the deep tree's root, which holds 156 nodes of 1,000. */
const MOVED = 'node3';
const KEYSTROKES = 7;

function watchOpening([count, panels]) {
  window.isWhole = () => document.querySelectorAll('[data-name]').length === count;
  const test = window === top ? () => document.querySelector(panels) : window.isWhole;
  void window.when(test).then((time) => {
    window.onLaidOut = undefined;
    window.openedAt = time;
  });
}

function expectTyping(name) {
  const find = () => document.querySelector(`[data-name=${name}]`);
  let element = find();
  const before = element.textContent;
  window.changed = window.when(
    () => (element = element?.isConnected ? element : find()) && element.textContent !== before,
  );
}

function expectParent([name, parentName]) {
  const parentOf = () =>
    document.querySelector(`[data-name=${name}]`)?.parentElement.closest('[data-name]');
  window.changed = window.when(() => parentOf()?.dataset.name === parentName && window.isWhole());
}

/** Gives the canvas's frame, and the time from the start of navigation until all had settled. */
async function opening(page) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline;) {
    await pause(500);
    const frames = page.frames();
    const [panels, ...others] = await Promise.all(
      frames.map((frame) => frame.evaluate(() => window.openedAt).catch(() => undefined)),
    );
    const drawn = others.find(Boolean);
    if (!panels || !drawn) continue;
    const settled = await settledAfter(page, Math.max(panels, drawn));
    const open = settled - (await page.evaluate(() => performance.timeOrigin));
    return { frame: frames[others.indexOf(drawn) + 1], open };
  }
  throw new Error('The tree was never drawn');
}

async function timePress(page, frame, keys, expectChange, argument) {
  await frame.evaluate(expectChange, argument);
  await page.keyboard.press(keys);
  await pause(100);
  const settled = await settledAfter(page, await frame.evaluate(() => window.changed));
  return settled - (await pressedAt(page));
}

/** In MB, after collecting garbage. Frames share a heap if they share a process. */
async function heapOf(page) {
  const heaps = new Map();
  for (const frame of page.frames()) {
    const session = await page
      .context()
      .newCDPSession(frame)
      .catch(() => undefined);
    if (!session) continue;
    await session.send('HeapProfiler.collectGarbage');
    const { id } = await session.send('Runtime.getIsolateId');
    heaps.set(id, (await session.send('Runtime.getHeapUsage')).usedSize);
  }
  return [...heaps.values()].reduce((sum, bytes) => sum + bytes / 1e6, 0);
}

/** Stores the tree, and gives a function that opens it in a new tab and times everything once. */
export async function prepareEditor(browser, url, editor, tree, { moves = false } = {}) {
  const context = await browser.newContext({ viewport: VIEWPORT });
  context.setDefaultTimeout(120_000);
  await context.addInitScript(watchChanges);
  await context.addInitScript(watchOpening, [tree.count, editor.panels]);
  const first = await context.newPage();
  await first.goto(url);
  await editor.store(first, tree);
  await first.close();

  return async () => {
    const page = await context.newPage();
    // Until the last tab's processes have ended.
    await pause(1000);
    await page.goto(url, { waitUntil: 'commit' });
    const { frame, open } = await opening(page);
    const leaf = `node${Math.floor(tree.count / 2)}`;
    await editor.select(page, leaf);
    await editor.field(page).click();
    await pause(2000);
    const keystrokes = [];
    for (let run = 0; run < KEYSTROKES; run++)
      keystrokes.push(await timePress(page, frame, 'a', expectTyping, leaf));
    const times = { open, keystroke: median(keystrokes), heap: await heapOf(page) };
    if (moves) {
      await editor.field(page).blur();
      await editor.select(page, MOVED);
      await pause(1000);
      times.move = await timePress(page, frame, 'Alt+ArrowRight', expectParent, [MOVED, 'node2']);
      await pause(1000);
      times.undo = await timePress(page, frame, 'Control+z', expectParent, [MOVED, 'node0']);
    }
    await page.close();
    return times;
  };
}
