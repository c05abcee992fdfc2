// Drives stock Firefox through WebDriver BiDi, with real pointer and key events. Playwright's own
// BiDi driver sends commands that Firefox ESR does not have yet, so this is Puppeteer.
import { expect, test as base } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../scripts/find-firefox.js';

/** Puppeteer turns off updates and telemetry. These stop the rest of Firefox's own requests. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

const WAIT = { timeout: 30_000, intervals: [50] };

/** Runs in the page: the names of the elements that match, and the place of the one that is `wanted`. */
function look(selector, wanted) {
  const elements = [...document.querySelectorAll(selector)].filter((each) =>
    each.checkVisibility(),
  );
  const names = elements.map(
    (each) => (each.ariaLabel ?? (each.labels?.[0] ?? each).innerText).trim().split('\n')[0],
  );
  const element = elements[names.indexOf(wanted)];
  element?.scrollIntoView({ block: 'nearest' });
  const box = element?.getBoundingClientRect().toJSON();
  const topmost = box && document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  return { names, box, isReachable: element?.contains(topmost), pageWidth: innerWidth };
}

/** The editor's page, or one of its frames by title. */
class Surface {
  constructor(page, title) {
    this.page = page;
    this.title = title;
  }

  /** Boxes are in the page's pixels. A frame is found anew each time, since it may start again. */
  async look(selector, wanted) {
    if (!this.title) return this.page.evaluate(look, selector, wanted);
    const holder = await this.page.$(`iframe[title="${this.title}"]`);
    const seen = await (await holder.contentFrame()).evaluate(look, selector, wanted);
    if (!seen.box) return seen;
    const outer = await holder.boundingBox();
    const zoom = outer.width / seen.pageWidth;
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => seen.box[key] * zoom);
    return { ...seen, box: { x: outer.x + x, y: outer.y + y, width, height } };
  }

  expectNames = (selector, expected) =>
    expect(async () => expect((await this.look(selector)).names).toEqual(expected)).toPass(WAIT);

  /** A point of the element, once that is uncovered and stands still. `share` is of its height. */
  async pointOf(selector, name, share = 0.5) {
    let box;
    await expect(async () => {
      const [before, seen] = [box, await this.look(selector, name)];
      box = seen.box;
      expect(seen.names).toContain(name);
      expect(seen, name).toMatchObject({ isReachable: true, box: before });
    }).toPass(WAIT);
    return [box.x + box.width / 2, box.y + box.height * share];
  }

  async click(selector, name) {
    await this.page.mouse.click(...(await this.pointOf(`${selector}:not(:disabled)`, name)));
  }
}

class FirefoxEditor extends Surface {
  canvas = new Surface(this.page, 'Canvas');
  popup = new Surface(this.page, 'Pop-up');
  play = new Surface(this.page, 'Play');

  async drag([fromX, fromY], to) {
    const { mouse } = this.page;
    await mouse.move(fromX, fromY);
    await mouse.down();
    await mouse.move(fromX + 10, fromY, { steps: 2 });
    await this.page.waitForSelector('.drag-ghost');
    await mouse.move(...to, { steps: 4 });
    await mouse.up();
    // dnd-kit swallows clicks for 50 ms after a drag; a timer set now runs out after its own.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 60)));
  }

  async pressWithControl(key) {
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(modifier);
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  firefox: async ({}, use) => {
    const browser = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      extraPrefsFirefox: OFFLINE,
      defaultViewport: { width: 1280, height: 720 },
    });
    const page = await browser.newPage();
    const uncaught = [];
    page.on('pageerror', ({ message }) => uncaught.push(message));
    await use(new FirefoxEditor(page));
    await browser.close();
    expect(uncaught).toEqual([]);
  },
});
