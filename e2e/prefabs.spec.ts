import { expect, test } from './editor';

test('the list is grouped as in the Page Builder, and searches keywords', async ({ editor }) => {
  await expect(editor.library.getByRole('heading')).toHaveText([
    'LAYOUT',
    'CONTENT',
    'DATA',
    'TABLE',
    'NAVIGATION',
    'FORM',
    'EXAMPLES',
    'INPUTS',
  ]);
  await editor.library.getByRole('searchbox').fill('landing');
  await expect(editor.library.getByRole('group').getByRole('button')).toHaveText(['Hero banner']);
});

test('a page is created, described, duplicated and deleted', async ({ editor, page }) => {
  await editor.menu(/^New$/, /^Page/);
  await expect(editor.field('Name')).toBeFocused();
  await page.keyboard.type('Start');
  await page.getByRole('combobox', { name: 'Icon' }).click();
  await page.keyboard.type('pie\n');
  await page.getByRole('combobox', { name: 'Category' }).click();
  await page.keyboard.type('REPORTS\n');
  await editor.type(editor.field('Keywords'), 'charts, home\n');
  await editor.type(editor.field('Description'), 'First');
  await page.getByRole('switch', { name: 'Public page' }).click();
  await editor.menu('Prefab actions', 'Duplicate prefab');
  expect(await editor.exported()).toEqual({
    name: 'Start copy',
    type: 'page',
    icon: 'PieChartIcon',
    category: 'REPORTS',
    keywords: ['charts', 'home'],
    description: 'First',
    isPublicPage: true,
    structure: [],
  });

  await editor.tab('Prefabs');
  const reports = editor.library.getByRole('group', { name: 'REPORTS' }).getByRole('button');
  await editor.menu('Prefab actions', 'Delete prefab');
  await expect(reports).toHaveCount(1);
  await editor.button('Undo').click();
  await expect(reports).toHaveCount(2);
  await expect(editor.field('Name')).toHaveValue('Start copy');
});

test('deleting a prefab that a pop-up clones says so first', async ({ editor }) => {
  await editor.selectPrefab('Table column');
  await editor.menu('Prefab actions', 'Delete prefab');
  await expect(editor.dialog).toContainText('The pop-up of “Data table” clones it');
});
