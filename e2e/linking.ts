// Starts `prefab-editor` on a folder of the test's own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveFile, scratchFolder, writeFolder } from '../testing/folders';
import { startServer } from '../testing/running-command';
import { Editor } from './editor';
import { test as base } from './shared-tab';

export const test = base.extend({
  folder: async ({ baseURL }, use, { parallelIndex }) => {
    const endings = [];
    const scratch = scratchFolder((removal) => endings.push(removal));
    const root = join(scratch, 'set');
    // A worker's first server always has the same port, so that the browser's cache applies to it.
    const ports = [Number(new URL(baseURL).port) + 1 + parallelIndex];
    await use({
      scratch,
      root,
      read: (path) => readFileSync(join(root, path), 'utf8'),
      write: (path, text) => saveFile(root, path, text),
      async serve({ flags = [], env } = {}) {
        const port = String(ports.pop() ?? 0);
        const command = ['bin/prefab-editor.js', root, '--no-open', '--port', port, ...flags];
        const server = await startServer(process.execPath, command, {
          env: { ...process.env, ...env },
        });
        endings.unshift(server.stop);
        return server;
      },
    });
    for (const end of endings) await end();
  },
  /** Writes the files, serves them, and opens the editor on them. */
  link: ({ page, folder }, use) =>
    use(async (files, settings) => {
      writeFolder(folder.root, Object.entries(files));
      const server = await folder.serve(settings);
      const editor = new Editor(page);
      await editor.start(server.url);
      return { ...folder, editor, server };
    }),
});
