import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder, writeFolder } from '../../../testing/folders';
import { BaseReader } from './base-reader';
import { LinkedFolder } from './linked-folder';

const PREFABS = 10;
const prefabFile = (
  number,
  more = '',
) => `import { prefab, component, text } from '@betty-blocks/component-sdk';
import { shared } from '../shared';
${more}
// ${'Padding that makes the set a large one. '.repeat(1500)}
const beforeCreate = ({ close }: { close: () => void }) => <button onClick={close}>${number}</button>;
export default prefab('Item ${number}', { icon: 'PanelIcon', category: 'CONTENT' }, beforeCreate, [
  component('Text', { options: { title: text('Title', { value: shared.title }) } }, []),
]);`;
const componentFile = (name) =>
  `(() => ({ name: ${name}, type: 'CONTENT', allowedTypes: [], orientation: 'HORIZONTAL', jsx: <p>{Date.now()}</p>, styles: () => () => ({}) }))();`;

const largeSet = (files = {}) =>
  writeFolder(
    join(scratchFolder(onTestFinished), 'set'),
    Object.entries({
      'src/shared.ts': "export const shared = { title: 'Hello' };",
      'src/components/text.js': componentFile("'Text'"),
      ...Object.fromEntries(
        Array.from({ length: PREFABS }, (_, at) => [`src/prefabs/item${at}.tsx`, prefabFile(at)]),
      ),
      ...files,
    }),
  );

async function opened(root) {
  const folder = new LinkedFolder(root);
  onTestFinished(() => folder.close());
  await folder.open();
  return folder;
}

async function read(root) {
  const folder = await opened(root);
  await folder.close();
  return { set: folder.set, state: folder.state };
}

function cacheOf(root) {
  const folder = join(root, '.prefab-editor/source');
  return join(folder, readdirSync(folder)[0]);
}

async function expectAsWithoutCache(root) {
  const cached = await read(root);
  rmSync(join(root, '.prefab-editor'), { recursive: true });
  expect(cached).toEqual(await read(root));
  return cached.set;
}

it('opens a large set from its cache without running it, and keeps that out of Git', async () => {
  vi.stubGlobal('noteRun', vi.fn());
  onTestFinished(() => void vi.unstubAllGlobals());
  const root = largeSet({ 'src/prefabs/item3.tsx': prefabFile(3, 'noteRun();') });
  const first = await read(root);
  expect(first.set.prefabs[0].popupSource).toContain('close: () => void');
  expect(await read(root)).toEqual(first);
  expect(noteRun).toHaveBeenCalledTimes(1);
  expect(readFileSync(join(root, '.prefab-editor/.gitignore'), 'utf8')).toBe('*\n');
});

it.each([
  ['an imported file', 'src/shared.ts', "export const shared = { title: 'Other' };", 'Other'],
  [
    'a prefab that changes the others',
    'src/prefabs/item0.tsx',
    prefabFile(0, "shared.title = 'Other';"),
    'Other',
  ],
  [
    'a new file that takes over an import',
    'src/prefabs/a.tsx',
    "import { shared } from '../shared'; shared.title = 'Other';",
    'Other',
  ],
  ['a component', 'src/components/text.js', componentFile("'Other'"), 'Hello'],
])('is not misled after a change to %s', async (_, path, text, title) => {
  const root = largeSet();
  await read(root);
  writeFileSync(join(root, path), text);
  const { prefabs } = await expectAsWithoutCache(root);
  expect(prefabs.at(-1).prefab.structure[0].options[0].value).toBe(title);
});

it.each([
  ['altered', (text) => text.replaceAll('Hello', 'Wrong')],
  ['cut off', (text) => text.slice(0, text.length / 2)],
  ['emptied', () => ''],
  ['signed by another build', (text) => `x${text.replaceAll('Hello', 'Wrong').slice(1)}`],
])('takes a cache that has been %s for none', async (_, damage) => {
  const root = largeSet();
  const first = await read(root);
  writeFileSync(cacheOf(root), damage(readFileSync(cacheOf(root), 'utf8')));
  expect(await read(root)).toEqual(first);
});

it('opens where no cache can be written', async () => {
  const root = largeSet({ '.prefab-editor': 'A file in its place' });
  expect((await read(root)).set.prefabs).toHaveLength(PREFABS);
});

it('does not keep what a set takes from outside its text', async () => {
  const root = largeSet({
    'src/shared.ts': 'export const shared = { title: String(Math.random()) };',
    'src/components/text.js': componentFile('`Text${Math.random()}`'),
  });
  const first = await read(root);
  const folder = await opened(root);
  expect(folder.set.assets.components[0].name).not.toBe(first.set.assets.components[0].name);
  await expect
    .poll(() => folder.state.prefabs[0].hash, { timeout: 60_000 })
    .not.toBe(first.state.prefabs[0].hash);
});

it('keeps the cache of a base set in the linked folder', async () => {
  const [root, linked] = [largeSet(), scratchFolder(onTestFinished)];
  const base = new BaseReader(linked);
  onTestFinished(() => base.close());
  const { set } = await base.read({ path: root }, new AbortController().signal);
  expect(set.prefabs).toHaveLength(PREFABS);
  await expect
    .poll(() => existsSync(join(linked, '.prefab-editor/source')), { timeout: 60_000 })
    .toBe(true);
  expect(readdirSync(root)).toEqual(['src']);
});
