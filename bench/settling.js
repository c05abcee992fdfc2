// When a page and its frames have settled: the same rule for both editors.
import { setTimeout as pause } from 'node:timers/promises';

/** A change that follows the last within this much free time still belongs to it. */
const QUIET_MS = 100;

/**
 * Runs in every frame. It notes when each change to the document has been laid out, and when the
 * thread was busy. The top bars are left out: they change on timers, and when storage answers.
 */
export function watchChanges() {
  const at = (time = performance.now()) => performance.timeOrigin + time;
  const log = (window.changeLog = { changes: [], busy: [] });
  const isInTopBar = ({ target }) =>
    (target.closest ? target : target.parentElement)?.closest('.top-bar, [class*=PuckHeader]');
  let changedAt;
  // Laying out at each change would add layouts that the page itself never has. So that is done
  // once, before the next task or painting, and what it took is added to the last change's time.
  const layOut = () => {
    if (changedAt === undefined) return;
    const start = at();
    document.body?.getBoundingClientRect();
    const time = changedAt + at() - start;
    changedAt = undefined;
    log.changes.push(time);
    window.onLaidOut?.(time);
  };
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = layOut;
  const observer = new MutationObserver((records) => {
    if (records.every(isInTopBar)) return;
    if (changedAt === undefined) {
      port2.postMessage(null);
      requestAnimationFrame(layOut);
    }
    changedAt = at();
  });
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries())
      log.busy.push([at(startTime), at(startTime + duration)]);
  }).observe({ type: 'longtask' });
  const everything = { subtree: true, childList: true, characterData: true, attributes: true };
  observer.observe(document, everything);
  addEventListener('keydown', ({ timeStamp }) => (log.pressedAt = at(timeStamp)), true);
  addEventListener('pointerup', ({ timeStamp }) => (log.pressedAt = at(timeStamp)), true);
  /** Gives the time of the first change after which the test holds. */
  window.when = (test) =>
    new Promise((resolve) => (window.onLaidOut = (time) => test() && resolve(time)));
  // Puck's frame swaps its document while it loads.
  let watched = document;
  const timer = setInterval(() => {
    if (watched !== document) observer.observe((watched = document), everything);
  }, 2);
  setTimeout(() => clearInterval(timer), 1000);
}

function lastChangeFrom(time, logs) {
  const busy = logs.flatMap((log) => log.busy);
  const busyBetween = (from, to) =>
    busy.reduce((sum, [a, b]) => sum + Math.max(0, Math.min(b, to) - Math.max(a, from)), 0);
  let last = time;
  for (const change of logs.flatMap((log) => log.changes).sort((a, b) => a - b))
    if (change > last && change - last - busyBetween(last, change) < QUIET_MS) last = change;
  return last;
}

/** From the time at which the expected change showed, on to the last change that followed it. */
export async function settledAfter(page, shownAt) {
  for (let last; ;) {
    // Asking sooner would take a core from the work being timed.
    await pause(QUIET_MS * 2);
    const logs = await Promise.all(
      page.frames().map((frame) => frame.evaluate(() => window.changeLog).catch(() => undefined)),
    );
    const now = lastChangeFrom(shownAt, logs.filter(Boolean));
    if (now === last) return last;
    last = now;
  }
}

export const pressedAt = (page) => page.evaluate(() => window.changeLog.pressedAt);
