import { readFileSync } from 'node:fs';
import { component, link, option, prefab, wrapper } from '../testing/builders';
import { Editor, expect, test, testOfOwnSet, valueOf } from './editor';
import { bundle } from './sets';

const text = (label, more = {}) =>
  component('Text', {
    label,
    options: [option('words', { value: label }), option(`only${label}`)],
    ...more,
  });
const row = (...labels) =>
  bundle(prefab([...labels.map((label) => text(label)), component('Box')]));

test('a prefab is built and exported by keyboard alone', async ({ editor, page }) => {
  const { keyboard } = page;
  const find = async (opener, words) => {
    await keyboard.press(opener);
    await expect(editor.dialog.getByRole('combobox')).toBeFocused();
    await keyboard.type(words);
    await expect(editor.dialog.getByRole('option', { selected: true })).toHaveText(words);
    await keyboard.press('Enter');
  };
  const add = async (name) => {
    await find('/', name);
    await editor.expectSelected(name);
    await expect(editor.tree).toBeFocused();
  };
  const spoken = page.locator('.unseen[aria-live=polite]');

  await find('ControlOrMeta+K', 'New prefab');
  await expect(editor.field('Name')).toBeFocused();
  await keyboard.type('By keys 1/2?');
  await keyboard.press('F6');
  await keyboard.press('F6');
  await expect(page.getByRole('searchbox', { name: 'Search the palette' })).toBeFocused();
  await keyboard.type('box');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await add('Button');
  await add('Text');
  await editor.expectOutline('Box(Button Text)');

  await keyboard.press('Alt+ArrowUp');
  await expect(spoken).toHaveText('Done: Move “Text”. Text is 1 of 2 in Box.');
  await keyboard.press('Alt+ArrowLeft');
  await editor.expectOutline('Box(Button) Text');
  await keyboard.press('Alt+ArrowRight');
  await keyboard.press('Shift+ArrowUp');
  await keyboard.press('ControlOrMeta+G');
  await editor.expectOutline('Box(Wrapper(Button Text))');

  await keyboard.press('End');
  await keyboard.press('F6');
  await keyboard.press('F6');
  await keyboard.press('F6');
  await expect(editor.field('Content')).toBeFocused();
  await keyboard.press('ControlOrMeta+A');
  await keyboard.type('Tyed!');
  for (const key of ['Backspace', 'ArrowLeft', 'ArrowLeft', 'p', 'End', 'Delete'])
    await keyboard.press(key);
  await expect(editor.canvas.getByText('Typed', { exact: true })).toBeVisible();

  await keyboard.press('ControlOrMeta+E');
  await expect(editor.button('Download')).toBeFocused();
  const started = page.waitForEvent('download');
  await keyboard.press('Enter');
  const result = JSON.parse(readFileSync(await (await started).path(), 'utf8'));
  expect(result.name).toBe('By keys 1/2?');
  expect(valueOf(result.structure[0].descendants[0].descendants[1], 'content')).toEqual(['Typed']);
});

testOfOwnSet(
  'several nodes are dragged in order, edited together, and selected again by undo',
  async ({ editor, page }) => {
    await editor.open(row('A', 'B', 'C'));
    await editor.row('C').click();
    await editor.row('A').click({ modifiers: ['ControlOrMeta'] });
    await expect(editor.inspector.getByRole('textbox')).toHaveCount(1);
    await expect(editor.inspector).toContainText('They differ.');
    await editor.type(editor.field('words'), 'Both');
    await editor.drag(editor.row('C'), editor.row('Box'));
    await editor.expectOutline('B Box(A C)');
    const { structure } = await editor.exported();
    expect(
      [structure[0], ...structure[1].descendants].map((node) => valueOf(node, 'words')),
    ).toEqual(['B', 'Both', 'Both']);

    await editor.row('A').click();
    await editor.row('C').click({ modifiers: ['Shift'] });
    await page.keyboard.press('Delete');
    await editor.expectOutline('B Box');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(editor.tree.getByRole('treeitem', { selected: true })).toHaveText([
      'AText',
      'CText',
    ]);
  },
);

