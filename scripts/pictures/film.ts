// Records an animated GIF frame by frame, so that its pace does not depend on the machine's speed.
import sharp from 'sharp';

const MOVE_MS = 50;
const KEY_MS = 80;
const PIXELS_PER_FRAME = 45;

const ease = (share) => share * share * (3 - 2 * share);

export class Film {
  frames = [];
  delays = [];
  pointer = { x: 640, y: 560 };

  constructor(page) {
    this.page = page;
  }

  /** Adds what is on screen now, to be shown for this long. */
  async hold(milliseconds) {
    this.frames.push(await this.page.screenshot({ animations: 'disabled' }));
    this.delays.push(milliseconds);
  }

  /** `target` is a point, or a locator whose middle is meant. */
  async glideTo(target) {
    const box = await target.boundingBox?.();
    const to = box ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : target;
    const from = this.pointer;
    const steps = 4 + Math.round(Math.hypot(to.x - from.x, to.y - from.y) / PIXELS_PER_FRAME);
    for (let step = 1; step <= steps; step++) {
      const share = ease(step / steps);
      const along = (axis) => from[axis] + (to[axis] - from[axis]) * share;
      await this.page.mouse.move(along('x'), along('y'));
      await this.hold(MOVE_MS);
    }
    this.pointer = to;
  }

  async press(target) {
    await this.glideTo(target);
    await this.page.mouse.down();
    await this.hold(200);
  }

  async click(target) {
    await this.press(target);
    await this.page.mouse.up();
  }

  /** Gives `show` the text one letter at a time, with all that is typed so far. */
  async spell(text, show) {
    for (const [index, letter] of [...text].entries()) {
      await show(letter, text.slice(0, index + 1));
      await this.hold(KEY_MS);
    }
  }

  async save(name) {
    await sharp(this.frames, { join: { animated: true } })
      .gif({ delay: this.delays, dither: 0, interPaletteMaxError: 0 })
      .toFile(`docs/pictures/${name}.gif`);
  }
}
