// A scene drives the editor on a copy of the starter set, and takes pictures on its way.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { Editor } from '../../e2e/editor';
import { scratchFolder } from '../../testing/folders';
import { startServer } from '../../testing/running-command';
import { takePicture } from './camera';
import { removeMarks } from './marks';

const test = base.extend({
  folder: async ({ page }, use) => {
    let remove;
    const scratch = scratchFolder((removal) => (remove = removal));
    const folder = join(scratch, 'my-set');
    cpSync('public/starter', folder, { recursive: true });
    await use(folder);
    await page.close();
    remove();
  },
  /** Starts `prefab-editor` with these arguments, and opens the address that it prints. */
  start: async ({ page }, use) => {
    let server;
    await use(async (...args) => {
      const command = ['bin/prefab-editor.js', ...args, '--no-open', '--port', '0'];
      server = await startServer(process.execPath, command);
      const editor = new Editor(page);
      await editor.start(server.url);
      await editor.button('Hide these steps').click();
      return editor;
    });
    await server?.stop();
  },
  shoot: ({ page }, use) =>
    use(async (name, crop) => {
      await takePicture(page, name, crop);
      await removeMarks(page);
    }),
});

/** A crop of the window's whole width, for screens whose lower part is empty. */
export const top = (height) => ({ x: 0, y: 0, width: 1280, height });

export function scene(title, pictures, play) {
  test(title, { tag: pictures.map((name) => `@${name}`) }, play);
}
