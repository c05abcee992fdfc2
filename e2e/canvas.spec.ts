import { component, option, partial, prefab } from '../testing/builders';
import { canvasSet, leaf, text } from './canvas-set';
import { expect, FULL_BROWSER, test, testInOwnTab } from './editor';

test.use({ opensOwnSet: true });

const TREE = [
  component('Stack', {}, [text('One'), text('Two')]),
  component('Line', {}, [text('Left'), text('Right')]),
];
const START = 'Stack(One Two) Line(Left Right)';

test.describe('on a small tree', () => {
  test.beforeEach(async ({ editor }) => {
    await editor.open(canvasSet(prefab(TREE)));
    await expect(editor.canvas.getByText('Right')).toBeVisible();
  });

  test(
    'hover outlines, a click selects, and the tree and the breadcrumb follow',
    FULL_BROWSER,
    async ({ editor, page }) => {
      await editor.pointAt(editor.canvas.getByText('Two'));
      await expect(page.locator('.outline.hovered')).toHaveText('Two');
      await editor.clickOn(editor.canvas.getByText('Left'));
      await editor.expectSelected('Left');
      const trail = page.getByRole('navigation', { name: 'Ancestors' }).getByRole('button');
      await expect(trail).toHaveText(['Sample', 'Line', 'Left']);
      await trail.nth(1).click();
      await editor.expectSelected('Line');

      await editor.row('One').click();
      await expect(page.locator('.outline.selected')).toHaveText('One');
      const [outline, middle] = [
        await page.locator('.outline.selected').boundingBox(),
        await editor.pointAt(editor.canvas.getByText('One')),
      ];
      expect(outline.y + outline.height / 2).toBeCloseTo(middle.y, 0);
    },
  );

  test('no element stands between a parent and its children', async ({ editor }) => {
    await expect(editor.canvas.locator('#page > [data-name=Line] > p')).toHaveText([
      'Left',
      'Right',
    ]);
  });

  test('a drop from the palette follows the layout’s direction', async ({ editor, page }) => {
    await editor.tab('Palette');
    const line = page.locator('.drop-line');
    await editor.grab(editor.tile('Partial'));
    await editor.pointAt(editor.canvas.getByText('Right'), { x: 0.2, y: 0.8 });
    await expect(page.locator('.outline.hovered')).toHaveText('Line');
    await expect(line).toHaveCSS('width', '0px');
    await editor.release();

    await editor.grab(editor.tile('Wrapper'));
    await editor.pointAt(editor.canvas.getByText('One'), { x: 0.2, y: 0.8 });
    await expect(page.locator('.outline.hovered')).toHaveText('Stack');
    await expect(line).toHaveCSS('height', '0px');
    await editor.release();
    await editor.expectOutline('Stack(One Wrapper Two) Line(Left Partial Right)');
    await expect(editor.canvas.getByText('Empty slot')).toBeVisible();
    await expect(editor.canvas.getByText('An empty wrapper')).toBeVisible();
  });

  test('a node is moved on the canvas, in one undo step', async ({ editor, page }) => {
    await editor.pointAt(editor.canvas.getByText('One'));
    await expect(page.locator('.outline.hovered')).toHaveText('One');
    await page.mouse.down();
    await editor.pointAt(editor.canvas.getByText('Right'), { x: 0.9, y: 0.5 });
    await expect(page.locator('.outline.hovered')).toHaveText('Line');
    await editor.release();
    await editor.expectOutline('Stack(Two) Line(Left Right One)');
    await expect(editor.canvas.locator('[data-name=Line] > p')).toHaveText([
      'Left',
      'Right',
      'One',
    ]);
    await editor.button('Undo').click();
    await editor.expectOutline(START);
    await expect(editor.canvas.locator('[data-name=Stack] > p')).toHaveText(['One', 'Two']);
  });

  test('an edit redraws only its node', async ({ editor, page }) => {
    await editor.row('Two').click();
    await editor.canvas.locator('body').evaluate(() => (window.draws = []));
    await editor.field('text').click();
    await page.keyboard.type('!');
    await expect(editor.canvas.getByText('Two!')).toBeVisible();
    expect(await editor.canvas.locator('body').evaluate(() => window.draws)).toEqual(['Two!']);
  });

  test('each viewport has its width, and zooms to fit', async ({ editor, page }) => {
    const innerWidth = () => editor.canvas.locator('body').evaluate(() => window.innerWidth);
    for (const [name, width] of [
      ['Mobile', 375],
      ['Tablet, portrait', 768],
      ['Tablet, landscape', 1024],
      ['Desktop', 1280],
    ]) {
      await editor.radio(name);
      await expect.poll(innerWidth).toBe(width);
    }
    await expect(editor.button('Zoom to fit')).toHaveText('1280 px · 50%');
    await editor.clickOn(editor.canvas.getByText('Right'));
    await editor.expectSelected('Right');
    await editor.button('Zoom to fit').click();
    expect((await page.locator('.canvas-page').boundingBox()).width).toBe(1280);
  });

  test('the theme’s colours can be changed', async ({ editor, page }) => {
    await expect(editor.canvas.getByText('One')).toHaveCSS('color', 'rgb(63, 81, 181)');
    await editor.button('Theme colours').click();
    await page.getByLabel('Primary').fill('#008000');
    await expect(editor.canvas.getByText('One')).toHaveCSS('color', 'rgb(0, 128, 0)');
  });
});

