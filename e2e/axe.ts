import { AxeBuilder } from '@axe-core/playwright';
import { expect } from './editor';

/** What a set's own components draw is theirs to answer for, so those frames are left out. */
async function expectAccessible(page, screen, rules) {
  await page.mouse.move(640, 2);
  const { violations } = await new AxeBuilder({ page })
    // The newer way opens a page of its own for each run, and is needed only to look into a pop-up's frame.
    .setLegacyMode((await page.locator('iframe[title="Pop-up"]').count()) === 0)
    .options({ resultTypes: ['violations'], ...(rules && { runOnly: rules }) })
    .exclude('iframe:is([title=Canvas], [title=Play], [hidden])')
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`),
    );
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
