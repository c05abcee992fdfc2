// Editing a set that its author keeps by hand, from a linked folder and from the browser alone.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveFile, writeFolder } from '../testing/folders';
import { HAND_WRITTEN_SET } from '../testing/hand-written-set';
import { expectAccessibleInBothThemes } from './axe';
import { Editor, expect } from './editor';
import { test as base } from './linking';

const PANEL_OPTIONS = 'src/prefabs/structures/Panel/options.ts';
const CLOCK_OPTIONS = 'src/prefabs/structures/Clock/options.ts';
const CARD = 'src/prefabs/card.tsx';

const test = base.extend({
  set: async ({ page, folder: { scratch, root, read, serve } }, use) => {
    writeFolder(root, Object.entries(HAND_WRITTEN_SET));
    const editor = new Editor(page);
    // Stands in for the user's editor, and notes what it is asked to open.
    const [launcher, opened] = [join(scratch, 'code'), join(scratch, 'opened')];
    writeFileSync(launcher, `#!/bin/sh\necho "$@" > "${opened}"\n`, { mode: 0o755 });
    await use({
      editor,
      root,
      read,
      opened: () => existsSync(opened) && readFileSync(opened, 'utf8'),
      changes: page.getByRole('button', { name: /^Changes/ }),
      origin: page.getByRole('region', { name: 'Source' }),
      changedFiles: () =>
        Object.keys(HAND_WRITTEN_SET).filter((path) => read(path) !== HAND_WRITTEN_SET[path]),
      async link() {
        await editor.start((await serve({ env: { LAUNCH_EDITOR: launcher } })).url);
      },
      async retype(prefab, node, field, text) {
        await editor.selectPrefab(prefab);
        await editor.row(node).last().click();
        await editor.type(editor.field(field), text);
      },
      async save(count) {
        await page.keyboard.press('ControlOrMeta+s');
        await editor.button(`Save ${count}`).click();
        await expect(editor.dialog).toHaveCount(0);
      },
    });
  },
});

test('a shared option says where it is, and changes here or everywhere', async ({ page, set }) => {
  const { editor, origin, changes } = set;
  await set.link();
  await editor.selectPrefab('Card');
  await editor.row('Foot').click();
  await editor.radio('Grid');
  await expect(origin).toContainText('Changed here only. 9 nodes in 5 prefabs');
  await expect(origin).toContainText('FlowPanel/options.ts:209 nodes');
  await expectAccessibleInBothThemes(page, 'origin');

  await origin.getByRole('button', { name: 'Panel/options.ts:20' }).click();
  await expect(editor.dialog.locator('[aria-current]')).toHaveText('  flow: buttongroup(');
  await expectAccessibleInBothThemes(page, 'source');
  await editor.button('Open in your editor').click();
  await expect.poll(set.opened).toContain(`${join(set.root, PANEL_OPTIONS)}:20`);

  await editor.button('Change everywhere').click();
  await expect(origin).toContainText('Changed everywhere');
  await expect(changes).toHaveText('Changes 5');
  await editor.button('Undo').click();
  await expect(changes).toHaveText('Changes 1');
  await editor.button('Redo').click();
  await set.save('5 prefabs');
  expect(set.changedFiles()).toEqual([PANEL_OPTIONS]);
  expect(set.read(PANEL_OPTIONS)).toBe(
    HAND_WRITTEN_SET[PANEL_OPTIONS].replace("{ value: 'row' }", "{ value: 'grid' }"),
  );

  await editor.radio('Column');
  await set.save('1 prefab');
  expect(set.read(CARD)).toContain("value: 'column'");
  await editor.button('Undo').click();
  await expect(page.getByRole('radio', { name: 'Grid' })).toBeChecked();
  await expect(changes).toHaveText('Changes 1');
});

test('problems with one cause are one, and their fix changes that line', async ({ page, set }) => {
  const { editor } = set;
  await set.link();
  await editor.selectPrefab('Steps');
  await editor.tab('Problems');
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems.getByRole('listitem')).toHaveCount(1);
  await expect(problems).toContainText('Panel/options.ts:329 times');
  await problems.getByRole('button', { name: 'Use “flow”' }).click();
  await expect(page.getByText('No problems found.')).toBeVisible();
  await editor.button('Undo').click();
  await expect(set.changes).toHaveText('Changes');

  await editor.row('List').click();
  await editor.inspector.getByRole('button', { name: 'Use “flow”' }).click();
  await expect(set.changes).toHaveText('Changes 5');
  await set.save('5 prefabs');
  expect(set.changedFiles()).toEqual([PANEL_OPTIONS]);
  expect(set.read(PANEL_OPTIONS)).toBe(HAND_WRITTEN_SET[PANEL_OPTIONS].replace('flwo', 'flow'));
});

test('changes are listed after a reload, and reverted one, a prefab, or all', async ({
  page,
  set,
}) => {
  const { editor, changes } = set;
  await set.link();
  await set.retype('Clock', 'Clock', 'Test id', 'Watch');
  await set.retype('Card', 'Lead', 'Words', 'Briefly');
  await editor.row('Signature').click();
  await page.keyboard.press('Delete');
  await editor.library
    .getByRole('button', { name: 'Legacy', exact: true })
    .click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete prefab' }).click();
  await editor.saved();
  await page.reload();

  await changes.click();
  const ofCard = editor.dialog.getByRole('list', { name: 'Changes to Card' }).getByRole('listitem');
  await expect(ofCard).toHaveText([
    'Lead: Changed the value of the option “Words” from “In short” to “Briefly”',
    'Removed “Signature” from “Body”',
  ]);
  await expect(editor.button('Save 3 prefabs')).toBeEnabled();
  await expectAccessibleInBothThemes(page, 'changes');
  await editor.button('Revert: Removed “Signature” from “Body”').click();
  await expect(ofCard).toHaveCount(1);
  await editor.button('Revert Clock').click();
  await expect(editor.button('Save 2 prefabs')).toBeEnabled();
  await editor.button('Revert all').click();
  await expect(editor.dialog).toContainText('The folder is up to date');
  await editor.button('Undo the revert').click();
  await editor.dialog.getByRole('checkbox', { name: 'Save Legacy' }).uncheck();
  await editor.button('Save 1 prefab').click();
  await expect(changes).toHaveText('Changes 1');
  expect(set.changedFiles()).toEqual([CARD]);
  expect(set.read(CARD)).toBe(HAND_WRITTEN_SET[CARD].replace('In short', 'Briefly'));
});

