// Small things that an author meets all day.
import { encodeText } from '../src/set/files/encodings';
import { component, option, prefab, template } from '../testing/builders';
import { classicPrefab } from '../testing/source-files';
import { canvasSet, text } from './canvas-set';
import { expect, FULL_BROWSER, test, testInOwnTab, testOfOwnSet } from './editor';

const words = (value) => component('Text', { options: [option('text', { value })] });

testOfOwnSet(
  'a card is built top to bottom, also in a container without a height',
  async ({ editor, page }) => {
    const flat = template('Flat', 'CONTENT', ['CONTENT'], { jsx: '<section>{children}</section>' });
    await editor.open(
      canvasSet(
        prefab([component('Stack', {}, [words('Welcome'), words('Goodbye')]), component('Flat')]),
        flat,
      ),
    );
    await expect(editor.row('Text')).toHaveText(['TextWelcome', 'TextGoodbye']);
    await editor.tab('Palette');
    await editor.drag(editor.tile('Line'), editor.row('Stack'));
    await editor.expectOutline('Stack(Text Text Line) Flat');

    const section = editor.canvas.locator('section');
    await editor.clickOn(section);
    await editor.expectSelected('Flat');
    await editor.grab(editor.tile('Line'));
    await editor.pointAt(section);
    await expect(editor.row('Flat')).toHaveAttribute('data-drop');
    await editor.release();
    await editor.expectOutline('Stack(Text Text Line) Flat(Line)');
    await expect(section).not.toHaveAttribute('data-empty-container');
    await page.getByRole('searchbox').fill('t');
    await expect(
      editor.library.getByRole('group', { name: 'Components' }).getByRole('button').first(),
    ).toHaveText('Text');
  },
);

testOfOwnSet(
  'a new option is named by typing, and a letter that is taken back leaves no step',
  async ({ editor, page }) => {
    await editor.open(
      canvasSet(prefab([text('Hello', [option('more', { type: 'VARIABLE', value: [''] })])])),
    );
    await editor.row('Hello').click();
    await editor.field('more').click();
    await page.keyboard.press('a');
    await expect(editor.button('Undo')).toBeEnabled();
    await page.keyboard.press('Backspace');
    await expect(editor.button('Undo')).toBeDisabled();

    await editor.tab('Definition');
    await editor.pickVia('Add option', 'Toggle');
    await expect(editor.field('Option label')).toBeFocused();
    await page.keyboard.type('Read only');
    await expect(editor.field('Key')).toHaveValue('readOnly');
    await editor.type(editor.field('Key'), 'locked\n');
    await editor.type(editor.field('Option label'), 'No edits');
    expect((await editor.exported()).structure[0].options[2]).toMatchObject({
      key: 'locked',
      label: 'No edits',
    });
  },
);

testInOwnTab(
  'toasts stand together and wait for the pointer, and the Problems tab counts its list',
  async ({ editor, page }) => {
    await editor.open(
      canvasSet([prefab([text('Hello')]), prefab([component('Nope')], { name: 'Wrong' })]),
    );
    await editor.toast(/^Opened/).hover();
    await page.clock.install();
    await editor.tree.press('ArrowDown');
    await editor.expectSelected('Hello');
    await page.keyboard.press('Delete');
    await expect(editor.toast(/is empty now/)).toBeVisible();
    await editor.toast(/is empty now/).hover();
    await page.clock.runFor(20_000);
    await expect(editor.toast(/./)).toHaveCount(2);
    await page.mouse.move(0, 0);
    await page.clock.runFor(20_000);
    await expect(editor.toast(/./)).toHaveCount(0);

    const tab = page.getByRole('tab', { name: 'Problems' });
    await tab.click();
    await expect(tab).toContainText('none');
    await editor.pick('Problems of', 'Whole set');
    await expect(tab).toContainText('1 error');
  },
);

testOfOwnSet(
  'shortcuts work from inside a pop-up and Play, but not while typing there',
  FULL_BROWSER,
  async ({ editor, page }) => {
    const beforeCreate = `({ components: { TextInput, Footer } }) => {
    const [name, setName] = React.useState('');
    return <><TextInput value={name} onChange={({ target }) => setName(target.value)} /><Footer /></>;
  }`;
    await editor.open(canvasSet(prefab([text('Hello')], { beforeCreate })));
    await editor.radio('Test drop');
    await editor.popup.getByRole('textbox').click();
    await page.keyboard.type('1?');
    await expect(editor.popup.getByRole('textbox')).toHaveValue('1?');
    await page.keyboard.press('ControlOrMeta+K');
    await expect(editor.dialog.getByRole('combobox')).toBeFocused();
    await page.keyboard.type('Play\n');
    await editor.play.getByText('Hello').click();
    await page.keyboard.press('1');
    await expect(page.getByRole('radio', { name: 'Design' })).toBeChecked();
  },
);

test('a file that is not UTF-8 is read in the encoding that the user picks', async ({
  editor,
  page,
}) => {
  await page.evaluate(() => (navigator.storage.persist = async () => false));
  await editor.choose({
    'card.js': encodeText(classicPrefab('Карточка'), { name: 'windows-1251', hasMark: false }),
  });
  await expect(editor.dialog).toContainText('Êàðòî÷êà');
  await editor.pick('Read as', 'Cyrillic (windows-1251)');
  await expect(editor.dialog.first()).toContainText('Карточка');
  await editor.button('Open').click();
  await editor.button('Open apart').click();
  await expect(editor.library.getByRole('button', { name: 'Карточка' })).toBeVisible();
  await page.getByRole('button', { name: /^Set:/ }).click();
  await expect(page.getByRole('menu')).toContainText('may clear these sets');
});
