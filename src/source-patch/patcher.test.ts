// What a save writes, line by line, into source with every trap.
import { describe, expect, it } from 'vitest';
import { storedFormOf } from '../code/compile';
import { encodeText } from '../component-set/encodings';
import { addCategory } from '../document/edits/categories';
import { expose } from '../document/edits/expose';
import { updateFields } from '../document/edits/fields';
import { addInteraction } from '../document/edits/interactions';
import {
  addOption,
  moveOption,
  removeOption,
  renameOptionKey,
  updateOption,
} from '../document/edits/options';
import {
  createPrefab,
  deletePrefab,
  duplicatePrefab,
  setPopup,
  setPrefabKind,
} from '../document/edits/prefabs';
import {
  deleteNode,
  duplicateNodes,
  insertFragment,
  moveNode,
  wrapNodes,
} from '../document/edits/structure';
import { fragmentFor } from '../document/palette';
import { descendantsOf, lastPlaceIn, prefabsOf } from '../document/tree';
import { nodeLabel } from '../prefab/fields';
import { setIn } from '../prefab/json';
import { TEXTS } from '../testing/author-edits';
import { HAND_WRITTEN_SET, STUBBORN_FILES } from '../testing/hand-written-set';
import { diffOf, editing, meaningOfSet, readBack, readTexts } from '../testing/saving';
import { Patcher } from './patcher';

const hand = await readTexts(HAND_WRITTEN_SET);
const patcher = new Patcher();

/** `edit` gets a draft, and a way to find a prefab, or a node in it, by name. */
async function saved(edit, { set = hand, ...rules } = {}) {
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
const change = (draft, id, key, path, value) =>
  updateOption(draft, id, indexOf(draft, id, key), (option) => setIn(option, path, value));
const setting = (name, label, key, value) => (draft, find) =>
  change(draft, find(name, label), key, ['value'], value);
const panelsIn = (draft) =>
  draft
    .set()
    .children.flatMap((id) => descendantsOf(draft, id))
    .filter(({ fields }) => fields.name === 'Panel');
const adding = (draft, catalog, parentId, name) =>
  insertFragment(
    draft,
    lastPlaceIn(draft, parentId),
    fragmentFor(draft, catalog, { kind: 'component', name }),
  )[0];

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
