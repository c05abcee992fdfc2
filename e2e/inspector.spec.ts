import { component, link, option, prefab, showIf, wrapper } from '../testing/builders';
import { expect, test, testOfOwnSet, valueOf } from './editor';
import { bundle } from './sets';

const choices = (as) => ({
  as,
  allowedInput: ['one', 'two'].map((value) => ({ name: value, value })),
});

testOfOwnSet(
  'each kind of option has a control that writes its shape',
  async ({ editor, page }) => {
    const options = [
      option('Text'),
      option('Lines', { type: 'VARIABLE', value: [], configuration: { as: 'MULTILINE' } }),
      option('Count', { type: 'NUMBER' }),
      option('On', { type: 'TOGGLE', value: 'false' }),
      option('List', { type: 'CUSTOM', value: 'one', configuration: choices('DROPDOWN') }),
      option('Group', { type: 'CUSTOM', value: 'one', configuration: choices('BUTTONGROUP') }),
      option('Width', { type: 'SIZE', configuration: { as: 'UNIT' } }),
      option('Size', { type: 'SIZE' }),
      option('Space', { type: 'SIZES', value: [] }),
      option('Tint', { type: 'COLOR' }),
      option('Font', { type: 'FONT', value: ['Body1'] }),
      option('Glyph', { type: 'ICON' }),
      option('Model', { type: 'MODEL' }),
      option('Field', { type: 'PROPERTY', configuration: { dependsOn: 'Model' } }),
      option('Page', { type: 'ENDPOINT' }),
      option('Run', { type: 'ACTION' }),
      option('Only', { type: 'FILTER', value: {} }),
      option('Logic', { type: 'DISPLAY_LOGIC', value: { _or: [] } }),
    ];
    const actions = [{ name: 'Store', useNewRuntime: true, ref: { id: '#store' } }];
    await editor.open(bundle(prefab([component('Button', { options })], { actions })));
    await editor.row('Button').click();

    await editor.type(editor.field('Text'), 'plain');
    await editor.type(editor.field('Lines'), 'a\nb');
    await editor.type(page.getByRole('spinbutton', { name: 'Count' }), '-1.05');
    await page.getByRole('switch', { name: 'On', exact: true }).click();
    await editor.pick('List', 'two');
    await editor.radio('two');
    await editor.type(editor.field('Width'), '12.5');
    await editor.pick('Width unit', '%');
    await editor.pick('Size', 'XL');
    await editor.pick('Space, right', 'M');
    await editor.pick('Tint', 'Danger');
    await editor.pick('Font', 'Title2');
    await editor.pick('Glyph', 'AccountCircle');
    await editor.pick('Model', 'Order');
    await editor.pick('Field', 'Company › City');
    await editor.pick('Page', 'Login');
    await editor.pick('Run', 'Store');
    await editor.button('Only: add a rule').click();
    await page.getByRole('option', { name: 'Reference' }).click();
    await editor.type(editor.field('Reference, value'), 'A1');
    await editor.button('Logic, as JSON').click();
    await editor.type(page.getByRole('textbox', { name: 'JSON' }), '{"a": }');
    await expect(editor.dialog.getByRole('alert')).toContainText('line 1, column 7');
    await expect(editor.button('Apply')).toBeDisabled();
    await editor.type(page.getByRole('textbox', { name: 'JSON' }), '{"a": 1}');
    await editor.button('Apply').click();
    await editor.button('Style').click();
    await editor.button('Overwrite a property').click();
    await page.getByRole('option', { name: 'Background color' }).click();
    await editor.pick('Background color', 'Success');

    const result = await editor.exported();
    const [button] = result.structure;
    const id = expect.stringMatching(/^[\da-f]{32}$/);
    expect(Object.fromEntries(button.options.map(({ key, value }) => [key, value]))).toEqual({
      Text: 'plain',
      Lines: ['a\nb'],
      Count: -1.05,
      On: true,
      List: 'two',
      Group: 'two',
      Width: '12.5%',
      Size: 'XL',
      Space: ['0rem', 'M', '0rem', '0rem'],
      Tint: 'Danger',
      Font: ['Title2'],
      Glyph: 'AccountCircle',
      Model: id,
      Field: { id: [id, id], type: 'PROPERTY' },
      Page: { id, pageId: id, params: {} },
      Run: result.actions[0].id,
      Only: { _and: [expect.anything()] },
      Logic: { a: 1 },
    });
    expect(Object.values(valueOf(button, 'Only')._and[0])).toEqual([{ eq: 'A1' }]);
    expect(button.style).toEqual({
      overwrite: { backgroundColor: { type: 'THEME_COLOR', value: 'success' } },
    });
  },
);

