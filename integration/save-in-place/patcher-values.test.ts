// Saving a changed value, for one node or for all that share it.
import { describe, expect, it } from 'vitest';
import { renameOptionKey } from '../../src/document/edits/options';
import { descendantsOf } from '../../src/document/tree';
import { updateFields } from '../../src/document/update-fields';
import { setIn } from '../../src/prefab/common/json';
import { TEXTS } from '../../testing/author-edits';
import { change, hand, patcher, saved, setting } from '../../testing/save-edit';
import { readBack } from '../../testing/saving';

describe('a value', () => {
  it.each([
    ['in a definition that makes just this node', setting('Clock', 'Clock', 'hands', 'Primary')],
    ['that its helper gives by default', setting('Clock', 'Clock', 'ticks', true)],
    ['in a node’s own override', setting('Card', 'Body', 'padding', ['S', 'XL', 'S', 'S'])],
    ['given under another name', setting('Card', 'Lead', 'words', ['Briefly'])],
    ['in a shared definition, for one node', setting('Panel', 'Panel', 'tint', 'Danger')],
    ['that an override before a spread would lose', setting('Card', 'Body', 'isTinted', true)],
    [
      'that goes back to what it overrides',
      setting('Card', 'Body', 'padding', ['M', 'M', 'M', 'M']),
    ],
    ['that the structure function overrules', setting('Card', 'Signature', 'tag', 'h2')],
    [
      'of a node made by a helper that is called twice',
      setting('Steps', 'Left tile', 'wraps', false),
    ],
    [
      'of a node in a list that others have too',
      (draft, find) =>
        change(draft, draft.node(find('Card', 'Foot')).children[1], 'type', ['value'], 'Body2'),
    ],
    ['in a classic file', setting('Legacy', 'Board', 'open', true)],
    ['in a constant that a classic file uses twice', setting('Legacy', 'Top', 'weight', '3')],
  ])('%s', async (_, edit) => {
    expect((await saved(edit)).diff).toMatchSnapshot();
  });

  it('in the data of a loop', async () => {
    const { diff } = await saved((draft, find) =>
      updateFields(draft, find('Steps', 'Two'), (fields) => ({ ...fields, label: 'Second' })),
    );
    expect(diff).toBe(`src/prefabs/steps.tsx
- const names = ['One', 'Two', 'Three'];
+ const names = ['One', 'Second', 'Three'];`);
  });

  it.each(TEXTS)('stays the text that it is: %s', async (text) => {
    const { writes } = await saved((draft, find) => {
      change(draft, find('Card', 'Lead'), 'words', ['value'], [text]);
      change(draft, find('Legacy', 'Board'), 'name', ['label'], text);
      renameOptionKey(draft, find('Legacy', 'Board'), 1, text);
      renameOptionKey(draft, find('Board', 'Board'), 0, text);
    });
    expect(writes).toHaveLength(3);
  });
});

const panelsIn = (draft) =>
  draft
    .set()
    .children.flatMap((id) => descendantsOf(draft, id))
    .filter(({ fields }) => fields.name === 'Panel');

describe('a shared definition', () => {
  const typo = ['configuration', 'condition', 'option'];

  it('changes where it stands when all its nodes do', async () => {
    const { diff, outcomes } = await saved((draft) =>
      panelsIn(draft).forEach(({ id }) => change(draft, id, 'wraps', typo, 'flow')),
    );
    expect(diff).toBe(`src/prefabs/structures/Panel/options.ts
- condition: showIf('flwo', 'EQ', 'row'),
+ condition: showIf('flow', 'EQ', 'row'),`);
    expect(outcomes.map(({ files }) => files)).toEqual(
      Array(5).fill(['src/prefabs/structures/Panel/options.ts']),
    );
  });

  it('takes the other prefabs along only when asked to', async () => {
    const { diff, followers } = await saved(setting('Panel', 'Panel', 'testId', ['Frame']), {
      changesShared: true,
    });
    expect(diff).toBe(`src/prefabs/structures/Panel/options.ts
- ...testing('Panel'),
+ ...testing('Frame'),`);
    expect(followers).toHaveLength(4);
  });

  it('leaves a given prefab’s other nodes as they were given', async () => {
    const { source } = await saved(setting('Card', 'Foot', 'flow', 'grid'), {
      changesShared: true,
    });
    const flowsIn = ({ name, options = [], structure, descendants = structure }) => [
      ...(name === 'Panel' && !structure ? [options.find(({ key }) => key === 'flow').value] : []),
      ...descendants.flatMap(flowsIn),
    ];
    const flows = Object.fromEntries(
      (await readBack(source)).prefabs.map(({ prefab }) => [prefab.name, flowsIn(prefab)]),
    );
    expect(flows).toMatchObject({ Card: ['row', 'grid'], Panel: ['grid'] });
  });

  it('tells where it is, how many nodes it makes, and whom a change would reach', async () => {
    patcher.load(hand.source);
    const address = { path: 'src/prefabs/panel.tsx', node: 0 };
    const { own, options } = patcher.definitions(address);
    const file = 'src/prefabs/structures/Panel/options.ts';
    expect(own).toEqual({ file: address.path, line: 10, users: 1 });
    expect(options.find(({ key }) => key === 'wraps')).toEqual({
      key: 'wraps',
      file,
      line: 29,
      users: 9,
    });
    expect(options.find(({ key }) => key === 'padding').users).toBe(8);
    expect(patcher.places([{ ...address, at: ['options', 1, ...typo] }])).toMatchObject([
      { file, line: 32 },
    ]);
    const { structure } = hand.prefabs.find(({ file: path }) => path === address.path).prefab;
    const fields = setIn(structure[0], ['options', 4, 'value', 0], 'XL');
    expect(await patcher.reach({ ...address, fields })).toHaveLength(7);
  });
});
