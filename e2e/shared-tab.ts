// The tests of one worker take turns in one tab. The browser then keeps the editor's code compiled,
// which saves about a second for each test. After a failure, Playwright starts a new worker.
import { test as base } from '@playwright/test';

/** Runs in the page. Session storage belongs to the tab, and can be cleared only from inside. */
function clearSessionStorage(resetCount) {
  if (window !== top || !location.host || sessionStorage.getItem('resets') === resetCount) return;
  sessionStorage.clear();
  sessionStorage.setItem('resets', resetCount);
}

class SharedTab {
  origins = new Set();
  resetCount = 0;
  /** The test file whose last test left its page loaded. */
  keptFor;

  constructor(page) {
    this.page = page;
  }

  async reset() {
    const { page } = this;
    const context = page.context();
    for (const other of context.pages()) if (other !== page) await other.close();
    await page.goto('about:blank');
    await context.clearPermissions();
    const browser = await context.newCDPSession(page);
    for (const origin of this.origins)
      await browser.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
    await browser.detach();
    this.origins.clear();
    this.resetCount++;
    this.keptFor = undefined;
  }

  /** With `keepFor`, the page stays loaded for the next test, if that one gives the same value. */
  async lend(use, viewport, keepFor) {
    const { page } = this;
    if (this.keptFor && this.keptFor !== keepFor) await this.reset();
    page.on('framenavigated', (frame) => {
      if (frame.url().startsWith('http')) this.origins.add(new URL(frame.url()).origin);
    });
    await page.setViewportSize(viewport);
    const script = await page.addInitScript(clearSessionStorage, String(this.resetCount));

    await use(page);

    await script.dispose();
    await page.removeAllListeners(undefined, { behavior: 'ignoreErrors' });
    this.keptFor = keepFor;
    if (!keepFor) await this.reset();
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await page.emulateMedia({ colorScheme: 'light' });
    await page.mouse.up();
    await page.mouse.move(0, 0);
    await page.keyboard.up('Alt');
  }
}

export const test = base.extend({
  /** For a test that changes what a reset cannot undo, such as the clock, or that hangs a frame. */
  hasOwnTab: [false, { option: true }],
  /**
   * For a test that begins by opening a set. Where such tests follow each other in a file, the
   * editor is loaded only for the first.
   */
  opensOwnSet: [false, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  shared: [({}, use) => use({ tab: undefined }), { scope: 'worker' }],
  page: async ({ browser, shared, hasOwnTab, opensOwnSet, viewport }, use, { file }) => {
    const newPage = async () => (await browser.newContext()).newPage();
    if (hasOwnTab) {
      const page = await newPage();
      await use(page);
      return page.context().close();
    }
    shared.tab ??= new SharedTab(await newPage());
    await shared.tab.lend(use, viewport, opensOwnSet ? file : undefined);
  },
  context: ({ page }, use) => use(page.context()),
});
