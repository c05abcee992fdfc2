// Fills in a pop-up through its real controls, knowing nothing about the prefab.
import { inspectCanvas } from './canvas.js';

const MOST_STEPS = 8;

async function pickFirstChoices(page, frame, picker) {
  const isMultiple = (await picker.innerText()).includes('Add properties');
  await picker.click();
  const choices = await frame.getByRole('option', { disabled: false }).all();
  for (const choice of choices.slice(0, isMultiple ? 3 : 1)) await choice.click();
  if (isMultiple || choices.length === 0) await page.keyboard.press('Escape');
}

async function fillStep(page, frame) {
  // A choice can add or enable the next picker, so look again after each.
  for (let index = 0; index < (await frame.locator('button[role=combobox]').count()); index++) {
    const picker = frame.locator('button[role=combobox]').nth(index);
    if ((await picker.isEnabled()) && (await picker.locator('.faint').count()) > 0)
      await pickFirstChoices(page, frame, picker);
  }
  for (const field of await frame.getByRole('textbox').all()) {
    if ((await field.inputValue()) === '') await field.fill('Sample');
  }
}

async function walk(page, frame, shoot) {
  const placed = page.getByRole('heading', { name: 'Result', exact: true });
  const failure = frame.locator('.popup-failure, .notice.warning').first();
  const outcome = async (timeout) => {
    await Promise.any([placed.waitFor({ timeout }), failure.waitFor({ timeout })]).catch(
      () => undefined,
    );
    if (await placed.isVisible()) return 'placed';
    return (await failure.isVisible()) ? failure.innerText() : undefined;
  };
  await Promise.any([placed.waitFor(), frame.locator('.popup > *').first().waitFor()]);
  let state = await outcome(100);
  if (state) return state === 'placed' ? {} : { stage: 'open', message: state };

  for (let step = 0; step < MOST_STEPS && !state; step++) {
    await fillStep(page, frame);
    // The sample app may have no property that an input takes, and it then asks for a name instead.
    const toggle = frame.getByRole('switch').first();
    const isStuck =
      (await frame.getByRole('button', { name: /^(Save|Next)$/, disabled: false }).count()) === 0;
    if (isStuck && (await toggle.isVisible())) {
      await toggle.click();
      await fillStep(page, frame);
    }
    await shoot(`popup-${step + 1}`);
    const next = frame.getByRole('button', { name: 'Next', disabled: false });
    const hasNext = (await next.count()) > 0;
    await (hasNext ? next : frame.getByRole('button', { name: 'Save', exact: true })).click({
      timeout: 3000,
    });
    state = await outcome(hasNext ? 100 : 5000);
  }
  return state === 'placed'
    ? {}
    : { stage: 'save', message: state ?? 'It stayed open after Save.' };
}

/** Gives the stage at which it failed, if it did. */
export async function tryPopup(page, shoot) {
  await page.getByRole('radio', { name: 'Test drop' }).click();
  const frame = page.frameLocator('iframe[title="Pop-up"]');
  const result = await walk(page, frame, shoot).catch(async (error) => {
    const [shown] = await frame
      .locator('.popup-failure')
      .allInnerTexts()
      .catch(() => []);
    return { stage: 'save', message: shown ?? error.message.split('\n')[0] };
  });
  const { fault } = result.stage
    ? {}
    : await inspectCanvas(page, await page.getByRole('heading', { level: 1 }).innerText());
  if (!result.stage) await shoot('result');
  return fault ? { stage: 'result', message: fault } : result;
}
