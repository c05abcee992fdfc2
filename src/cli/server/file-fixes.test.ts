// Fixing what the vendor's build refuses in a linked folder's files, and reading that folder.
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FSWatcher } from 'chokidar';
import { expect, it, onTestFinished, vi } from 'vitest';
import { saveFile, writeFolder } from '../../../testing/folders';
import { linkedSet, SET_FILES } from '../../../testing/linked';
import { classicComponent, classicPrefab } from '../../../testing/source-files';
import { encodeText } from '../../set/files/encodings';
import { LinkedFolder } from './linked-folder';

const [PLAIN, CARD, TEXT] = [
  'src/prefabs/plain.js',
  'src/prefabs/card.tsx',
  'src/components/text.js',
];
const SUM = 'function addUp({ x }: { x: number }): number {\n  return x;\n}\n';
const documented = (start) =>
  classicComponent('Text').replace('  jsx', `  ${start} Draws. */\n  jsx`);

it.each([
  [
    PLAIN,
    `// Mine\n/* Too */\n${SET_FILES[PLAIN]}`.replaceAll('\n', '\r\n'),
    SET_FILES[PLAIN].replace('\n', '\n  // Mine\n  /* Too */\n').replaceAll('\n', '\r\n'),
  ],
  [TEXT, documented('/**'), documented('/*')],
  [TEXT, encodeText(SET_FILES[TEXT], { name: 'utf-16le', hasMark: true }), SET_FILES[TEXT]],
  [CARD, SET_FILES[CARD].replace('../words', '../Words'), SET_FILES[CARD]],
  [CARD, SET_FILES[CARD].replace('../words', '../words.ts'), SET_FILES[CARD]],
  ['src/interactions/sum.ts', SUM, SUM, 'src/interactions/addUp.ts'],
])('fixes %s %#, and the prefabs stay', async (path, faulty, fixed, newPath = path) => {
  const { root, call, folder } = await linkedSet({ ...SET_FILES, [path]: faulty });
  const { fileProblems, prefabs } = folder.state;
  expect(fileProblems).toMatchObject([{ rule: 'refused-file', file: path }]);
  const { backupFolder } = await call('fixFile', fileProblems[0]);
  expect(readFileSync(join(root, newPath), 'utf8')).toBe(fixed);
  expect(existsSync(join(root, path))).toBe(path === newPath);
  expect(readFileSync(join(root, backupFolder, path))).toEqual(Buffer.from(faulty));
  expect(folder.state).toMatchObject({ fileProblems: [], prefabs });
});

it('keeps a refusal while other files change, and fixes only what is still so', async () => {
  const { root, call, afterChange } = await linkedSet({
    ...SET_FILES,
    [PLAIN]: `// Mine\n${SET_FILES[PLAIN]}`,
  });
  const { fileProblems } = await afterChange(() =>
    saveFile(root, 'src/words.ts', "export const title = 'Bye';"),
  );
  expect(fileProblems).toMatchObject([{ file: PLAIN }]);
  writeFileSync(join(root, PLAIN), classicPrefab('Other'));
  await expect(call('fixFile', fileProblems[0])).rejects.toMatchObject({ status: 409 });
});

it('reads a chosen encoding, and saves it as UTF-8 when asked', async () => {
  const text = classicPrefab('Её кнопка для формы');
  const { root, folder } = await linkedSet({
    ...SET_FILES,
    [PLAIN]: encodeText(text, { name: 'windows-1251', hasMark: false }),
  });
  const [assumed] = folder.state.fileProblems;
  expect([assumed.message, assumed.fix]).toEqual([
    expect.stringContaining('read as windows-1252'),
    undefined,
  ]);
  const chosen = new LinkedFolder(root, { encoding: 'windows-1251' });
  onTestFinished(() => chosen.close());
  await chosen.open();
  await chosen.fixFile(chosen.state.fileProblems[0]);
  expect(readFileSync(join(root, PLAIN), 'utf8')).toBe(text);
});

it('reads and follows a folder of components that is linked from outside', async () => {
  const { scratch, root, call, afterChange } = await linkedSet({ [PLAIN]: SET_FILES[PLAIN] });
  const outside = writeFolder(join(scratch, 'parts'), [['a.js', classicComponent('First')]]);
  const names = async () =>
    (await call('read', { keys: [], withAssets: true })).assets.components.map(({ name }) => name);
  await afterChange(() => symlinkSync(outside, join(root, 'src/components')));
  expect(await names()).toEqual(['First']);
  await vi.waitFor(
    async () => {
      saveFile(outside, 'a.js', classicComponent('Second'));
      expect(await names()).toEqual(['Second']);
    },
    { timeout: 10_000, interval: 200 },
  );
});

it('starts although the watcher fails', async () => {
  const { add } = FSWatcher.prototype;
  vi.spyOn(FSWatcher.prototype, 'add').mockImplementationOnce(function (...given) {
    queueMicrotask(() => this.emit('error', new Error('ENOSPC')));
    return add.apply(this, given);
  });
  const said = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => vi.restoreAllMocks());
  expect((await linkedSet()).folder.state.prefabs).toHaveLength(2);
  expect(said).toHaveBeenCalledWith(expect.stringContaining('ENOSPC'));
});
