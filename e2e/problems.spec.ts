import { component, option, prefab, showIf } from '../testing/builders';
import { expect, test } from './editor';
import { bundle } from './sets';

test.use({ opensOwnSet: true });

const lagging = (label) =>
  component('Text', {
    label,
    options: [
      option('variant'),
      option('size', { configuration: { condition: showIf('varient', '') } }),
    ],
  });

test.beforeEach(async ({ editor }) => {
  await editor.open(
    bundle(
      prefab([component('Box', {}, [lagging('One'), lagging('Two')])], { name: 'A' }),
      prefab([lagging('Three')], { name: 'B', icon: 'Nothing' }),
    ),
  );
  await editor.tab('Problems');
});

const rowsOf = (page) => page.getByRole('list', { name: 'Problems' }).getByRole('listitem');

test('problems show in the list, the tree and the field, and follow typing', async ({
  editor,
  page,
}) => {
  await expect(
    editor.library
      .getByRole('button', { name: 'B', exact: true })
      .getByRole('img', { name: 'error' }),
  ).toBeVisible();
  await expect(editor.row('One').getByRole('img', { name: 'warning' })).toBeVisible();
  await editor.type(editor.field('Name'), 'b');
  await expect(rowsOf(page).first()).toContainText('another is also named “b”');
  await expect(
    editor.inspector.locator('.field', { hasText: 'Name' }).getByRole('img', { name: 'error' }),
  ).toBeVisible();
  await page.keyboard.type('etter');
  await expect(rowsOf(page)).toHaveCount(2);
});

test('the panel filters by prefab, severity and rule', async ({ editor, page }) => {
  await editor.pick('Problems of', 'Whole set');
  await expect(rowsOf(page)).toHaveCount(4);
  await editor.pick('Severity', 'Errors');
  await expect(rowsOf(page)).toHaveText([/icon is “Nothing”/]);
  await editor.pick('Severity', 'All');
  await editor.pick('Rule', 'condition-on-missing-option');
  await expect(rowsOf(page)).toHaveCount(3);
  await editor.pick('Problems of', /^B/);
  await expect(rowsOf(page)).toHaveText([/Three/]);
});

test('one problem, or all of a rule, is fixed in one click and one undo step', async ({
  editor,
  page,
}) => {
  await editor.pick('Problems of', 'Whole set');
  await rowsOf(page).getByRole('button', { name: 'Use “variant”' }).first().click();
  await expect(rowsOf(page)).toHaveCount(3);
  await editor.button('More for condition-on-missing-option').first().click();
  await page.getByRole('menuitem', { name: 'Fix all 2' }).click();
  await expect(rowsOf(page)).toHaveCount(1);
  const { descendants } = (await editor.exported()).structure[0];
  expect(descendants.map(({ options }) => options[1].configuration.condition.option)).toEqual([
    'variant',
    'variant',
  ]);
  await editor.button('Undo').click();
  await expect(rowsOf(page)).toHaveCount(3);
});

test('a warning rule can be muted for the set, and an error cannot', async ({ editor, page }) => {
  await editor.button('More for condition-on-missing-option').first().click();
  await page.getByRole('menuitem', { name: 'Mute' }).click();
  await expect(editor.row('One').getByRole('img')).toHaveCount(0);
  await editor.saved();
  await page.reload();
  await editor.tab('Problems');
  await editor.pick('Problems of', 'Whole set');
  await expect(rowsOf(page)).toHaveCount(1);
  await editor.button('More for invalid-prefab').click();
  await expect(page.getByRole('menuitem')).toHaveText(['Show only this rule']);
  await page.keyboard.press('Escape');
  await editor.menu('1 muted', 'Unmute');
  await expect(rowsOf(page)).toHaveCount(4);
});
