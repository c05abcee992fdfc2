// Saving added, removed and moved options, and the other fields.
import { describe, expect, it } from 'vitest';
import { addCategory } from '../../src/document/edits/categories';
import { expose } from '../../src/document/edits/expose';
import { addInteraction } from '../../src/document/edits/interactions';
import { addOption, moveOption, removeOption } from '../../src/document/edits/options';
import { updateFields } from '../../src/document/update-fields';
import { HAND_WRITTEN_SET, STUBBORN_FILES } from '../../testing/hand-written-set';
import { change, saved, setting } from '../../testing/save-edit';
import { readBack, readTexts } from '../../testing/saving';

describe('options and fields', () => {
  it.each([
    [
      'an added option',
      (draft, find) => addOption(draft, find('Card', 'Body'), 'Shadow', 'TOGGLE'),
    ],
    [
      'an option added where nothing is shared',
      (draft, find) => addOption(draft, find('Board', 'Board'), 'Size', 'CUSTOM'),
    ],
    ['a removed option', (draft, find) => removeOption(draft, find('Panel', 'Panel'), 1)],
    ['a shared option that moves', (draft, find) => moveOption(draft, find('Card', 'Body'), 4, 0)],
    [
      'an option that moves with its comment',
      (draft, find) => moveOption(draft, find('Legacy', 'Board'), 0, 1),
    ],
    ['a new category', (draft, find) => addCategory(draft, find('Panel', 'Panel'), 'tint')],
    [
      'a link',
      (draft, find) =>
        expose(draft, find('Card', 'Card'), { nodeId: find('Card', 'Body'), optionIndex: 0 }),
    ],
    [
      'a field that the structure function ignores',
      (draft, find) =>
        updateFields(draft, find('Card', 'Lead'), (fields) => ({
          ...fields,
          style: { name: 'Loud' },
        })),
    ],
    [
      'a prefab’s icon',
      (draft, find) =>
        updateFields(draft, find('Panel'), (fields) => ({ ...fields, icon: 'CardIcon' })),
    ],
    [
      'a first interaction',
      (draft, find, catalog) =>
        addInteraction(draft, catalog, find('Panel', 'Panel'), 'Click', {
          name: 'Hide',
          nodeId: find('Panel', 'Panel'),
        }),
    ],
  ])('%s', async (_, edit) => {
    expect((await saved(edit)).diff).toMatchSnapshot();
  });

  it('are changed after a function that ignores them, and that others count on being called', async () => {
    const set = await readTexts({ ...HAND_WRITTEN_SET, ...STUBBORN_FILES });
    const first = await saved(setting('Dial', 'Clock', 'interval', '5'), { set });
    expect(first.textOf('src/prefabs/dial.ts')).toMatchSnapshot();
    const second = await saved((draft, find) => removeOption(draft, find('Dial', 'Clock'), 0), {
      set: await readBack(first.source),
    });
    expect(second.diff).toBe('src/prefabs/dial.ts\n+ format: null,');
  });

  it('casts what the SDK’s types refuse', async () => {
    const { diff } = await saved((draft, find) =>
      change(draft, find('Card', 'Title'), 'words', ['configuration'], { unknown: 1 }),
    );
    expect(diff).toContain('as any');
  });
});
