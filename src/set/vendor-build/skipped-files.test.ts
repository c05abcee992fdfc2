import { expect, it } from 'vitest';
import { readFiles } from '../../../testing/samples';
import { classicComponent, classicPrefab, sdkPrefab } from '../../../testing/source-files';

const skipped = async (files) => {
  const set = await readFiles({
    'set/node_modules/@betty-blocks/cli/package.json': { version: '26.0.2' },
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`set/src/${path}`, text])),
  });
  return set.fileProblems.map(({ rule, file }) => `${rule} ${file}`);
};
const OUTSIDE = {
  'prefabs/a.ts': sdkPrefab('A', "import type { T } from './types';"),
  'prefabs/types.ts': "export type { T } from '../shared';",
  'shared.ts': '',
};

it('is quiet when a prefab imports from outside its folder, if only a type', async () => {
  expect(
    await skipped({
      ...OUTSIDE,
      'prefabs/with-dash.js': classicPrefab('B'),
      'prefabs/helper-file.ts': '',
    }),
  ).toEqual([]);
});

it('warns once when none does, and version 26 is installed', async () => {
  expect(await skipped({ 'prefabs/a.ts': sdkPrefab('A'), 'prefabs/b.ts': sdkPrefab('B') })).toEqual(
    ['skipped-file src/prefabs/a.ts'],
  );
});

it.each(['prefabs/my-card.tsx', 'prefabs/card.TSX', 'prefabs/partials/menu.ts'])(
  'warns of %s',
  async (path) => {
    expect(
      await skipped({
        ...OUTSIDE,
        [path]: sdkPrefab('B', path.includes('partials') ? "import '../../shared';" : ''),
      }),
    ).toEqual([`skipped-file src/${path}`]);
  },
);

it.each([
  ['{ "devDependencies": { "@betty-blocks/cli": "^26.0.0", } }', ['skipped-file']],
  ['{ "devDependencies": { "@betty-blocks/cli": "~25.4.0" } }', []],
  ['{ "name": ', ['refused-file']],
])('takes the version from the package.json %s', async (manifest, rules) => {
  const { fileProblems } = await readFiles({
    'set/package.json': manifest,
    'set/src/components/a.js': classicComponent('A'),
    'set/src/prefabs/a.ts': sdkPrefab('A'),
  });
  expect(fileProblems.map(({ rule }) => rule)).toEqual(rules);
});
