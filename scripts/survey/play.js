const SETTLE_MS = 500;

/** Plays what is on screen without touching it, and gives the first fault, if there is one. */
export async function tryPlaying(page) {
  const frame = page.frameLocator('iframe[title="Play"]');
  await page.getByRole('radio', { name: 'Play' }).click();
  await frame.locator('#page[data-kind]').waitFor({ state: 'attached' });
  await frame.locator('[data-stand-in][aria-busy=true]').first().waitFor({ state: 'detached' });
  // Queries and the triggers that follow them take a few turns.
  await frame
    .locator('body')
    .evaluate((_, ms) => new Promise((resolve) => setTimeout(resolve, ms)), SETTLE_MS);
  const faults = [
    ...(await frame.locator('[data-stand-in=fault]').allInnerTexts()),
    ...(await page
      .getByRole('list', { name: 'Timeline' })
      .locator('[data-kind=error]')
      .allInnerTexts()),
  ];
  return faults[0]?.split('\n')[0];
}