test('the canvas refuses a drop as the tree does', async ({ editor, page }) => {
  await editor.open(canvasSet(prefab([partial(), text('One')])));
  await editor.grab(editor.row('One'));
  await editor.pointAt(editor.canvas.getByText('Empty slot'));
  await expect(
    page.getByRole('alert').filter({ hasText: 'A Partial holds no nodes' }),
  ).toBeVisible();
  await editor.release();
  await editor.expectOutline('Partial One');
});

test('a node that draws nothing can be reached, and opens to show a selected child', async ({
  editor,
  page,
}) => {
  const options = [
    option('isOpen', { type: 'TOGGLE', value: false, configuration: { as: 'VISIBILITY' } }),
  ];
  await editor.open(canvasSet(prefab([component('Drawer', { options }, [text('Inside')])])));
  await editor.button('1 hidden').click();
  await page.getByRole('option', { name: 'Drawer' }).click();
  await editor.expectSelected('Drawer');
  await editor.row('Inside').click();
  await expect(editor.canvas.getByText('Inside')).toBeVisible();
  await expect(editor.button('Undo')).toBeDisabled();
});

test('Material UI is loaded for a set that needs it, unless it has its own', async ({
  editor,
  page,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const chip = leaf('Chip', '<window.MaterialUI.Core.Chip label="Ours" />');
  await editor.open({
    ...canvasSet(prefab([component('Chip')]), chip),
    'bundle.js':
      'window.MaterialUI = { Core: { Chip: () => React.createElement("b", null, "Own") } };',
  });
  await expect(editor.canvas.getByText('Own')).toBeVisible();
  expect(requests.filter((url) => url.includes('material-ui'))).toEqual([]);
  await editor.open(canvasSet(prefab([component('Chip')]), chip));
  await expect(editor.canvas.locator('.MuiChip-root')).toHaveText('Ours');
});

test('a component can mix colours, and loop over an element’s children', async ({ editor }) => {
  const swatch = leaf(
    'Swatch',
    `<p ref={(p) => p?.children.forEach((child) => { child.textContent = 'Looped'; })}
      style={{ color: B.color.lighten('#000', 0.5), background: B.color.darken('#fff', 0.25), borderColor: B.color.alpha('#f00', 0.25) }}><b /></p>`,
  );
  await editor.open(canvasSet(prefab([component('Swatch')]), swatch));
  const drawn = editor.canvas.locator('p');
  await expect(drawn).toHaveText('Looped');
  await expect(drawn).toHaveCSS('color', 'color(srgb 0.5 0.5 0.5)');
  await expect(drawn).toHaveCSS('background-color', 'color(srgb 0.75 0.75 0.75)');
  await expect(drawn).toHaveCSS('border-top-color', 'color(srgb 1 0 0 / 0.25)');
});

test.describe('a faulty component', () => {
  const withFault = (jsx) =>
    canvasSet(
      prefab([component('Faulty', { options: [option('mode', { value: 'bad' })] }), text('Fine')]),
      leaf('Faulty', jsx),
    );
  const unlessFixed = (fault) =>
    `(() => { if (options.mode === 'bad') { ${fault} } return <p>Fixed</p>; })()`;

  for (const [what, fault, message] of [
    ['throws', 'throw new Error("No luck");', 'Faulty failed: No luck'],
    ['loops for ever', 'for (;;);', 'A loop ran for more than'],
    ['uses a member of B that we lack', 'B.teleport();', 'B.teleport is not simulated'],
  ]) {
    test(`that ${what} says so in its place, and draws again once fixed`, async ({ editor }) => {
      await editor.open(withFault(unlessFixed(fault)));
      await expect(editor.canvas.getByRole('alert')).toContainText(message);
      await expect(editor.canvas.getByText('Fine')).toBeVisible();
      await editor.row('Faulty').click();
      await editor.type(editor.field('mode'), 'good');
      await expect(editor.canvas.getByText('Fixed')).toBeVisible();
    });
  }

  testInOwnTab(
    'that hangs the frame is named, the rest draws again, and no edit is lost',
    FULL_BROWSER,
    async ({ editor, page }) => {
      await editor.open(withFault(unlessFixed('new Function("for (;;);")();')));
      await editor.row('Fine').click();
      await editor.type(editor.field('text'), 'Typed meanwhile');
      await expect(page.getByText('The canvas hung while drawing Faulty')).toBeVisible({
        timeout: 40_000,
      });
      await expect(editor.canvas.getByText('Typed meanwhile')).toBeVisible();
    },
  );
});
