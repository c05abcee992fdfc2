import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { build, preview } from 'vite';
import { launchBrowser } from './browser.js';
import { OURS, PUCK } from './editor-drivers.js';
import { prepareEditor } from './editor-session.js';
import { deepTree, wideTree } from './editor-tree.js';
import { rowOf, takeTurns } from './turns.js';

const ROOT = join(import.meta.dirname, '..');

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
    const bothOn = async (tree, settings) =>
      takeTurns({
        ours: await prepareEditor(browser, ourUrl, OURS, tree, settings),
        peer: await prepareEditor(browser, peerUrl, PUCK, tree, settings),
      });
    const deep = await bothOn(deepTree(1000), { moves: true });
    const wide = await bothOn(wideTree(1000));
    // Against our own time at 100 nodes: a ratio of 0.5 or more means at most twice as slow.
    const growing = await takeTurns({
      ours: await prepareEditor(browser, ourUrl, OURS, deepTree(10_000)),
      peer: await prepareEditor(browser, ourUrl, OURS, deepTree(100)),
    });
    const { page, frame } = await firstScreenScripts(browser, ourUrl);
    const peer = [(await firstScreenScripts(browser, peerUrl)).page];
    return [
      rowOf('keystroke-1000', deep, { key: 'keystroke' }),
      rowOf('editor-open-1000', deep, { key: 'open' }),
      rowOf('move-1000', deep, { key: 'move' }),
      rowOf('undo-1000', deep, { key: 'undo' }),
      rowOf('heap-1000', deep, { key: 'heap', unit: 'MB' }),
      rowOf('keystroke-wide-1000', wide, { key: 'keystroke' }),
      rowOf('editor-open-wide-1000', wide, { key: 'open' }),
      rowOf('keystroke-10000', growing, { key: 'keystroke' }),
      rowOf('first-screen-script', { ours: [page], peer }, { unit: 'kB' }),
      rowOf('first-screen-with-frame', { ours: [page + frame], peer }, { unit: 'kB' }),
    ];
  } finally {
    await browser.close();
    await Promise.all(servers.map((server) => server.close()));
  }
}
