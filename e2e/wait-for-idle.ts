// Waits until the editor has done all that an action set going, so that the next action meets the
// same screen however busy the machine is.

/** Runs in the page. */
function watchActivity() {
  if (window !== top) return;
  let changeCount = 0;
  new MutationObserver(() => changeCount++).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
  });
  addEventListener('scroll', () => changeCount++, true);

  const timers = new Map();
  const { setTimeout, clearTimeout } = window;
  window.setTimeout = (callback, delay = 0, ...more) => {
    const timer = setTimeout(() => {
      timers.delete(timer);
      callback(...more);
    }, delay);
    timers.set(timer, delay);
    return timer;
  };
  window.clearTimeout = (timer) => {
    timers.delete(timer);
    clearTimeout(timer);
  };

  // For each frame's port, how many pings it has yet to answer. A frame answers in order.
  const unanswered = new Map();
  const { postMessage, close } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, ...more) {
    if (message?.type && !unanswered.has(this)) {
      unanswered.set(this, 0);
      this.addEventListener('message', ({ data }) => {
        if (data?.type !== 'pong') changeCount++;
        else if (unanswered.has(this)) unanswered.set(this, unanswered.get(this) - 1);
      });
    }
    if (message?.type === 'ping') unanswered.set(this, unanswered.get(this) + 1);
    else changeCount++;
    postMessage.call(this, message, ...more);
  };
  MessagePort.prototype.close = function () {
    unanswered.delete(this);
    close.call(this);
  };

  let transactionCount = 0;
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...given) {
    const begun = transaction.apply(this, given);
    transactionCount++;
    changeCount++;
    for (const end of ['complete', 'abort']) begun.addEventListener(end, () => transactionCount--);
    return begun;
  };

  // A drag scrolls, and opens rows, by how long it lasts. With this, no time passes in it.
  const { requestAnimationFrame } = window;
  window.requestAnimationFrame = (callback) => requestAnimationFrame(() => callback(0));

  // Longer timers change nothing to aim at, except the one that brings back a lost focus.
  const hasShortTimer = () =>
    Math.min(...timers.values()) <= (document.activeElement === document.body ? 300 : 150);
  const isReplayingPopup = () => document.querySelector('.unseen-frame') !== null;
  const isBusy = () =>
    hasShortTimer() ||
    transactionCount > 0 ||
    isReplayingPopup() ||
    [...unanswered.values()].some((count) => count > 0);
  /** Resolves with whether nothing at all happened while it waited. */
  window.wasIdle = async () => {
    const countBefore = changeCount;
    // A spare frame has no listener yet, and is not in use.
    for (const port of unanswered.keys()) if (port.onmessage) port.postMessage({ type: 'ping' });
    do await new Promise(window.requestAnimationFrame);
    while (isBusy());
    return changeCount === countBefore;
  };
}

/** Applies from the page's next load on. Returns the function that waits. */
export async function watchForIdle(page) {
  await page.addInitScript(watchActivity);
  const requests = new Set();
  page.on('request', (request) => requests.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => requests.delete(request));
  return async () => {
    while (!(await page.evaluate(() => window.wasIdle())) || requests.size > 0);
  };
}
