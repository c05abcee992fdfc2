import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { saveFile, writeFolder } from '../../../testing/folders';
import { linkedSet, SET_FILES } from '../../../testing/linked';
import { classicPrefab } from '../../../testing/source-files';
import { PLAIN_UTF8 } from '../../set/files/encodings';

it('follows a base that changes, breaks, goes and comes back', async () => {
  const { root, call } = await linkedSet();
  const base = writeFolder(join(root, '../base'), Object.entries(SET_FILES));
  let answer;
  const until = async (holds) => {
    do answer = await call('base', { path: '../base', after: answer?.version });
    while (!holds(answer));
  };
  const names = () =>
    answer.set?.prefabs
      .map(({ prefab }) => prefab.name)
      .sort()
      .join();

  await until(() => true);
  expect([names(), answer.failure]).toEqual(['Card,Plain', undefined]);
  saveFile(base, 'src/prefabs/plain.js', classicPrefab('Other'));
  await until(() => names() === 'Card,Other');
  saveFile(base, 'src/prefabs/plain.js', '(() => ({');
  await until(({ failure }) => failure);
  expect([names(), answer.failure]).toEqual([
    'Card',
    expect.stringContaining('src/prefabs/plain.js'),
  ]);
  renameSync(base, `${base}-away`);
  await until(({ failure }) => failure === '../base: there is no such file or folder.');
  renameSync(`${base}-away`, base);
  await until(() => names() === 'Card');
});

it('writes the shared files, and nothing else in their folder or in the base', async () => {
  const { call } = await linkedSet();
  const save = async (path) => {
    const { sourceVersion } = (await call('folder', {})).folder;
    return call('save', {
      writes: [{ path, text: '{}', expected: null, encoding: PLAIN_UTF8 }],
      sourceVersion,
    });
  };
  // A page may be called as a bundle's file is.
  const { folder } = await save('prefab-editor/pages/prefabs.json');
  expect(folder.shared.files).toMatchObject([{ path: 'pages/prefabs.json', text: '{}' }]);
  expect(folder.prefabs).toHaveLength(2);
  await expect(save('prefab-editor/pages/prefabs.json')).rejects.toThrow('has changed on disk');
  await expect(save('prefab-editor/run.js')).rejects.toThrow('is not written');
  await expect(save('../base/prefab-editor/settings.json')).rejects.toThrow(
    'outside the linked folder',
  );
});
