/** Whether a PNG has more than one colour, away from its rounded corners. */
function hasInk(page, png) {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(8, 8, image.width - 16, image.height - 16).data.buffer,
    );
    return pixels.some((pixel) => pixel !== pixels[0]);
  }, png.toString('base64'));
}

/** A prefab counts as drawn when no node failed and its own pixels, not our outlines, show. */
export async function inspectCanvas(page, prefab) {
  const frame = page.frameLocator('iframe[title="Canvas"]');
  try {
    await page.waitForFunction(
      (name) => document.querySelector('[data-drawn]')?.dataset.drawn === name,
      prefab,
    );
  } catch {
    return { fault: 'It was never drawn.' };
  }
  await frame.locator('[data-stand-in][aria-busy=true]').first().waitFor({ state: 'detached' });
  // Effects and transitions run after the first paint.
  await frame
    .locator('body')
    .evaluate(() =>
      document.fonts.ready.then(() => new Promise((resolve) => setTimeout(resolve, 150))),
    );
  const [fault] = await frame
    .locator('[data-stand-in=fault], [data-stand-in=unknown]')
    .allInnerTexts();
  if (fault) return { fault: fault.split('\n')[0] };
  const png = await page.locator('.canvas-page').screenshot({
    style: '.canvas-overlay, .canvas-page .empty-state, .toasts, .frame-notices { display: none }',
  });
  if (!(await hasInk(page, png))) return { fault: 'The canvas is blank.' };
  return { hasPlaceholder: (await frame.locator('[data-stand-in=package]').count()) > 0 };
}
