// Drives the editor as a user does: by roles and labels, with real pointer and key events.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test as base } from './shared-tab';

export { expect };
export { FULL_BROWSER } from './browsers';

export class Editor {
  constructor(page) {
    this.page = page;
    this.library = page.getByRole('region', { name: 'Library' });
    this.inspector = page.getByRole('complementary', { name: 'Inspector' });
    this.tree = page.getByRole('region', { name: 'Tree' }).getByLabel('Nodes');
    this.dialog = page.getByRole('dialog');
    this.canvas = page.frameLocator('iframe[title="Canvas"]');
    this.overlay = page.getByRole('application', { name: 'Canvas' });
    this.play = page.frameLocator('iframe[title="Play"]');
    this.code = page.getByRole('textbox', { name: 'Code', exact: true });
    this.faults = page.getByRole('list', { name: 'Faults in the code' });
    this.timeline = page.getByRole('list', { name: 'Timeline' });
    this.address = page.getByRole('textbox', { name: 'Address', exact: true });
    this.popup = page.frameLocator('iframe[title="Pop-up"]');
  }

  async start(url = '/') {
    await this.page.goto(url);
    await expect(this.page.getByRole('button', { name: /^Set:/ })).toBeVisible();
    await expect(this.library).toBeVisible();
    await expect(this.page.getByRole('progressbar')).toHaveCount(0);
  }

  /** Closes what an earlier test has left open. Opening a set resets the rest of the screen. */
  async clearScreen() {
    const { page } = this;
    await page.locator('.toast-close').evaluateAll((all) => all.forEach((each) => each.click()));
    await expect(page.locator('.toast')).toHaveCount(0);
    const layers = page.locator('[role=dialog], [role=menu]');
    while ((await layers.count()) > 0) await page.keyboard.press('Escape');
    if ((await page.locator('.dock[data-open=true]').count()) > 0)
      await this.button('Fold').click();
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  field = (name) => this.inspector.getByRole('textbox', { name, exact: true });
  row = (name) => this.tree.getByRole('treeitem', { name, exact: true });
  toast = (text) => this.page.locator('.toast').filter({ hasText: text });
  tab = (name) => this.page.getByRole('tab', { name }).click();
  radio = (name) => this.page.getByRole('radio', { name, exact: true }).click();
  tile = (name, group = /Structure|Components/) =>
    this.library.getByRole('group', { name: group }).getByRole('button', { name, exact: true });

  async menu(trigger, item) {
    await this.page.getByRole('button', { name: trigger }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async pick(label, choice, scope = this.page, listScope = scope) {
    await scope.getByRole('combobox', { name: label, exact: true }).click();
    await listScope.getByRole('option', { name: choice }).first().click();
  }

  async pickVia(button, choice) {
    await this.button(button).click();
    await this.page.getByRole('option', { name: choice }).first().click();
  }

  async type(field, text) {
    await field.click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.type(text);
  }

  /** Types at the end of the line of code that has this text. */
  async typeAfter(line, text) {
    await this.code.locator('.cm-line', { hasText: line }).click();
    await this.page.keyboard.press('End');
    await this.page.keyboard.type(text);
  }

  async selectPrefab(name) {
    await this.tab('Prefabs');
    await this.library.getByRole('button', { name, exact: true }).click();
  }

  /** Picks files (as name and content) or a folder (as a path) from the set menu. */
  async choose(files) {
    const isFolder = typeof files === 'string';
    const chooser = this.page.waitForEvent('filechooser');
    await this.menu(/^Set:/, isFolder ? 'Open folder' : 'Open files');
    const toPayload = ([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(
        typeof content === 'string' || content instanceof Uint8Array
          ? content
          : JSON.stringify(content),
      ),
    });
    await (await chooser).setFiles(isFolder ? files : Object.entries(files).map(toPayload));
  }

  async open(files) {
    await this.choose(files);
    await expect(this.toast(/^Opened \d+ prefab/).last()).toBeVisible();
    await expect(this.library).toBeVisible();
    await expect(this.page.getByRole('progressbar')).toHaveCount(0);
  }

  /** The visible rows, as in `Box(Text Button) Image`. */
  outline() {
    return this.tree.getByRole('treeitem').evaluateAll((rows) => {
      const levels = rows.map((row) => Number(row.ariaLevel));
      const after = (step) => (step > 0 ? '(' : `${')'.repeat(-step)} `);
      return rows
        .map((row, index) => row.ariaLabel + after((levels[index + 1] ?? 1) - levels[index]))
        .join('')
        .trim();
    });
  }

  expectOutline = (outline) => expect.poll(() => this.outline()).toBe(outline);

  /** The overlay takes all pointer events, so canvas elements are reached by their place. */
  async pointAt(element, share = { x: 0.5, y: 0.5 }) {
    await expect(element).toBeVisible();
    const [frame, inner, box] = await Promise.all([
      this.page.locator('iframe[title="Canvas"]').boundingBox(),
      element.evaluate(() => innerWidth),
      element.evaluate((node) => node.getBoundingClientRect().toJSON()),
    ]);
    const zoom = frame.width / inner;
    const point = {
      x: frame.x + (box.x + box.width * share.x) * zoom,
      y: frame.y + (box.y + box.height * share.y) * zoom,
    };
    await this.page.mouse.move(point.x, point.y, { steps: 3 });
    return point;
  }

  async clickOn(element, share) {
    await this.pointAt(element, share);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  expectSelected = (name) => expect(this.row(name)).toHaveAttribute('aria-selected', 'true');

  async grab(source) {
    await source.hover();
    await this.page.mouse.down();
    const box = await source.boundingBox();
    await this.page.mouse.move(box.x + box.width / 2 + 10, box.y + box.height / 2, { steps: 2 });
    await expect(this.page.locator('.drag-ghost')).toBeVisible();
  }

  /** Moves to a share of the target's height, and to `x` pixels from its left or else its middle. */
  async moveTo(target, share = 0.5, x = undefined) {
    const box = await target.boundingBox();
    await this.page.mouse.move(box.x + (x ?? box.width / 2), box.y + box.height * share, {
      steps: 4,
    });
  }

  async release() {
    await this.page.mouse.up();
    await this.settle();
  }

  /** dnd-kit swallows clicks for 50 ms after a drag; a timer set now runs out after its own. */
  settle = () => this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 60)));

  async drag(source, target, share, x) {
    await this.grab(source);
    await this.moveTo(target, share, x);
    await this.release();
  }

  async download(...choices) {
    if (!(await this.dialog.isVisible())) await this.button('Export').click();
    for (const choice of choices) await this.radio(choice);
    const started = this.page.waitForEvent('download');
    await this.button('Download').click();
    const file = await started;
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, json: () => JSON.parse(bytes.toString()) };
  }

