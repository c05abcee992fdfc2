// The pictures of the pages about editing prefabs, their code and their pop-ups.
import { expect } from '@playwright/test';
import { mark } from '../marks';
import { scene, top } from '../scene';

const SCREEN = ['screen', 'canvas', 'definition', 'set-menu'];

scene('the screen', SCREEN, async ({ page, start, shoot }) => {
  const editor = await start();
  await editor.tab('Palette');
  await editor.row('Heading').click();
  await expect(editor.canvas.getByText('Bring all your work')).toBeVisible();
  const tree = page.getByRole('region', { name: 'Tree' });
  await mark(editor.library, tree, editor.overlay, editor.inspector);
  await shoot('screen');

  await mark(
    page.getByRole('radiogroup', { name: 'Viewport' }),
    page.getByRole('navigation', { name: 'Ancestors' }),
    page.getByRole('button', { name: /^Network access/ }),
    editor.button('Theme colours'),
    editor.button('Zoom to fit'),
  );
  await shoot('canvas', { x: 272, y: 0, width: 676, height: 490 });

  await editor.row('Primary button').click();
  await editor.tab('Definition');
  await editor.inspector
    .getByRole('button', { name: /^Edit.* Page/ })
    .first()
    .click();
  await shoot('definition', editor.inspector);

  await page.getByRole('button', { name: /^Set:/ }).click();
  await shoot('set-menu', { x: 0, y: 0, width: 272, height: 500 });
});

scene('a wrapper', ['wrapper'], async ({ start, shoot }) => {
  const editor = await start();
  await editor.selectPrefab('Feature card');
  await editor.row('Feature card').click();
  await shoot('wrapper', top(580));
});

scene('code', ['code'], async ({ page, start, shoot }) => {
  const editor = await start();
  await editor.selectPrefab('Feature card');
  await editor.row('Card').click();
  await editor.button('Code').click();
  await editor.typeAfter('const isDev', '\nif (options.hidden) return null;');
  await expect(editor.button('Add hidden as Toggle')).toBeVisible();
  await page.keyboard.press('Escape');
  await shoot('code');
});

const POPUPS = ['test-drop', 'popup-designer', 'sample-app'];

scene('pop-ups', POPUPS, async ({ page, start, shoot }) => {
  const editor = await start();
  await editor.selectPrefab('Data table');
  await editor.radio('Test drop');
  await editor.pick('Model', 'Product', editor.popup);
  await editor.pickProperties(['Name', 'Price', 'In stock']);
  await shoot('test-drop', top(550));

  await editor.radio('Design');
  await editor.selectPrefab('Feature card');
  await editor.tab('Pop-up');
  await editor.button('Design one').click();
  await editor.menu('Add a field', /^Text/);
  await editor.type(page.getByRole('textbox', { name: 'Label' }), 'Name of the feature');
  await editor.pickVia('Bind to…', 'Set “Content” of Title');
  await shoot('popup-designer', top(500));

  await editor.button('Back').click();
  await editor.button('Sample app').click();
  await shoot('sample-app');
});
