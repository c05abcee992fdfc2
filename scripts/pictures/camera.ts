// Takes a still picture, and writes it into the manual as a small PNG.
import sharp from 'sharp';

const WANTED = process.env.PICTURES?.split(' ').filter(Boolean) ?? [];

/** The canvas draws in a frame of its own, a moment after the panels. */
const SETTLE_MS = 700;

/** `crop` is a locator or a rectangle. Without it, the picture is the whole window. */
export async function takePicture(page, name, crop) {
  if (WANTED.length > 0 && !WANTED.includes(name)) return;
  // In the corner, the pointer lights nothing up and opens no tooltip.
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  const clip = crop?.boundingBox ? await crop.boundingBox() : crop;
  const style = '.toast { visibility: hidden }';
  await sharp(await page.screenshot({ clip, style, animations: 'disabled' }))
    .png({ palette: true, dither: 0, effort: 10, compressionLevel: 9 })
    .toFile(`docs/pictures/${name}.png`);
}
