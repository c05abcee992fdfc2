import { AxeBuilder } from '@axe-core/playwright';
import { expect } from './editor';

/** What a set's own components draw is theirs to answer for, so those frames are left out. */
async function expectAccessible(page, screen) {
  await page.mouse.move(640, 2);
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .exclude('iframe:is([title=Canvas], [title=Play])')
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`),
    );
  expect.soft(serious, screen).toEqual([]);
}

export async function expectAccessibleInBothThemes(page, screen) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, `${screen}, ${colorScheme}`);
  }
}
