import { component, partial, prefab } from '../testing/builders';
import { expect, test } from './editor';
import { bundle } from './sets';

test.use({ opensOwnSet: true });

const START = 'Box(Row(Column) Text) Button Partial';

test.describe('on a small tree', () => {
  test.beforeEach(async ({ editor }) => {
    await editor.open(
      bundle(
        prefab([
          component('Box', {}, [component('Row', {}, [component('Column')]), component('Text')]),
          component('Button'),
          partial(),
        ]),
        prefab([component('Text', { label: 'One' }), component('Text', { label: 'Two' })], {
          name: 'Two texts',
        }),
      ),
    );
    await editor.expectOutline(START);
  });

  test('a drop lands on its line, in one undo step, even when let go mid-move', async ({
    editor,
    page,
  }) => {
    await editor.grab(editor.row('Button'));
    await editor.moveTo(editor.row('Text'), 0.1, 40);
    const [line, text] = [
      await page.locator('.drop-line').boundingBox(),
      await editor.row('Text').boundingBox(),
    ];
    expect(line.y).toBeCloseTo(text.y, 0);
    const column = await editor.row('Column').boundingBox();
    await Promise.all([
      page.mouse.move(column.x + 120, column.y + column.height / 2),
      page.mouse.up(),
    ]);
    await editor.expectOutline('Box(Row(Column(Button)) Text) Partial');
    await page.keyboard.press('ControlOrMeta+Z');
    await editor.expectOutline(START);
    await expect(editor.button('Undo')).toBeDisabled();
  });

  test('dragging left outdents', async ({ editor }) => {
    await editor.drag(editor.row('Partial'), editor.row('Text'), 0.9, 150);
    await editor.expectOutline('Box(Row(Column) Text Partial) Button');
    await editor.drag(editor.row('Partial'), editor.row('Partial'), 0.5, 10);
    await editor.expectOutline('Box(Row(Column) Text) Partial Button');
  });

  test('Escape cancels', async ({ editor, page }) => {
    await editor.grab(editor.row('Button'));
    await editor.moveTo(editor.row('Column'));
    await page.keyboard.press('Escape');
    await expect(page.locator('.drop-line')).toHaveCount(0);
    await editor.release();
    await editor.expectOutline(START);
  });

  test('a closed row opens after a pause', async ({ editor, page }) => {
    await editor.row('Box').click();
    await page.keyboard.press('ArrowLeft');
    await editor.expectOutline('Box Button Partial');
    await editor.grab(editor.row('Button'));
    await editor.moveTo(editor.row('Box'));
    await editor.expectOutline(START);
  });

  for (const [source, target, reason] of [
    ['Box', 'Column', 'A node cannot go inside itself'],
    ['Button', 'Partial', 'A Partial holds no nodes'],
  ]) {
    test(`${source} into ${target} is refused, even with Alt`, async ({ editor, page }) => {
      await editor.grab(editor.row(source));
      await page.keyboard.down('Alt');
      await editor.moveTo(editor.row(target));
      await expect(page.getByRole('alert').filter({ hasText: reason })).toBeVisible();
      await editor.release();
      await editor.expectOutline(START);
    });
  }

  test('allowedTypes refuses a drop unless Alt is held', async ({ editor, page }) => {
    await editor.grab(editor.row('Button'));
    await editor.moveTo(editor.row('Row'));
    await expect(page.getByText('Row takes only Column, not Button. Hold Alt')).toBeVisible();
    await editor.release();
    await editor.expectOutline(START);

    await editor.grab(editor.row('Button'));
    await editor.moveTo(editor.row('Row'));
    await page.keyboard.down('Alt');
    await editor.release();
    await editor.expectOutline('Box(Row(Column Button) Text) Partial');
  });

  test('a whole prefab can be dragged in, and a click adds near the selection', async ({
    editor,
  }) => {
    await editor.tab('Palette');
    await editor.drag(editor.tile('Two texts', 'Whole prefabs'), editor.row('Column'));
    await editor.tile('Button').click();
    await editor.expectOutline('Box(Row(Column(One Button Two)) Text) Button Partial');
  });

  test('label, duplicate, wrap, unwrap and delete each undo and redo', async ({ editor, page }) => {
    const steps = [
      ['ControlOrMeta+D', 'Box(Row(Column) Intro Intro) Button Partial'],
      ['ControlOrMeta+G', 'Box(Row(Column) Intro Wrapper(Intro)) Button Partial'],
      ['Alt+ArrowUp', 'Box(Row(Column) Wrapper(Intro) Intro) Button Partial'],
      ['ControlOrMeta+Shift+G', 'Box(Row(Column) Intro Intro) Button Partial'],
      ['Delete', 'Box(Row(Column) Intro) Button Partial'],
    ];
    await editor.row('Text').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Label' }).click();
    await expect(editor.tree.getByRole('textbox')).toBeFocused();
    await page.keyboard.type('Intro\n');
    for (const [keys, outline] of steps) {
      await page.keyboard.press(keys);
      await editor.expectOutline(outline);
    }
    for (let left = steps.length + 1; left > 0; left--) await editor.button('Undo').click();
    await editor.expectOutline(START);
    for (let left = 3; left > 0; left--) await page.keyboard.press('ControlOrMeta+Shift+Z');
    await editor.expectOutline(steps[1][1]);
  });
});

test('a long tree draws only the rows in view, and scrolls at its edge during a drag', async ({
  editor,
}) => {
  const texts = Array.from({ length: 60 }, (_, index) =>
    component('Text', { label: `Text ${index}` }),
  );
  await editor.open(bundle(prefab(texts)));
  await expect(editor.row('Text 0')).toBeVisible();
  await expect(editor.row('Text 59')).toHaveCount(0);
  await editor.grab(editor.row('Text 0'));
  await editor.moveTo(editor.tree, 0.99);
  await expect
    .poll(() =>
      editor.tree.evaluate((tree) => tree.scrollHeight - tree.scrollTop - tree.clientHeight),
    )
    .toBeLessThan(1);
  await editor.release();
  expect((await editor.exported()).structure.at(-1).label).toBe('Text 0');
});
