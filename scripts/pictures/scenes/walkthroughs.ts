// The manual's three walkthroughs, step for step. If a step changes here, it must change there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { mark } from '../marks';
import { scene, top } from '../scene';

const FIRST = ['first-nodes', 'first-link', 'first-test-drop', 'export'];

scene('docs/first-prefab.md', FIRST, async ({ page, start, shoot }) => {
  const editor = await start();
  await editor.menu(/^New$/, /^Prefab/);
  await expect(editor.field('Name')).toBeFocused();
  await page.keyboard.type('Notice');
  for (const name of ['Card', 'Text', 'Button']) await editor.tile(name).click();
  await editor.expectOutline('Card(Text Button)');
  await editor.row('Text').click();
  await editor.type(editor.field('Content'), 'We are closed on Friday');
  await shoot('first-nodes', top(520));

  await editor.row('Card').click();
  await page.keyboard.press('ControlOrMeta+G');
  await editor.expectOutline('Wrapper(Card(Text Button))');
  await editor.row('Text').click();
  await editor.button('Expose Content on Wrapper').click();
  await mark(editor.inspector.getByRole('button', { name: /Content/, pressed: true }));
  await shoot('first-link', top(520));

  await editor.radio('Test drop');
  await editor.type(editor.field('Content'), 'We are open again');
  await expect(editor.canvas.getByText('We are open again')).toBeVisible();
  await shoot('first-test-drop', top(460));

  await editor.radio('Design');
  await editor.button('Export').click();
  await editor.radio('SDK source');
  await shoot('export', editor.dialog);
  const file = await editor.download();
  expect(file.name).toBe('notice-sdk.zip');
});

scene('docs/source.md', ['everywhere', 'changes'], async ({ page, start, folder, shoot }) => {
  const editor = await start(folder);
  await editor.selectPrefab('Hero banner');
  await editor.row('Primary button').click();
  await editor.type(editor.field('Caption'), 'Start for free');
  await expect(page.getByRole('button', { name: /^Changes/ })).toHaveText('Changes 1');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(editor.button('Save 1 prefab')).toBeEnabled();
  // The dialog is as high as the window, however short the diff is.
  await page.setViewportSize({ width: 1280, height: 400 });
  await shoot('changes', editor.dialog);
  await page.setViewportSize({ width: 1280, height: 560 });
  await editor.button('Save 1 prefab').click();
  await expect(editor.dialog).toHaveCount(0);
  const [before, after] = ['public/starter', folder].map((root) =>
    readFileSync(join(root, 'src/prefabs/heroBanner.tsx'), 'utf8'),
  );
  expect(after).toBe(before.replace('Get started', 'Start for free'));

  await editor.selectPrefab('Feature card');
  await editor.row('Card').click();
  await editor.inspector.getByRole('switch', { name: 'Shadow' }).click();
  await expect(editor.button('Change everywhere')).toBeEnabled();
  await mark(page.getByRole('region', { name: 'Source' }));
  await shoot('everywhere');
});

const TEST_PAGE = ['page-popup', 'page-wiring', 'page-play'];

scene('docs/test-pages.md', TEST_PAGE, async ({ page, start, shoot }) => {
  const editor = await start();
  const drop = async (name) => {
    await page.getByRole('searchbox', { name: 'Search the palette' }).fill(name);
    await editor.tile(name, /This set/).click();
    await editor.pick('Model', 'Category', editor.popup);
    await editor.pickProperties(['Name']);
  };
  await editor.tab('Test pages');
  await editor.button('New test page').click();
  await drop('Data table');
  await editor.savePopup();
  await expect(editor.row('DataTable')).toBeVisible();
  await drop('Action form');
  await shoot('page-popup', top(530));
  await editor.savePopup();
  await expect(editor.row('ActionForm')).toBeVisible();

  await editor.button('Interactions').first().click();
  await editor.button('Add an interaction').click();
  await editor.pick('When', 'ActionForm');
  await editor.pick('Fires', 'onSuccess');
  await editor.pick('Then', 'Call Refetch on DataTable');
  await editor.button('Edit When ActionForm fires onSuccess, call Refetch on DataTable').click();
  await shoot('page-wiring');

  await editor.radio('Play');
  await editor.play.getByRole('textbox', { name: 'Name' }).fill('Gardening');
  await editor.play.getByRole('button', { name: 'Send' }).press('Enter');
  await expect(editor.play.getByRole('cell', { name: 'Gardening' })).toBeVisible();
  await shoot('page-play');
});
