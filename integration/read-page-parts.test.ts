// What is read of a set for its pages: the source of its bundle, and the files that it lists.
import { expect, it } from 'vitest';
import { packagesOfEntry } from '../src/cli/packages/bundle';
import { readTexts } from '../testing/saving';
import { classicComponent } from '../testing/source-files';

const SET = {
  'package.json': '{ "dependencies": { "clsx": "^2" } }',
  'webpack.config.js': 'module.exports = { output: { library: { type: "umd", name: "Kit" } } };',
  'src/index.js': "import './look.css';\nexport * from './parts';",
  'src/parts/index.js': 'export const a = 1;',
  'src/look.css': 'i { background: url("star.png?v=1") }',
  'src/star.png': Uint8Array.of(0, 1, 2),
  'src/unused.js': '',
  'src/components/a.js': classicComponent('A'),
};

it('takes the entry with all that it imports, unless the bundle is there', async () => {
  const { entry } = (await readTexts(SET)).assets;
  expect(entry).toMatchObject({ path: 'src/index.js', library: 'Kit', ranges: { clsx: '^2' } });
  expect(entry.files.map(({ path }) => path)).toEqual([
    'src/index.js',
    'src/look.css',
    'src/parts/index.js',
    'src/star.png',
  ]);
  expect(entry.files.at(-1).text).toBe('AAEC');
  expect((await readTexts({ ...SET, 'dist/bundle.js': '' })).assets.entry).toBeUndefined();
});

it('names a file of the entry that cannot be read, and builds nothing without it', async () => {
  const mixed = Uint8Array.from([...new TextEncoder().encode('// café é\n'), 0xe9]);
  const { entry } = (await readTexts({ ...SET, 'src/parts/index.js': mixed })).assets;
  await expect(packagesOfEntry(process.cwd(), entry)).rejects.toThrow(
    /^src\/parts\/index.js cannot be read: /,
  );
});

it('takes the listed files, from settings in any form that JSON is read in', async () => {
  const { assets } = await readTexts({
    ...SET,
    'prefab-editor/settings.json':
      '// Ours\n{ "format": 1, "pageFiles": ["./lib/plot.js", "https://example.com/a.js",] }',
    'lib/plot.js': 'var Plot;',
  });
  expect(assets.pageFiles).toEqual([{ path: './lib/plot.js', text: 'var Plot;' }]);
});