test('saving after an undo gives back the very file that a save deleted', async ({ page, set }) => {
  const { editor, root, changes } = set;
  await set.link();
  await editor.library
    .getByRole('button', { name: 'Card', exact: true })
    .click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete prefab' }).click();
  await set.save('1 prefab');
  expect(existsSync(join(root, CARD))).toBe(false);
  await editor.button('Undo').click();
  await expect(page.getByText('Draft kept')).toBeVisible();
  await set.save('1 prefab');
  await expect(changes).toHaveText('Changes');
  expect(set.changedFiles()).toEqual([]);
});

test('an edit here and another on disk are both kept, also after a reload', async ({
  page,
  set,
}) => {
  const { editor, root, read } = set;
  const byHand = HAND_WRITTEN_SET[CLOCK_OPTIONS].replace("'60'", "'45'");
  await set.link();
  await set.retype('Clock', 'Clock', 'Test id', 'Watch');
  await editor.saved();
  await page.reload();
  await expect(set.changes).toHaveText('Changes 1');
  saveFile(root, CLOCK_OPTIONS, byHand);
  await expect(editor.button('Keep both')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'keep both');
  await editor.button('Keep both').click();
  await set.save('1 prefab');
  expect(read(CLOCK_OPTIONS)).toBe(byHand.replace("testing('Clock')", "testing('Watch')"));
});

test('what cannot be saved says why, and is rewritten only with consent', async ({ page, set }) => {
  const { editor, root, read } = set;
  const packed = `export default JSON.parse('{"name":"Packed","icon":"PanelIcon","category":"CONTENT","structure":[]}');\n`;
  saveFile(root, 'src/prefabs/packed.ts', packed);
  await set.link();
  await editor.selectPrefab('Packed');
  await editor.type(editor.field('Description'), 'Tight');
  await set.changes.click();
  await expect(editor.dialog.getByRole('alert')).toContainText('changes the description');
  await expect(editor.button('Save 0 prefabs')).toBeDisabled();
  await editor.button('Write the file anew').click();
  chmodSync(join(root, 'src/prefabs/packed.ts'), 0o444);
  await editor.button('Save 1 prefab').click();
  await expect(editor.dialog.getByRole('alert')).toContainText('packed.ts is read-only');
  saveFile(root, 'src/prefabs/packed.ts', `${packed}(`);
  await expect(editor.dialog).toContainText('src/prefabs/packed.ts, line 2: Syntax error');
  saveFile(root, 'src/prefabs/packed.ts', packed);
  await editor.button('Save 1 prefab').click();
  await expect(page.getByText('Saved 1 prefab')).toBeVisible();
  expect(read('src/prefabs/packed.ts')).toContain("description: 'Tight'");
});

test('a set opened in the browser keeps its source, and gives patches that Git applies', async ({
  page,
  set,
}) => {
  const { editor, root, changes } = set;
  const downloadAndApply = async () => {
    const download = page.waitForEvent('download');
    await editor.button('Download patch').click();
    execFileSync('git', ['apply', await (await download).path()], { cwd: root, stdio: 'pipe' });
  };
  const applyPatch = async () => {
    await changes.click();
    await downloadAndApply();
    await editor.button('Mark as applied').click();
    await expect(changes).toHaveText('Changes');
  };
  await editor.start();
  await expect(changes).toHaveCount(0);
  await editor.open(root);
  await set.retype('Clock', 'Clock', 'Test id', 'Watch');
  await set.retype('Banner', 'Note', 'Words', 'Thé');
  await editor.saved();
  await page.reload();
  await applyPatch();
  expect(set.read(CLOCK_OPTIONS)).toBe(
    HAND_WRITTEN_SET[CLOCK_OPTIONS].replace("testing('Clock')", "testing('Watch')"),
  );
  expect(set.read('src/prefabs/banner.tsx')).toBe(
    HAND_WRITTEN_SET['src/prefabs/banner.tsx'].replace('Café', 'Thé'),
  );

  // The source travels in a workspace file.
  await set.retype('Clock', 'Clock', 'Test id', 'Timer');
  const workspace = page.waitForEvent('download');
  await editor.menu(/^Set:/, 'Download a workspace file');
  await editor.choose({ 'hand.json': readFileSync(await (await workspace).path()) });
  await expect(editor.button('Set: set 2')).toBeVisible();
  await applyPatch();
  expect(set.read(CLOCK_OPTIONS)).toContain("testing('Timer')");

  // A patch can still be marked as applied after more edits, which then make the next one.
  await set.retype('Clock', 'Clock', 'Test id', 'Alarm');
  await changes.click();
  await downloadAndApply();
  await page.keyboard.press('Escape');
  await set.retype('Clock', 'Clock', 'Test id', 'Bell');
  await changes.click();
  await editor.button('Mark as applied').click();
  await expect(editor.dialog).toContainText("testing('Alarm')");
  await downloadAndApply();
  expect(set.read(CLOCK_OPTIONS)).toContain("testing('Bell')");
});
