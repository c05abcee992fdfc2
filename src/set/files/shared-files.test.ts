import { expect, it } from 'vitest';
import { fileOf } from './component-set';
import { readSharedFiles } from './shared-files';

it('reads the set’s own shared files in any Unicode, and guesses at no other encoding', async () => {
  const { files } = await readSharedFiles('set/', [
    fileOf('set/prefab-editor/pages/a.json', Buffer.from('\uFEFF"é"', 'utf16le')),
    fileOf('set/prefab-editor/pages/b.json', Buffer.from('"é"', 'latin1')),
    fileOf('set/prefab-editor/notes.json', Buffer.from('1')),
    fileOf('set/other/prefab-editor/settings.json', Buffer.from('1')),
  ]);
  expect(files).toMatchObject([
    { path: 'pages/a.json', text: '"é"' },
    { path: 'pages/b.json', failure: expect.stringContaining('not UTF-8') },
  ]);
});
