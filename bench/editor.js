import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { build, preview } from 'vite';
import { launchBrowser, median } from './browser.js';
import { OURS, PUCK } from './editor-drivers.js';

const ROOT = join(import.meta.dirname, '..');
/** The third child of the root, which holds 156 nodes of 1,000. */
const MOVED = 'node3';

/** Runs in every frame. It notes key presses, and when the drawn tree has changed and been laid out. */
function installProbe(count) {
  const now = () => performance.timeOrigin + performance.now();
  addEventListener(
    'keydown',
    ({ timeStamp }) => (window.pressedAt = performance.timeOrigin + timeStamp),
    true,
  );
  if (window === top) return;
  const isWhole = () => document.querySelectorAll('[data-name]').length === count;
  window.when = (test) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!test(isWhole)) return;
        observer.disconnect();
        document.body.getBoundingClientRect();
        resolve(now());
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
  // Puck's frame swaps its document while it loads.
  let watched;
  const timer = setInterval(async () => {
    if (watched === document) return;
    watched = document;
    const time = isWhole() ? now() : await window.when(isWhole);
    window.drawnAt ??= time;
    clearInterval(timer);
  }, 2);
}

async function drawnCanvas(page) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await pause(250)) {
    for (const frame of page.frames())
      if (await frame.evaluate(() => window.drawnAt).catch(() => undefined)) return frame;
  }
  throw new Error('The tree was never drawn');
}

async function timePress(page, frame, keys, expectChange, argument) {
  await frame.evaluate(expectChange, argument);
  await page.keyboard.press(keys);
  // Asking at once would take a core from the work being timed.
  await pause(100);
  const doneAt = await frame.evaluate(() => window.changed);
  return doneAt - (await page.evaluate(() => window.pressedAt));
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
  window.changed = window.when((isWhole) => parentOf()?.dataset.name === parentName && isWhole());
}

/** In MB, after collecting garbage. A frame in a process of its own has a heap of its own. */
async function heapOf(page) {
  let bytes = 0;
  for (const frame of page.frames()) {
    const session = await page
      .context()
      .newCDPSession(frame)
      .catch(() => undefined);
    await session?.send('HeapProfiler.collectGarbage');
    bytes += (await session?.send('Runtime.getHeapUsage'))?.usedSize ?? 0;
  }
  return bytes / 1e6;
}

async function measure(browser, url, editor, count, { onlyTyping = false } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.setDefaultTimeout(60_000);
  await context.addInitScript(installProbe, count);
  let page = await context.newPage();
  await page.goto(url);
  await editor.store(page, count);

  const times = { open: [], keystroke: [], move: [], undo: [] };
  let frame;
  for (let run = 0; run < (onlyTyping ? 1 : 3); run++) {
    await page.close();
    page = await context.newPage();
    await page.goto(url);
    frame = await drawnCanvas(page);
    times.open.push(
      (await frame.evaluate(() => window.drawnAt)) -
        (await page.evaluate(() => performance.timeOrigin)),
    );
  }

  const leaf = `node${Math.floor(count / 2)}`;
  await editor.select(page, leaf);
  await editor.field(page).click();
  await pause(2000);
  for (let run = 0; run < 21; run++)
    times.keystroke.push(await timePress(page, frame, 'a', expectTyping, leaf));
  const heap = await heapOf(page);

  if (!onlyTyping) await editor.field(page).blur();
  for (let run = 0; run < (onlyTyping ? 0 : 7); run++) {
    await editor.select(page, MOVED);
    await pause(1000);
    times.move.push(await timePress(page, frame, 'Alt+ArrowRight', expectParent, [MOVED, 'node2']));
    await pause(1000);
    times.undo.push(await timePress(page, frame, 'Control+z', expectParent, [MOVED, 'node0']));
  }
  await context.close();
  return {
    heap,
    ...Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)])),
  };
}

/** The gzipped kB of script that a first visit has fetched once it is idle. */
async function firstScreenScripts(browser, url) {
  const page = await browser.newPage();
  const sizes = { page: 0, frame: 0 };
  page.on('response', async (response) => {
    if (!response.url().endsWith('.js')) return;
    const size = gzipSync(await response.body()).length / 1000;
    sizes[/\/canvas-[\w-]{8}\.js$/.test(response.url()) ? 'frame' : 'page'] += size;
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  await pause(2000);
  await page.close();
  return sizes;
}

export async function editorRows(scratch) {
  const settings = { logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };
  const peerSettings = {
    ...settings,
    configFile: false,
    root: join(ROOT, 'peers/puck'),
    build: { outDir: scratch },
  };
  await build(peerSettings);
  const servers = await Promise.all([preview({ ...settings, root: ROOT }), preview(peerSettings)]);
  const [ourUrl, peerUrl] = servers.map((server) => server.resolvedUrls.local[0]);
  const browser = await launchBrowser();
  try {
    const ours = await measure(browser, ourUrl, OURS, 1000);
    const peer = await measure(browser, peerUrl, PUCK, 1000);
    const small = await measure(browser, ourUrl, OURS, 100, { onlyTyping: true });
    const huge = await measure(browser, ourUrl, OURS, 10_000, { onlyTyping: true });
    const scripts = await firstScreenScripts(browser, ourUrl);
    const peerScripts = await firstScreenScripts(browser, peerUrl);
    const row = (name, key, unit = 'ms') => ({ name, ours: ours[key], peer: peer[key], unit });
    return [
      row('keystroke-1000', 'keystroke'),
      row('editor-open-1000', 'open'),
      row('move-1000', 'move'),
      row('undo-1000', 'undo'),
      row('heap-1000', 'heap', 'MB'),
      // Against our own time at 100 nodes: a ratio of 0.5 or more means at most twice as slow.
      { name: 'keystroke-10000', ours: huge.keystroke, peer: small.keystroke, unit: 'ms' },
      { name: 'first-screen-script', ours: scripts.page, peer: peerScripts.page, unit: 'kB' },
      {
        name: 'first-screen-with-frame',
        ours: scripts.page + scripts.frame,
        peer: peerScripts.page,
        unit: 'kB',
      },
    ];
  } finally {
    await browser.close();
    await Promise.all(servers.map((server) => server.close()));
  }
}