test('nodes are copied to another tab with their links and interactions, and cut and pasted', async ({
  editor,
  page,
  context,
}) => {
  const inner = text('A', {
    ref: { id: '#a' },
    options: [option('words', { ref: { id: '#words' } })],
  });
  const interactions = [
    {
      name: 'Hide',
      type: 'Custom',
      sourceEvent: 'Click',
      ref: { sourceComponentId: '#a', targetComponentId: '#a' },
    },
  ];
  const other = new Editor(await context.newPage());
  await other.start();
  await other.open(row('X'));
  await editor.open(
    bundle(prefab([wrapper([link('title', '#a', '#words')], [inner])], { interactions })),
  );
  await editor.row('Wrapper').click();
  await page.keyboard.press('ControlOrMeta+C');

  await other.page.bringToFront();
  await other.row('Box').click();
  await other.page.keyboard.press('ControlOrMeta+V');
  await other.page.keyboard.press('ControlOrMeta+V');
  await other.expectOutline('X Box(Wrapper(A) Wrapper(A))');
  const result = await other.exported();
  const copies = result.structure[1].descendants;
  const ids = copies.map(({ descendants }) => descendants[0].id);
  expect(new Set(ids).size).toBe(2);
  expect(copies.map((copy) => valueOf(copy, 'title').componentId)).toEqual(ids);
  expect(
    result.interactions.map(({ sourceComponentId, targetComponentId }) => [
      sourceComponentId,
      targetComponentId,
    ]),
  ).toEqual(ids.map((id) => [id, id]));

  await other.row('X').click();
  await other.page.keyboard.press('ControlOrMeta+X');
  await other.page.keyboard.press('ControlOrMeta+V');
  await other.expectOutline('Box(Wrapper(A) Wrapper(A) X)');
});

testOfOwnSet('the tree is searched by the text on its nodes', async ({ editor, page }) => {
  await editor.open(
    bundle(
      prefab([
        component('Box', {}, [
          text('A'),
          text('B', { options: [option('words', { value: 'A needle' })] }),
        ]),
      ]),
    ),
  );
  await page.keyboard.press('ControlOrMeta+F');
  await expect(page.getByRole('searchbox', { name: 'Search names' })).toBeFocused();
  await page.keyboard.type('needle');
  await page.keyboard.press('Enter');
  await editor.expectSelected('B');
  await expect(editor.tree).toBeFocused();
});

test('panel sizes and the theme outlast a reload', async ({ editor, page }) => {
  const width = async () => Math.round((await editor.inspector.boundingBox()).width);
  const edge = page.getByRole('separator', { name: 'Width of the inspector' });
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(1280 - 400, 300, { steps: 3 });
  await page.mouse.up();
  await edge.press('ArrowLeft');
  await editor.menu('Commands and theme', 'Dark theme');
  await page.reload();
  await expect.poll(width).toBe(416);
  await expect(page.locator('.app')).toHaveCSS('background-color', 'rgb(28, 29, 36)');
  await edge.dblclick();
  await expect.poll(width).toBe(332);
});

test('the first steps lead to an export, and then go', async ({ editor, page }) => {
  const steps = page.getByRole('note', { name: 'First steps' });
  await editor.clickOn(editor.canvas.getByRole('button').first());
  await expect(steps).toContainText('change one of its options');
  await editor.type(editor.inspector.getByRole('textbox').first(), 'Mine');
  await editor.button('Next step: Test drop').click();
  await editor.button('Next step: Export…').click();
  expect((await editor.download()).bytes.toString()).toContain('Mine');
  await expect(steps).toHaveCount(0);
});

test('the focus stays in a panel when a key removes the control that had it', async ({
  editor,
  page,
}) => {
  await editor.row('Heading').click();
  await page.keyboard.press('3');
  await expect(page.getByRole('radio', { name: 'Play' })).toBeFocused();
  await page.keyboard.press('1');
  await editor.button('Sample app').press('Enter');
  await expect(editor.button('Back')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(editor.tree).toBeFocused();
});
