// Starts `prefab-editor` on a folder of the test's own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { saveFile, scratchFolder, writeFolder } from '../testing/folders';
import { startServer } from '../testing/running-command';
import { Editor } from './editor';

export const test = base.extend({
  link: async ({ page }, use) => {
    const endings = [];
    const scratch = scratchFolder((removal) => endings.push(removal));
    const root = join(scratch, 'set');
    await use(async (files, { flags = [], env } = {}) => {
      writeFolder(root, Object.entries(files));
      const command = ['bin/prefab-editor.js', root, '--no-open', '--port', '0', ...flags];
      const server = await startServer(process.execPath, command, {
        env: { ...process.env, ...env },
      });
      endings.unshift(server.stop);
      const editor = new Editor(page);
      await editor.start(server.url);
      const read = (path) => readFileSync(join(root, path), 'utf8');
      return { editor, root, server, read, write: (path, text) => saveFile(root, path, text) };
    });
    for (const end of endings) await end();
  },
});
