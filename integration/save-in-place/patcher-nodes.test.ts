// Saving added, removed and moved nodes.
import { describe, expect, it } from 'vitest';
import {
  deleteNode,
  duplicateNodes,
  insertFragment,
  moveNode,
  wrapNodes,
} from '../../src/document/edits/structure';
import { lastPlaceIn } from '../../src/document/tree';
import { HAND_WRITTEN_SET } from '../../testing/hand-written-set';
import { adding, saved } from '../../testing/save-edit';
import { readTexts } from '../../testing/saving';

describe('nodes', () => {
  it.each([
    [
      'a new one calls the set’s function',
      (draft, find, catalog) => adding(draft, catalog, find('Panel', 'Panel'), 'Note'),
    ],
    [
      'also one that no prefab uses yet',
      (draft, find) =>
        insertFragment(draft, lastPlaceIn(draft, find('Footer')), {
          structure: [
            {
              name: 'Rule',
              options: [{ value: '4', key: 'weight', type: 'NUMBER', label: 'Weight' }],
              descendants: [],
            },
          ],
        }),
    ],
    [
      'a shared list stays shared',
      (draft, find, catalog) => adding(draft, catalog, find('Card', 'Foot'), 'Note'),
    ],
    [
      'a moved one takes its comments along',
      (draft, find) =>
        moveNode(draft, find('Card', 'Lead'), { parentId: find('Card', 'Card'), index: 0 }),
    ],
    [
      'a removed one takes its constant along',
      (draft, find) => deleteNode(draft, find('Card', 'Signature')),
    ],
    ['one is removed from a loop', (draft, find) => deleteNode(draft, find('Steps', 'Two'))],
    ['one is wrapped', (draft, find) => wrapNodes(draft, [find('Legacy', 'Bottom')])],
  ])('%s', async (_, edit) => {
    expect((await saved(edit)).diff).toMatchSnapshot();
  });

  it('are told apart by their ids when they are alike', async () => {
    const twins = HAND_WRITTEN_SET['src/prefabs/panel.tsx'].replace(
      '[Panel({})]',
      '[\n  // Left\n  Panel({}),\n  // Right\n  Panel({}),\n]',
    );
    const set = await readTexts({ ...HAND_WRITTEN_SET, 'src/prefabs/panel.tsx': twins });
    const { textOf } = await saved((draft, find) => deleteNode(draft, find('Panel', 'Panel')), {
      set,
    });
    expect(textOf('src/prefabs/panel.tsx')).toMatch(/\[\n {2}\/\/ Right\n {2}Panel\(\{\}\),\n\]/);
  });

  it('warn when they shift under a pop-up that counts on their place', async () => {
    const warningsAfter = async (index) => {
      const { outcomes } = await saved((draft, find) =>
        moveNode(draft, find('Card', 'Foot'), { parentId: find('Card'), index }),
      );
      return outcomes[0].warnings;
    };
    expect(await warningsAfter(0)).toEqual([expect.stringContaining('uses structure[0]')]);
    expect(await warningsAfter(1)).toEqual([]);
  });
});

it('copies the text of a duplicated node that is too large to spell out', async () => {
  const huge = `import { component, prefab, text, Icon } from '@betty-blocks/component-sdk';

const words = 'word '.repeat(200000);

export default prefab('Huge', { category: 'CONTENT', icon: Icon.TextInputIcon }, undefined, [
  component('Note', { ref: { id: '#note' }, options: { words: text('Words', { value: words }) } }, []),
]);
`;
  const set = await readTexts({ ...HAND_WRITTEN_SET, 'src/prefabs/huge.tsx': huge });
  const { textOf } = await saved((draft, find) => duplicateNodes(draft, [find('Huge', 'Note')]), {
    set,
  });
  expect(textOf('src/prefabs/huge.tsx').match(/value: words|#note\d*/g)).toEqual([
    '#note',
    'value: words',
    '#note2',
    'value: words',
  ]);
});
