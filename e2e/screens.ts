// Every screen of the editor, one after the other.
import { expect } from './editor';

export async function visitScreens(editor, visit) {
  const { page } = editor;
  const escape = () => page.keyboard.press('Escape');
  const inDialog = async (name) => {
    await expect(editor.dialog).toBeVisible();
    await visit(name);
    await escape();
  };
  await expect(editor.canvas.getByRole('button').first()).toBeVisible();
  await visit('first');
  await editor.tab('Palette');
  await editor.row('Primary button').click();
  await editor.tab('JSON');
  await visit('values');
  await editor.tab('Definition');
  await editor.tab('Source');
  await expect(page.getByText('// File:').first()).toBeVisible();
  await visit('definition');
  await editor
    .row('Heading')
    .first()
    .click({ modifiers: ['ControlOrMeta'] });
  await editor.tab('Problems');
  await editor.row('Heading').click({ button: 'right' });
  await visit('several');
  await escape();
  await page.keyboard.press('ControlOrMeta+K');
  await inDialog('commands');
  await editor.menu('Commands and theme', 'Keyboard shortcuts');
  await inDialog('shortcuts');
  await editor.button('Export').click();
  await editor.radio('Several');
  await inDialog('export');
  await editor.menu(/^Set:/, 'Paste text');
  await inDialog('paste');
  await editor.selectPrefab('Feature card');
  await editor.menu('Prefab actions', 'Delete prefab');
  await editor.menu(/^Set:/, 'Restore');
  await inDialog('restore');

  await editor.selectPrefab('Confirm dialog');
  await editor.tab('Wiring');
  await editor.tab('References');
  await editor.inspector.locator('[aria-expanded=false]').first().click();
  await editor.button('Search the tree').click();
  await page.getByRole('searchbox', { name: 'Search names' }).fill('b');
  await visit('wiring');
  await editor.button('Search the tree').click();

  await editor.selectPrefab('Data table');
  await editor.tab('Pop-up');
  await editor.button('Edit code').click();
  await expect(editor.popup.getByRole('button', { name: 'Save' })).toBeVisible();
  await visit('code');
  await editor.radio('Test drop');
  await editor.pick('Model', 'Product', editor.popup);
  await editor.pickProperties(['Name', 'In stock']);
  await visit('test-drop');
  await editor.savePopup();
  await expect(page.getByRole('heading', { name: 'Result' })).toBeVisible();
  await visit('result');
  await editor.radio('Play');
  await expect(editor.play.getByRole('row').nth(2)).toBeVisible();
  await visit('play');
  await editor.button('Records').click();
  await expect(page.getByRole('row').nth(2)).toBeVisible();
  await visit('records');
  await editor.radio('Properties');
  await visit('sample-app');

  await editor.radio('Design');
  await editor.menu(/^New$/, /^Prefab/);
  await editor.tab('Problems');
  await visit('empty');
  await editor.tab('Pop-up');
  await editor.button('Design one').click();
  await editor.menu('Add a field', /^Model/);
  await visit('designer');
}

/** The forms, popovers and dialogs that lie a step further in. */
export async function visitInnerScreens(editor, visit) {
  const { page } = editor;
  const inLayer = async (name) => {
    await expect(editor.dialog).toBeVisible();
    await visit(name);
    await page.keyboard.press('Escape');
  };
  await editor.button('Theme colours').click();
  await inLayer('colours');
  await page.getByRole('button', { name: /^Network access/ }).click();
  await inLayer('network');
  await editor.menu(/^Set:/, 'Open from a URL');
  await inLayer('url');

  await editor.selectPrefab('Create form');
  await editor.tab('Wiring');
  await editor.pickVia('Add an action', 'Classic');
  await editor.pickVia('Add an event', 'Update');
  await editor.tab('Problems');
  await visit('action');
  await editor.button('Add an interaction').click();
  await visit('interaction');
  await editor.radio('Play');
  await editor.tab('Endpoint');
  await visit('endpoint');
  await editor.button('Sample app').click();
  for (const name of ['Place of the drop', 'Pages', 'Partials', 'Authentication profiles']) {
    await editor.button(name).click();
    await visit(name.split(' ')[0].toLowerCase());
  }

  await editor.radio('Design');
  await editor.selectPrefab('Tabs');
  await editor.radio('Test drop');
  await editor.inspector.getByRole('button', { name: /^Add/ }).click();
  await inLayer('add-child');
}
