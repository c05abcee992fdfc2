// The main job in Firefox. Every other test runs in Chromium.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { scratchFolder } from '../testing/folders';
import { startServer } from '../testing/running-command';
import { test as base } from './firefox';

const ROW = '[role=treeitem]';
const OPTION = '[role=option]';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  starter: async ({}, use) => {
    let remove;
    const root = scratchFolder((removal) => (remove = removal));
    cpSync('public/starter', root, { recursive: true });
    const command = ['bin/prefab-editor.js', root, '--no-open', '--port', '0'];
    const server = await startServer(process.execPath, command);
    await use({ url: server.url, read: (path) => readFileSync(join(root, path), 'utf8') });
    await server.stop();
    remove();
  },
});

test('in Firefox, a linked set is drawn, edited, test dropped, played and saved', async ({
  starter,
  firefox: editor,
}) => {
  const { page, canvas, popup, play } = editor;
  await page.goto(starter.url);
  await editor.click('[role=tab]', 'Prefabs');
  await editor.click('button', 'Feature card');
  await canvas.click('h3', 'Reports that keep up');
  await editor.expectNames(`${ROW}[aria-selected=true]`, ['Title']);

  await editor.click('[role=tab]', 'Palette');
  await editor.drag(
    await editor.pointOf('button', 'Text'),
    await editor.pointOf(ROW, 'Title', 0.1),
  );
  await editor.expectNames(ROW, [
    'Feature card',
    'Card',
    'Icon',
    'Text',
    'Title',
    'Description',
    'Button',
  ]);
  await editor.click('textarea', 'Content');
  await editor.pressWithControl('a');
  await page.keyboard.type('New this spring');
  await canvas.expectNames('p', expect.arrayContaining(['New this spring']));

  await editor.click('[role=tab]', 'Prefabs');
  await editor.click('button', 'Data table');
  await editor.click('[role=radio]', 'Test drop');
  await popup.click('[role=combobox]', 'Model');
  await popup.click(OPTION, 'Order');
  await popup.click('[role=combobox]', 'Columns');
  await popup.click(OPTION, 'Reference');
  await popup.click(OPTION, 'Total');
  await page.keyboard.press('Escape');
  await popup.click('button', 'Save');
  await editor.expectNames(ROW, ['DataTable', 'Reference', 'Total']);

  await editor.click('[role=radio]', 'Play');
  await play.expectNames('[role=cell]', expect.arrayContaining(['ORD-1001']));
  await play.click('button', 'Next');
  await play.expectNames('[role=cell]', expect.arrayContaining(['ORD-1011']));

  await editor.click('[role=radio]', 'Design');
  await editor.pressWithControl('s');
  await editor.click('button', 'Save 1 prefab');
  await editor.expectNames('[role=dialog]', []);
  expect(starter.read('src/prefabs/featureCard.tsx')).toContain('New this spring');
});
