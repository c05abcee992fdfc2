// What a save keeps of a file, and what it does with one that it cannot patch.
import { describe, expect, it } from 'vitest';
import { addOption } from '../../src/document/edits/options';
import { updateFields } from '../../src/document/update-fields';
import { encodeText } from '../../src/set/files/encodings';
import { HAND_WRITTEN_SET } from '../../testing/hand-written-set';
import { hand, saved, setting } from '../../testing/save-edit';
import { readTexts } from '../../testing/saving';

describe('a file', () => {
  it('keeps its tabs, quotes, line ends, byte-order mark and odd spacing', async () => {
    const { writes } = await saved(setting('Banner', 'Strip', 'flow', 'grid'));
    const [{ text, encoding }] = writes;
    expect(encoding).toEqual({ name: 'utf-8', hasMark: true });
    expect(text).not.toMatch(/[^\r]\n|'|;|^ /m);
    expect(text.replaceAll('\r', '')).toMatchSnapshot();
  });

  it.each(['utf-16le', 'utf-16be', 'windows-1252'])('stays in %s', async (name) => {
    const encoding = { name, hasMark: name === 'utf-16le' };
    const path = 'src/prefabs/banner.tsx';
    const set = await readTexts({
      ...HAND_WRITTEN_SET,
      [path]: encodeText(HAND_WRITTEN_SET[path].slice(1), encoding),
    });
    const { writes } = await saved(setting('Banner', 'Note', 'words', ['Thé – 茶']), { set });
    expect(writes).toMatchObject([{ path, encoding }]);
  });

  it('keeps its step of indentation when all of it is indented', async () => {
    const path = 'src/prefabs/structures/Clock/options.ts';
    const indented = HAND_WRITTEN_SET[path]
      .replace(/\n(?=.)/g, '\n  ')
      .replace('{ color,', '{\n    color,');
    const set = await readTexts({ ...HAND_WRITTEN_SET, [path]: indented });
    const { textOf } = await saved(
      (draft, find) => addOption(draft, find('Clock', 'Clock'), 'Face', 'CUSTOM'),
      { set },
    );
    expect(textOf(path)).toContain(
      "\n    face: dropdown(\n      'Face',\n      [\n        ['First'",
    );
  });

  it('keeps each line’s own end where they are mixed', async () => {
    const path = 'src/prefabs/panel.tsx';
    const mixed = HAND_WRITTEN_SET[path].replace(';\n', ';\r\n');
    const set = await readTexts({ ...HAND_WRITTEN_SET, [path]: mixed });
    const { textOf } = await saved(
      (draft, find) =>
        updateFields(draft, find('Panel'), (fields) => ({ ...fields, category: 'X' })),
      { set },
    );
    expect(textOf(path)).toBe(mixed.replace('LAYOUT', 'X'));
  });

  it('is proved after the files before it, if those change what it imports', async () => {
    const set = await readTexts({
      ...HAND_WRITTEN_SET,
      'src/prefabs/aaa.ts':
        "import { text } from '@betty-blocks/component-sdk';\nimport { noteOptions } from './structures';\n\nObject.assign(noteOptions, { hint: text('Hint') });\n",
    });
    const { diff } = await saved(setting('Card', 'Lead', 'words', ['Briefly']), { set });
    expect(diff.split('\n')).toHaveLength(3);
  });
});

describe('when no patch can be proved', () => {
  const path = 'src/prefabs/packed.ts';
  const packed = `// Made by a tool.\nexport default JSON.parse('{"name":"Packed","icon":"PanelIcon","category":"CONTENT","structure":[]}');\n`;
  const edit = (draft, find) => {
    for (const name of ['Packed', 'Panel'])
      updateFields(draft, find(name), (fields) => ({ ...fields, category: 'X' }));
  };

  it('that prefab is left out with the reason, and written anew only with consent', async () => {
    const set = await readTexts({ ...HAND_WRITTEN_SET, [path]: packed });
    const { outcomes, writes } = await saved(edit, { set });
    expect(outcomes.find((each) => each.path === path)).toMatchObject({
      obstacle: expect.stringContaining('changes the category'),
      canRewrite: true,
    });
    expect(writes.map((each) => each.path)).toEqual(['src/prefabs/panel.tsx']);
    const rewritten = await saved(edit, { set, mayRewrite: true });
    expect(rewritten.outcomes.filter(({ rewriteReason }) => rewriteReason)).toMatchObject([
      { path },
    ]);
  });

  it('a file that does not parse is named with its line, and never written', async () => {
    const files = hand.source.files.map((file) =>
      file.path === 'src/prefabs/panel.tsx' ? { ...file, text: `${file.text}(` } : file,
    );
    const set = { ...hand, source: { ...hand.source, files } };
    const { outcomes, writes } = await saved(setting('Panel', 'Panel', 'flow', 'grid'), {
      set,
      mayRewrite: true,
    });
    expect(outcomes[0].obstacle).toMatch(/src\/prefabs\/panel.tsx, line 11: Syntax error/);
    expect(writes).toEqual([]);
  });
});
