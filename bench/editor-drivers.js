// How each editor is given the tree, and how a node and its field are reached in it.
import { ourSet, puckData } from './editor-tree.js';

export const OURS = {
  panels: '[role=treeitem]',
  async store(page, tree) {
    await page.getByRole('button', { name: /^Set:/ }).click();
    const choosing = page.waitForEvent('filechooser');
    await page.getByRole('menuitem', { name: 'Open files' }).click();
    const files = Object.entries(ourSet(tree)).map(([name, content]) => ({
      name,
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(content)),
    }));
    await (await choosing).setFiles(files);
    await page.getByText('Opened 1 prefab').waitFor();
  },
  async select(page, name) {
    await page.getByRole('button', { name: 'Search the tree' }).click();
    await page.getByRole('searchbox', { name: 'Search names' }).fill(name);
    await page.getByRole('group', { name: 'Found nodes' }).getByText(name, { exact: true }).click();
  },
  field: (page) => page.getByRole('textbox', { name: 'words', exact: true }),
};

export const PUCK = {
  panels: '[class*=Sidebar]',
  store: (page, tree) =>
    page.evaluate((data) => localStorage.setItem('tree', JSON.stringify(data)), puckData(tree)),
  select: (page, name) => page.evaluate((id) => window.select(id), name),
  field: (page) => page.locator('input[name=words]:visible'),
};
