// A test drop's result, used as a builder will use it.
import { component, option, prefab, wrapper } from '../testing/builders';
import { expectAccessibleInBothThemes } from './axe';
import { canvasSet, text } from './canvas-set';
import { expect, test, testOfOwnSet, valueOf } from './editor';

test('a wrapper is locked, selects as one thing and shows only its own options, until unlocked', async ({
  editor,
}) => {
  await editor.radio('Test drop');
  await editor.expectOutline('Hero banner');
  await editor.button('Settings of Hero banner').click();
  await editor.clickOn(editor.canvas.getByText('Get started'));
  await editor.expectSelected('Hero banner');
  await editor.type(editor.field('Primary caption'), 'Join');
  await expect(editor.canvas.getByText('Join')).toBeVisible();

  await editor.button('Unlock').click();
  await editor.clickOn(editor.canvas.getByText('Join'));
  await editor.expectSelected('Primary button');

  await editor.radio('Design');
  await expect(editor.canvas.getByText('Get started')).toBeVisible();
  await expect(editor.button('Undo')).toBeDisabled();
});

test('a tab is added from its template, and chosen with the child selector', async ({
  editor,
  page,
}) => {
  await editor.selectPrefab('Tabs');
  await editor.radio('Test drop');
  const tabs = editor.canvas.getByRole('tab');
  await expect(page.getByRole('heading', { name: 'Result' })).toBeVisible();
  await expect(tabs).toHaveCount(3);
  await editor.inspector.getByRole('button', { name: /^Add/ }).click();
  await editor.type(editor.dialog.getByRole('textbox').first(), 'Extra');
  await editor.dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(tabs.last()).toContainText('Extra');
  await editor.inspector.getByRole('combobox').first().click();
  await page.getByRole('option', { name: /^4\./ }).click();
  await expect(tabs.last()).toHaveAttribute('aria-selected', 'true');
});

const field = component('Text', {
  label: 'Field',
  ref: { id: '#field' },
  options: [
    option('text', {
      showInReconfigure: true,
      optionRef: { sourceId: '#source', inherit: 'label' },
      configuration: { pushToWrapper: { name: 'Form' } },
    }),
    option('property', { type: 'PROPERTY', optionRef: { id: '#source' } }),
  ],
});
const children = { children: [field] };
const FORM = prefab([
  wrapper(
    [],
    [
      component(
        'Stack',
        {
          options: [
            option('Add field', {
              type: 'ADD_CHILD',
              value: { ...children, addChildWizardType: 'PropertySelector' },
            }),
            option('Arrange', {
              type: 'RECONFIGURE',
              value: { ...children, reconfigureWizardType: 'ChildrenSelector' },
            }),
          ],
        },
        [text('First')],
      ),
    ],
    { label: 'Form' },
  ),
]);

testOfOwnSet(
  'an added child inherits from its property, reaches its wrapper, and can be reconfigured',
  async ({ editor, page }) => {
    await editor.open(canvasSet(FORM));
    await editor.radio('Test drop');
    await editor.button('Unlock').click();
    await editor.row('Stack').click();
    for (const property of ['Reference', 'Quantity']) {
      await editor.button('Add field').click();
      await editor.pick('property', property);
      await editor.button('Add').click();
    }
    await expect(editor.canvas.locator('p')).toHaveText(['First', 'Reference', 'Quantity']);

    await editor.button('Arrange').click();
    await expectAccessibleInBothThemes(page, 'reconfigure');
    await editor.button('Remove 1. First').click();
    await editor.type(editor.dialog.getByRole('textbox').last(), 'Amount');
    await editor.button('Reorder 2. Field').hover();
    await page.mouse.down();
    await editor.moveTo(editor.button('Reorder 1. Field'), 0.2);
    await expect(editor.dialog.getByText('was moved over droppable area')).toBeAttached();
    await editor.release();
    await editor.button('Done').click();
    await expect(editor.canvas.locator('p')).toHaveText(['Amount', 'Reference']);

    const [form] = (await editor.exported()).structure;
    const ids = form.descendants[0].descendants.map(({ id }) => id);
    expect(form.options.map(({ value }) => value.componentId)).toEqual(ids.toReversed());
    expect(new Set(ids).size).toBe(2);
  },
);

testOfOwnSet('a child template is edited as a tree, and undone as one step', async ({ editor }) => {
  await editor.open(canvasSet(FORM));
  await editor.row('Stack').click();
  await editor.button('Edit the template Field').first().click();
  await editor.expectOutline('Field');
  await editor.type(editor.field('text'), 'Preset');
  await expect(editor.canvas.locator('p')).toHaveText(['Preset']);
  await editor.button('Wrap').click();
  await editor.drag(editor.tile('Line'), editor.row('Field'), 0.9);
  await editor.expectOutline('Wrapper(Field Line)');
  await editor.button('Done').click();

  const template = async () =>
    valueOf((await editor.exported()).structure[0].descendants[0], 'Add field').children[0];
  expect(await template()).toMatchObject({
    type: 'WRAPPER',
    descendants: [{ ref: { id: '#field' } }, { name: 'Line' }],
  });
  await editor.button('Undo').click();
  expect(await template()).toEqual(field);
});
