import { expect, FULL_BROWSER, test, valueOf } from './editor';

test(
  'a new prefab is dragged together, linked, test dropped and exported',
  FULL_BROWSER,
  async ({ editor, page }) => {
    await editor.menu(/^New$/, /^Prefab/);
    await expect(editor.field('Name')).toBeFocused();
    await page.keyboard.type('Promo block');

    await editor.drag(editor.tile('Wrapper'), editor.tree);
    await editor.drag(editor.tile('Box'), editor.row('Wrapper'));
    await editor.drag(editor.tile('Button'), editor.row('Box'));
    await editor.drag(editor.tile('Text'), editor.row('Button'), 0.1);
    await editor.drag(editor.tile('Partial'), editor.row('Box'), 0.1);
    await editor.expectOutline('Wrapper(Partial Box(Text Button))');

    await editor.row('Text').click();
    await editor.type(editor.field('Content'), 'Spring sale');
    await editor.button('Expose Content on Wrapper').click();
    await editor.row('Partial').click();
    await editor.button('Expose Partial on Wrapper').click();
    await editor.row('Wrapper').click();
    await expect(editor.field('Content')).toHaveValue('Spring sale');
    await editor.type(editor.field('Content'), 'Summer sale');

    await editor.button('Settings of Promo block').click();
    await editor.tab('Pop-up');
    await editor.button('Design one').click();
    await editor.button('Back').click();
    await editor.radio('Test drop');
    await editor.pick('Partial', 'Footer', editor.popup);
    await editor.popup.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('heading', { name: 'Result' })).toBeVisible();

    const file = await editor.download();
    expect(file.name).toBe('promo-block.json');
    expect(file.bytes.toString()).not.toContain('"ref"');
    const result = file.json();
    expect(result).toMatchObject({ name: 'Promo block', category: 'CONTENT' });
    const [wrapper] = result.structure;
    const [partial, box] = wrapper.descendants;
    const [text, button] = box.descendants;
    const content = text.options.find(({ key }) => key === 'content');
    expect([wrapper.type, partial.type, box.name, text.name, button.name]).toEqual([
      'WRAPPER',
      'PARTIAL',
      'Box',
      'Text',
      'Button',
    ]);
    expect(content.value).toEqual(['Summer sale']);
    expect(valueOf(wrapper, 'content')).toEqual({ componentId: text.id, optionId: content.id });
    expect(valueOf(wrapper, 'partial')).toEqual({ componentId: partial.id });
    const ids = [text.id, content.id, partial.id, partial.partialId];
    expect(new Set(ids).size).toBe(4);
    for (const id of ids) expect(id).toMatch(/^[\da-f]{32}$/);

    await editor.radio('Design');
    const [source] = (await editor.exported()).structure;
    expect(source.descendants[0].partialId).toBe('');
    expect(ids).not.toContain(source.descendants[0].id);
  },
);
