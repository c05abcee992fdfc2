// Saving an edit of one of the nodes that a loop makes.
import { expect, it } from 'vitest';
import { updateFields } from '../../src/document/update-fields';
import { HAND_WRITTEN_SET } from '../../testing/hand-written-set';
import { adding, saved, setting } from '../../testing/save-edit';
import { readBack, readTexts } from '../../testing/saving';

const PATH = 'src/prefabs/rows.tsx';

const setWith = (loop) =>
  readTexts({
    ...HAND_WRITTEN_SET,
    [PATH]: `import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Panel, panelOptions } from './structures';

const attributes = { category: 'LAYOUT', icon: Icon.GridIcon };
const rows = [
  { size: 1, name: 'One' },
  { size: 1, name: 'Two' },
];
const sizes = { One: 1, Two: 1 };
const row = (label: string) => Panel({ label });

export default prefab('Rows', attributes, undefined, [
  ...${loop},
]);
`,
  });

const asGrid = (label) => setting('Rows', label, 'flow', 'grid');

it.each([
  ['Object.keys(sizes).map((label) => Panel({ label }))', "...(label === 'Two' && {"],
  ['rows.map((each) => Panel({ label: each.name }))', "...(each.name === 'Two' && {"],
  ['rows.map(({ size, name: label }) => Panel({ label }))', "...(label === 'Two' && {"],
  ['Object.entries(sizes).flatMap(([label]) => [Panel({ label })])', "...(label === 'Two' && {"],
  [
    'rows.map(({ name }) => Panel({ label: name, options: panelOptions }))',
    "...(name === 'Two' && { flow:",
  ],
  ['rows.map(({ name }) => row(name))', "name === 'Two' ? Panel("],
])('keeps the loop %s', async (loop, condition) => {
  const { textOf } = await saved(asGrid('Two'), { set: await setWith(loop) });
  expect(textOf(PATH).replace(/\s+/g, ' ')).toContain(condition);
});

it('gives each turn one condition, however often it is edited', async () => {
  let set = await setWith('rows.map(({ name }) => Panel({ label: name }))');
  for (const edit of [
    asGrid('Two'),
    setting('Rows', 'Two', 'wraps', false),
    (draft, find) =>
      updateFields(draft, find('Rows', 'Two'), (fields) => ({ ...fields, ref: { id: '#two' } })),
    asGrid('One'),
  ])
    set = await readBack((await saved(edit, { set })).source);
  expect(set.source.files.find(({ path }) => path === PATH).text).toMatchSnapshot();
});

it('keeps the loop when one of its nodes gets a child', async () => {
  const { diff } = await saved(
    (draft, find, catalog) => adding(draft, catalog, find('Rows', 'Two'), 'Note'),
    { set: await setWith('rows.map(({ name }) => Panel({ label: name }))') },
  );
  expect(diff).toMatchSnapshot();
});

it('writes the list out when its items cannot be told apart', async () => {
  const { textOf } = await saved(asGrid('Row'), {
    set: await setWith("[0, 0].map((size) => Panel({ label: 'Row' }))"),
  });
  expect(textOf(PATH)).not.toContain('.map(');
});
