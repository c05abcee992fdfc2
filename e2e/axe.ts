import axe from 'axe-core';
import { expect } from './editor';

/** Axe is put into each document once, since loading it takes longer than most runs. */
async function violationsIn(frame, context, rules) {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe.source);
  const options = { iframes: false, resultTypes: ['violations'], ...(rules && { runOnly: rules }) };
  return frame.evaluate(
    async (given) =>
      (await window.axe.run(...given)).violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`),
        ),
    [context, options],
  );
}

/** What a set's own components draw is theirs to answer for, so those frames are left out. */
async function expectAccessible(page, screen, rules) {
  await page.mouse.move(640, 2);
  // A card that was just revealed fades back to its own colour.
  await page.evaluate(() => {
    for (const animation of document.getAnimations())
      if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
  });
  const exclude = 'iframe:is([title=Canvas], [title=Play], [hidden])';
  const serious = await violationsIn(page, { exclude }, rules);
  for (const popup of await page.locator('iframe[title="Pop-up"]').elementHandles())
    serious.push(...(await violationsIn(await popup.contentFrame(), 'body', rules)));
  expect.soft(serious, screen).toEqual([]);
}

/** The themes differ only in their colours, and these are all the rules that look at those. */
const COLOR_RULES = ['color-contrast', 'link-in-text-block'];

export async function expectAccessibleInBothThemes(page, screen) {
  for (const [colorScheme, rules] of [['dark', COLOR_RULES], ['light']]) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, `${screen}, ${colorScheme}`, rules);
  }
}
