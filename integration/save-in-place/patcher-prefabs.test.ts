// Saving whole prefabs, and their pop-ups.
import { describe, expect, it } from 'vitest';
import { expose } from '../../src/document/edits/expose';
import {
  createPrefab,
  deletePrefab,
  duplicatePrefab,
  setPopup,
  setPrefabKind,
} from '../../src/document/edits/prefabs';
import { wrapNodes } from '../../src/document/edits/structure';
import { updateFields } from '../../src/document/update-fields';
import { storedFormOf } from '../../src/js/compile';
import { HAND_WRITTEN_SET } from '../../testing/hand-written-set';
import { adding, change, saved } from '../../testing/save-edit';

describe('a pop-up', () => {
  const rewriting = (name, rewrite) => (draft, find) => {
    const { popupSource, fields } = draft.prefab(find(name));
    const text = rewrite(popupSource ?? fields.beforeCreate ?? '');
    const code = storedFormOf(text);
    setPopup(draft, find(name), code, code === text ? undefined : text);
  };
  const retitled = (name) =>
    rewriting(name, (text) => text.replace(/title="[^"]*"/, 'title="New"'));

  it.each([
    ['is edited in its prefab’s file', retitled('Card')],
    ['is edited in a classic file', retitled('Legacy')],
    [
      'is edited in the file that two prefabs share',
      (...given) => ['Steps', 'Banner'].forEach((name) => retitled(name)(...given)),
    ],
    ['gets a file of its own to differ from a shared one', retitled('Steps')],
    [
      'gets a file of its own when it is new',
      rewriting('Note', () => '({ close }) => <p onClick={close}>Hi</p>'),
    ],
    ['goes with the imports that only it used', rewriting('Card', () => '')],
  ])('%s', async (_, edit) => {
    expect((await saved(edit, { updatesCopies: true })).diff).toMatchSnapshot();
  });

  it('is warned of when the older build cannot read it', async () => {
    const { outcomes } = await saved(
      rewriting('Panel', () => '({ prefab }) => { prefab.name ??= "x"; }'),
    );
    expect(outcomes[0].warnings).toEqual([expect.stringContaining('version 25')]);
  });
});

describe('a prefab', () => {
  it('that is new spells out only what differs', async () => {
    const { textOf } = await saved((draft, _, catalog) => {
      const panel = adding(draft, catalog, createPrefab(draft, 'plain'), 'Panel');
      change(draft, panel, 'flow', ['value'], 'column');
      change(draft, adding(draft, catalog, panel, 'Note'), 'words', ['value'], ['Hello']);
      expose(draft, wrapNodes(draft, [panel]), { nodeId: panel, optionIndex: 0 });
    });
    expect(textOf('src/prefabs/newPrefab.tsx')).toMatchSnapshot();
  });

  it('that is a copy starts as a copy of the file', async () => {
    const { textOf } = await saved((draft, find) => duplicatePrefab(draft, find('Card')));
    expect(textOf('src/prefabs/cardCopy.tsx')).toBe(
      HAND_WRITTEN_SET['src/prefabs/card.tsx'].replace("prefab('Card'", "prefab('Card copy'"),
    );
  });

  it('that becomes a partial moves, and its imports follow', async () => {
    const { textOf } = await saved((draft, find) => setPrefabKind(draft, find('Panel'), 'partial'));
    expect(textOf('src/prefabs/panel.tsx')).toBeUndefined();
    expect(textOf('src/prefabs/partials/panel.tsx')).toBe(
      HAND_WRITTEN_SET['src/prefabs/panel.tsx'].replace("'./structures'", "'../structures'"),
    );
  });

  it('that is a partial may have the file name of a prefab', async () => {
    const { writes } = await saved((draft) =>
      updateFields(draft, createPrefab(draft, 'partial'), (fields) => ({
        ...fields,
        name: 'Card',
      })),
    );
    expect(writes.map(({ path }) => path)).toEqual(['src/prefabs/partials/card.tsx']);
  });

  it('that another offers as a child changes there too, or else leaves it the original', async () => {
    const edit = (draft, find) =>
      updateFields(draft, find('Note'), (fields) => ({ ...fields, name: 'Remark' }));
    const along = await saved(edit, { updatesCopies: true });
    expect(along.followers).toEqual(['src/prefabs/board.tsx']);
    expect(along.writes).toHaveLength(1);
    expect((await saved(edit)).diff).toMatchSnapshot();
    expect(
      (await saved((draft, find) => deletePrefab(draft, find('Note')))).outcomes[0].warnings[0],
    ).toContain('(Board) keeps the earlier version');
  });
});
