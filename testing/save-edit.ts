// Makes one edit of the hand-written set, saves it, and checks that it reads back.
import { expect } from 'vitest';
import { updateOption } from '../src/document/edits/options';
import { fragmentFor } from '../src/document/edits/palette';
import { insertFragment } from '../src/document/edits/structure';
import { descendantsOf, lastPlaceIn, prefabsOf } from '../src/document/tree';
import { setIn } from '../src/prefab/common/json';
import { nodeLabel } from '../src/prefab/fields';
import { Patcher } from '../src/set/patch/plan/patcher';
import { HAND_WRITTEN_SET } from './hand-written-set';
import { diffOf, editing, meaningOfSet, readBack, readTexts } from './saving';

export const hand = await readTexts(HAND_WRITTEN_SET);
export const patcher = new Patcher();

/** `edit` gets a draft, and a way to find a prefab, or a node in it, by name. */
export async function saved(edit, { set = hand, ...rules } = {}) {
  const editor = editing(set, set === hand ? patcher : undefined);
  editor.doc.change((draft) => {
    const find = (name, label) => {
      const { id } = prefabsOf(draft).find(({ fields }) => fields.name === name);
      return label
        ? descendantsOf(draft, id).find(({ fields }) => nodeLabel(fields) === label).id
        : id;
    };
    edit(draft, find, editor.catalog);
  });
  const plan = await editor.save(rules);
  const isExact =
    !rules.changesShared &&
    !rules.updatesCopies &&
    plan.outcomes.every(({ obstacle }) => !obstacle);
  if (isExact)
    expect(meaningOfSet((await readBack(plan.source)).prefabs)).toEqual(
      meaningOfSet(editor.entries()),
    );
  const textOf = (path) => plan.source.files.find((file) => file.path === path)?.text;
  return { ...plan, textOf, diff: diffOf(plan.writes) };
}

const indexOf = (draft, id, key) =>
  draft.node(id).fields.options.findIndex((each) => each.key === key);
export const change = (draft, id, key, path, value) =>
  updateOption(draft, id, indexOf(draft, id, key), (option) => setIn(option, path, value));
export const setting = (name, label, key, value) => (draft, find) =>
  change(draft, find(name, label), key, ['value'], value);
export const adding = (draft, catalog, parentId, name) =>
  insertFragment(
    draft,
    lastPlaceIn(draft, parentId),
    fragmentFor(draft, catalog, { kind: 'component', name }),
  )[0];
