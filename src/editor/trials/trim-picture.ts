import type { Trimmed } from '../../document/trial-protocol';

const MARGIN = 16;

/** The range from the first to the last row or column that is not blank, with a margin. */
function span(
  length: number,
  hasContent: (at: number) => boolean,
): [start: number, size: number] | undefined {
  const places = Array.from({ length }, (_, at) => at);
  const [first, last] = [places.findIndex(hasContent), places.findLastIndex(hasContent)];
  const start = Math.max(0, first - MARGIN);
  return first < 0 ? undefined : [start, Math.min(length, last + 1 + MARGIN) - start];
}

export async function trimPicture(png: string): Promise<Trimmed> {
  const image = await createImageBitmap(
    new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]),
  );
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no canvas');
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
  const [rows, columns] = [new Uint8Array(image.height), new Uint8Array(image.width)];
  // Take the background colour from the bottom right corner, which is the likeliest to be empty.
  const background = pixels.at(-1);
  pixels.forEach((pixel, at) => {
    if (pixel !== background) rows[Math.floor(at / image.width)] = columns[at % image.width] = 1;
  });
  const [across, down] = [columns, rows].map((marks) =>
    span(marks.length, (at) => marks[at] === 1),
  );
  if (!across || !down) return null;
  const [[x, width], [y, height]] = [across, down];
  Object.assign(canvas, { width, height });
  context.drawImage(image, -x, -y);
  return { png: canvas.toDataURL().replace(/^.*?,/, ''), width, height };
}