test('typing is one undo step, keeps its caret, and never deletes the node', async ({
  editor,
  page,
}) => {
  await editor.row('Primary button').click();
  await editor.field('Caption').click();
  await page.keyboard.press('Home');
  await page.keyboard.type('Do x');
  await page.keyboard.press('Backspace');
  await expect(editor.field('Caption')).toHaveValue('Do Get started');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(editor.field('Caption')).toHaveValue('Get started');
  await expect(editor.button('Undo')).toBeDisabled();
});

testOfOwnSet(
  'options are defined with choices, a condition and a category, which follow a renamed key',
  async ({ editor, page }) => {
    await editor.open(bundle(prefab([component('Text', { options: [option('note')] })])));
    await editor.row('Text').click();
    await editor.tab('Definition');
    await editor.button('Add option').click();
    await page.getByRole('option', { name: /^Choice/ }).click();
    await editor.type(editor.field('Option label'), 'Tone');
    await editor.button('Add choice').click();
    await editor.type(editor.field('Value of choice 1'), 'calm\n');
    await editor.pick('Category', 'New category');
    await editor.type(editor.field('Category label'), 'Looks');
    await editor.button('Edit Looks').click();
    await editor.button('Edit Tone').click();

    await editor.button('Edit note').click();
    await editor.radio('Show if');
    await editor.pick('Compared value', 'Second');
    await editor.button('Add setting').click();
    await page.getByRole('option', { name: 'Placeholder' }).click();
    await editor.button('Edit note').click();

    await editor.button('Edit Tone').click();
    await editor.type(editor.field('Key'), 'NOTE');
    await expect(editor.inspector.getByRole('alert')).toContainText('already has the key');
    await editor.type(editor.field('Key'), 'tone\n');
    await expect(editor.field('Key')).toBeFocused();
    await editor.button('Edit Tone').click();
    await editor.button('Reorder Tone').hover();
    await page.mouse.down();
    await editor.moveTo(editor.button('Reorder note'), 0.3);
    await expect(page.getByText('was moved over droppable area')).toBeAttached();
    await editor.release();

    await editor.tab('Values');
    await expect(editor.field('note')).toHaveCount(0);
    await editor.pick('Tone', 'Second');
    await expect(editor.field('note')).toBeVisible();

    expect((await editor.exported()).structure[0]).toMatchObject({
      options: [
        {
          key: 'tone',
          label: 'Tone',
          value: 'second',
          configuration: {
            allowedInput: [{ value: 'calm' }, { value: 'second' }, { value: 'choice' }],
          },
        },
        {
          key: 'note',
          configuration: { condition: showIf('tone', 'second'), placeholder: 'Placeholder' },
        },
      ],
      optionCategories: [{ label: 'Looks', members: ['tone'] }],
    });
  },
);

test.describe('a wrapper', () => {
  test.use({ opensOwnSet: true });
  test.beforeEach(async ({ editor }) => {
    const text = component('Text', {
      ref: { id: '#text' },
      options: [option('content', { ref: { id: '#content' } }), option('tooltip')],
    });
    await editor.open(bundle(prefab([wrapper([link('title', '#text', '#content')], [text])])));
    await editor.row('Wrapper').click();
  });

  test('picks an option from inside, edits it, and jumps to it', async ({ editor, page }) => {
    await editor.button('Link an option').click();
    await page.getByRole('option', { name: 'tooltip' }).click();
    await editor.type(editor.field('tooltip'), 'Hello');
    await editor.button('Go to the target of tooltip').click();
    await expect(editor.row('Text')).toHaveAttribute('aria-selected', 'true');
    await expect(editor.field('tooltip')).toHaveValue('Hello');
  });

  test('once duplicated, edits its own copy', async ({ editor, page }) => {
    await page.keyboard.press('ControlOrMeta+D');
    await editor.type(editor.field('title'), 'Copy');
    const texts = (await editor.exported()).structure.map(({ descendants }) =>
      valueOf(descendants[0], 'content'),
    );
    expect(texts).toEqual(['', 'Copy']);
  });

  test('loses a link with its target, after saying so, in one undo step', async ({
    editor,
    page,
  }) => {
    await editor.row('Text').click();
    await page.keyboard.press('Delete');
    await expect(editor.dialog).toContainText('The linked option “title” on Wrapper is removed');
    await editor.dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(editor.inspector).toContainText('No options yet');
    await editor.button('Undo').click();
    await editor.row('Wrapper').click();
    await expect(editor.field('title')).toBeVisible();
  });
});
