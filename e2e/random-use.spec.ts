import { appendFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { watchForIdle } from './wait-for-idle';
import { expect, test } from './editor';

const ACTIONS = 500;
const SEED = Number(process.env.SEED ?? 20_261_220);

test.use({ hasOwnTab: true });

/** A small seeded generator (Park and Miller's). */
function randomFrom(seed) {
  let state = seed;
  return (count) => (state = (state * 48_271) % 2_147_483_647) % count;
}

const KEYS =
  `ArrowUp ArrowDown ArrowDown Shift+ArrowDown ArrowLeft ArrowRight Home End Alt+ArrowUp Alt+ArrowDown
  Alt+ArrowLeft Alt+ArrowRight Delete Control+D Control+G Control+Shift+G Control+C Control+X Control+V Control+A
  Control+Z Control+Z Control+Shift+Z`.split(/\s+/);

/** Each aims the real pointer at whatever is on screen, as a user who does not read would. */
function actionsFor(editor, random, idle, note) {
  const { page } = editor;
  const { mouse, keyboard } = page;
  const pointAtOne = async (selector) => {
    const points = await page.locator(selector).evaluateAll((elements) =>
      elements.flatMap((element) => {
        const box = element.getBoundingClientRect();
        const [x, y] = [box.x + Math.min(box.width / 2, 150), box.y + box.height / 2];
        const name = element.ariaLabel ?? element.textContent;
        return element.contains(document.elementFromPoint(x, y)) ? [{ x, y, name }] : [];
      }),
    );
    if (points.length === 0) return false;
    const { x, y, name } = points[random(points.length)];
    note(`point at “${name}”`);
    await mouse.move(x, y, { steps: 2 });
    return true;
  };
  const clickOne = async (selector) => {
    if (!(await pointAtOne(selector))) return false;
    await mouse.down();
    await mouse.up();
    return true;
  };
  /** On the canvas it aims at an element, so that the zoom does not decide what is hit. */
  const clickOnStage = async () => {
    const drawn = editor.canvas.locator('#page :not(:has(*))').filter({ visible: true });
    const count = (await editor.overlay.isVisible()) ? await drawn.count() : 0;
    note(`click on the stage, which draws ${count} elements`);
    if (count === 0) await mouse.move(300 + random(600), 110 + random(300));
    else {
      const element = drawn.nth(random(count));
      await element.evaluate((each) => each.scrollIntoView({ block: 'center' }));
      await editor.pointAt(element);
    }
    await idle();
    await mouse.down();
    await mouse.up();
  };
  const pressInTree = async () => {
    const keys = KEYS[random(KEYS.length)];
    note(`press ${keys}`);
    if ((await editor.tree.count()) > 0) await editor.tree.focus();
    // In code these keys would break it, and its frame would then be right to log an error.
    if ((await page.locator('.cm-focused').count()) === 0) await keyboard.press(keys);
  };
  return [
    ...Array(6).fill(pressInTree),
    () => clickOne('.tree-row'),
    () => clickOne('.tree-row, .tree-root'),
    () => clickOne('.library-list button'),
    () => clickOne('[role=tab]'),
    () => clickOne('.inspector :is(button, [role=radio])'),
    () => clickOne('.top-bar [role=radio]'),
    clickOnStage,
    async () => (await clickOne('.inspector :is(input.input, textarea)')) && keyboard.type('é<1'),
    async () => {
      if (!(await pointAtOne('.tree-row, .palette-tile'))) return;
      await mouse.down();
      await idle();
      await pointAtOne('.tree-row');
      await mouse.move(120, 440 + random(160), { steps: 2 });
      await editor.release();
    },
    async () => {
      await keyboard.press('Escape');
      await idle();
      if (await clickOne(':is(.workbench-bar, .code-bar) > button:first-child')) await idle();
      await clickOne('[role=radio]:has-text("Design")');
    },
  ].map((action) => async () => {
    // Whatever is open is answered first, one way or the other.
    const isAnswered = await clickOne(
      '[role=option], [role=dialog] .modal-footer button, [role=menuitem]',
    );
    if (!isAnswered) await action();
    await idle();
  });
}

async function workspaceOf(editor) {
  const started = editor.page.waitForEvent('download');
  await editor.menu(/^Set:/, 'Download a workspace file');
  const { records } = await json(await (await started).createReadStream());
  return Object.fromEntries(records.map((record) => [record.id, record]));
}

test(`${ACTIONS} random actions from SEED=${SEED} log no error, and a reload shows the same document`, async ({
  editor,
  page,
}) => {
  test.setTimeout(400_000);
  const errors = [];
  let step = 0;
  const noteError = (text) => errors.push(`At action ${step}: ${text}`);
  page.on('console', (message) => message.type() === 'error' && noteError(message.text()));
  page.on('pageerror', (error) => noteError(error.message));
  const idle = await watchForIdle(page);
  await editor.start();
  // Toasts go after a time, so what they cover would differ from run to run.
  await page.addStyleTag({ content: '.toast { display: none !important }' });
  const start = await workspaceOf(editor);
  await idle();
  const random = randomFrom(SEED);
  const log = test.info().outputPath('actions.txt');
  const actions = actionsFor(editor, random, idle, (text) =>
    appendFileSync(log, `${step}: ${text}\n`),
  );
  for (step = 1; step <= ACTIONS; step++) await actions[random(actions.length)]();

  await expect(async () => {
    await page.keyboard.press('Escape');
    await expect(page.locator('[role=dialog], [role=menu]')).toHaveCount(0, { timeout: 500 });
  }).toPass();
  await expect(page.getByText('This panel failed')).toHaveCount(0);
  const before = await workspaceOf(editor);
  expect(before).not.toEqual(start);
  await editor.saved();
  await page.reload();
  expect(await workspaceOf(editor)).toEqual(before);
  expect(errors).toEqual([]);
});