  exported = async (...choices) => (await this.download(...choices)).json();

  savePopup = () => this.popup.getByRole('button', { name: 'Save' }).click();

  async pickProperties(names) {
    await this.popup.getByRole('combobox').last().click();
    for (const name of names) await this.popup.getByRole('option', { name }).first().click();
    await this.page.keyboard.press('Escape');
  }

  async openTestPage(name) {
    await this.tab('Test pages');
    await this.library.getByRole('button', { name, exact: true }).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  /** The sample records, as the browser has stored them. */
  storedRecords = () =>
    this.page.evaluate(async () => {
      const resultOf = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await resultOf(indexedDB.open('prefab-editor'));
      const [stored] = await resultOf(
        database.transaction('sampleRecords').objectStore('sampleRecords').getAll(),
      );
      database.close();
      return stored?.tables;
    });

  /** Goes back to Design, where nothing may have changed. */
  async expectUntouched(outline) {
    await this.radio('Design');
    await this.expectOutline(outline);
    await expect(this.button('Undo')).toBeDisabled();
  }

  /** An editor in a browser profile of its own. */
  async startAnother(browser) {
    const other = new Editor(await browser.newPage());
    await other.start();
    return other;
  }

  saved = () => expect(this.page.getByText(/^(Saved|Draft kept)$/)).toBeVisible();
}

const EMPTY_SET = {
  prefabs: [],
  testPages: [],
  assets: { components: [], interactions: [], styles: [], script: null },
};

export const test = base.extend({
  editor: async ({ page, opensOwnSet }, use) => {
    const isLoaded = page.url() !== 'about:blank';
    // Such a test has no use for the starter set, and need not wait until it is drawn.
    if (opensOwnSet && !isLoaded)
      await page.route('**/starter-*.json', (route) => route.fulfill({ json: EMPTY_SET }), {
        times: 1,
      });
    // Only the editor's own page: tests make a set's code throw in the frame on purpose.
    const script = await page.addInitScript(() => {
      if (window !== top) return;
      window.uncaught = [];
      addEventListener('error', ({ message }) => window.uncaught.push(message));
      addEventListener('unhandledrejection', ({ reason }) => window.uncaught.push(String(reason)));
    });
    const editor = new Editor(page);
    await (isLoaded ? editor.clearScreen() : editor.start());
    await use(editor);
    expect(await page.evaluate(() => window.uncaught)).toEqual([]);
    await script.dispose();
  },
});

export const testOfOwnSet = test.extend({ opensOwnSet: true });
export const testInOwnTab = testOfOwnSet.extend({ hasOwnTab: true });

export const valueOf = (node, key) => node.options.find((option) => option.key === key).value;
