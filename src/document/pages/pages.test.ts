import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { component, COMPONENTS, option, prefab } from '../../../testing/builders';
import { createCatalog } from '../../prefab/catalog';
import { randomId } from '../../prefab/common/ids';
import { DEFAULT_APP } from '../../sample-app/default-app';
import { withStaged } from '../../sample-app/sample-app';
import { createDoc } from '../convert';
import { addInteraction } from '../edits/interactions';
import { updateOption } from '../edits/options';
import { putTree } from '../edits/put-tree';
import { deleteNode, insertFragment, moveNode } from '../edits/structure';
import { addTestPage, putTestPage, testPagesOf } from '../edits/test-pages';
import { History } from '../history';
import { recipeSchema } from '../test-page';
import { descendantsOf, isWithin, nodeIdsIn } from '../tree';
import { buildPage } from './build';
import { nodeKeysOf, prefabOfDrop } from './dropped';
import { recipeOf } from './recipe';
import { withNextNodeIds, withoutDrop } from './recipe-edits';
import { surroundingsIn, withStableIds } from './surroundings';

const catalog = createCatalog({ components: COMPONENTS, styles: [] });
const text = (label, words = '', more = {}) =>
  component('Text', { label, options: [option('words', { value: words })], ...more });
const box = (label, children, more = {}) => component('Box', { label, ...more }, children);
const resultOf = (...structure) => ({ prefab: prefab(structure) });

const CARD = {
  prefab: prefab(
    [
      box(
        'Card',
        [text('Title', 'Hi', { ref: { id: '#title' } }), box('Body', [text('Line'), text('Line')])],
        { ref: { id: '#card' } },
      ),
    ],
    {
      interactions: [
        {
          name: 'Show',
          type: 'Custom',
          sourceEvent: 'Click',
          ref: { sourceComponentId: '#card', targetComponentId: '#title' },
        },
      ],
    },
  ),
};
const PAIR = resultOf(box('Left', []), text('Middle'), box('Right', [text('Inner')]));
const RESULTS = new Map([
  ['card', CARD],
  ['card2', { ...CARD }],
  ['pair', PAIR],
]);
const DROPS = [...RESULTS.keys()].map((id) => ({ id, prefab: id }));

function pageOf(recipe, results = RESULTS) {
  const doc = createDoc('Page', [{ prefab: { structure: [] }, isPartial: false }]);
  const [id] = doc.read.set().children;
  const { tree, lost } = buildPage(recipe, results);
  doc.change((draft) => putTree(draft, id, tree));
  const outline = (parentId = id) =>
    doc.read
      .content(parentId)
      .children.map((child) => {
        const { fields, children } = doc.read.node(child);
        const words = fields.options[0]?.value;
        return `${fields.label}${words ? `=${words}` : ''}${children.length > 0 ? `(${outline(child)})` : ''}`;
      })
      .join(' ');
  const nodeIdOf = (name) => doc.read.nodesNamed(id, name)[0]?.id;
  const wires = () =>
    doc.read
      .prefab(id)
      .fields.interactions.map(
        ({ ref }) => `${nodeIdOf(ref.sourceComponentId)} ${nodeIdOf(ref.targetComponentId)}`,
      )
      .sort();
  return {
    doc,
    id,
    lost,
    outline,
    wires,
    recipe: () =>
      recipeSchema.parse(JSON.parse(JSON.stringify(recipeOf(doc.read, id, recipe.drops, results)))),
  };
}

const setWords = (draft, id, value) => updateOption(draft, id, 0, (each) => ({ ...each, value }));

const EDITS = {
  move(draft, node, other, index) {
    if (!isWithin(draft, other.id, node.id))
      moveNode(draft, node.id, { parentId: other.id, index: index % (other.children.length + 1) });
  },
  delete: (draft, node) => deleteNode(draft, node.id),
  type: (draft, node, _, index) =>
    node.fields.name === 'Text' && setWords(draft, node.id, `w${index}`),
  add: (draft, _, other) =>
    insertFragment(
      draft,
      { parentId: other.id, index: 0 },
      { structure: [box('New', [text('Child')])] },
    ),
  wire: (draft, node, other) =>
    other.kind === 'node' &&
    addInteraction(draft, catalog, node.id, 'Click', { name: 'Hide', nodeId: other.id }),
};

it('builds the same page again from its recipe, whatever the builder did', () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS), 'move', 'move'),
    fc.nat(),
    fc.nat(),
    fc.nat(9),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const page = pageOf({ drops: DROPS });
      for (const [kind, first, second, index] of steps) {
        const nodes = descendantsOf(page.doc.read, page.id);
        const parents = [page.doc.read.prefab(page.id), ...nodes];
        if (nodes.length > 0)
          page.doc.change((draft) =>
            EDITS[kind](
              draft,
              nodes[first % nodes.length],
              parents[second % parents.length],
              index,
            ),
          );
      }
      const again = pageOf({ drops: [], ...page.recipe() });
      expect(again.lost).toEqual([]);
      expect(nodeIdsIn(again.doc, again.id)).toEqual(nodeIdsIn(page.doc, page.id));
      expect(again.outline()).toBe(page.outline());
      expect(again.wires()).toEqual(page.wires());
      expect(again.recipe()).toEqual(page.recipe());
    }),
    { seed: 16, numRuns: 400 },
  );
});

it('keeps the refs of two drops of one prefab apart, and gives one back as it came', () => {
  const page = pageOf({
    drops: DROPS,
    places: [{ node: 'card' }, { node: 'pair', in: 'card.body' }],
  });
  expect(page.wires()).toEqual(['card.card card.title', 'card2.card card2.title']);
  expect(prefabOfDrop(page.doc.read, page.id, 'card', CARD)).toEqual(CARD.prefab);
  expect(nodeKeysOf(CARD.prefab)).toEqual(['card', 'title', 'body', 'line', 'line-2']);
});

describe('when a prefab changes', () => {
  const first = resultOf(box('Card', [text('Line', 'one'), text('Line', 'two'), box('Body', [])]));
  const note = resultOf(text('Note'));
  const page = pageOf(
    {
      drops: [
        { id: 'card', prefab: 'Card' },
        { id: 'note', prefab: 'Note' },
      ],
    },
    new Map([
      ['card', first],
      ['note', note],
    ]),
  );
  page.doc.change((draft) => {
    setWords(draft, 'card.line-2', 'mine');
    moveNode(draft, 'note.note', { parentId: 'card.body', index: 0 });
    addInteraction(draft, catalog, 'note.note', 'Click', { name: 'Hide', nodeId: 'card.line-2' });
  });
  const after = (...children) => {
    const next = resultOf(...children);
    return pageOf(
      withNextNodeIds(page.recipe(), 'card', first, next),
      new Map([
        ['card', next],
        ['note', note],
      ]),
    );
  };

  it('takes new defaults, nodes and order, and puts the builder’s work back on the right nodes', () => {
    const next = after(
      box('Card', [
        box('Main', []),
        text('Line', 'zero'),
        text('Line', 'one'),
        text('Line', 'two'),
      ]),
    );
    expect(next.lost).toEqual([]);
    expect(next.outline()).toBe('Card(Main(Note) Line=zero Line=one Line=mine)');
    expect(next.wires()).toEqual(['note.note card.line-3']);
  });

  it('says what cannot be put back, and keeps what was inside', () => {
    const next = after(box('Card', [text('Line', 'one')]));
    expect(next.lost).toEqual([
      'You put “Note” in “Body” of “Card”, which is gone.',
      'You changed “Line 2” of “Card”, which is gone.',
      'Your interaction “Hide” needs “Line 2” of “Card”, which is gone.',
    ]);
    expect(next.outline()).toBe('Card(Line=one) Note');
  });

  it('keeps a node where it was when the one before it goes', () => {
    const places = [{ node: 'card' }, { node: 'note', in: 'card.card', after: 'card.line-2' }];
    const next = resultOf(box('Card', [text('Line', 'one'), box('Body', [])]));
    const recipe = withNextNodeIds({ drops: page.recipe().drops, places }, 'card', first, next);
    expect(
      pageOf(
        recipe,
        new Map([
          ['card', next],
          ['note', note],
        ]),
      ).outline(),
    ).toBe('Card(Line=one Note Body)');
  });

  it('says so when an option with a value has gone', () => {
    const next = after(
      box('Card', [
        text('Line', 'one'),
        text('Line', '', { options: [option('caption')] }),
        box('Body', []),
      ]),
    );
    expect(next.lost).toEqual(['You set “words” on “Line” of “Card”, which no longer has it.']);
  });

  it('holds the place of a drop without a result, and loses nothing over it', () => {
    const waiting = pageOf(page.recipe(), new Map([['note', note]]));
    expect([waiting.outline(), waiting.lost]).toEqual(['Card (not dropped)(Note)', []]);
    const removed = pageOf(withoutDrop(page.recipe(), 'card'), new Map([['note', note]]));
    expect([removed.outline(), removed.lost, removed.wires()]).toEqual(['Note', [], []]);
  });
});

it('gives what a pop-up creates the same ids each time, and leaves the application’s own', () => {
  const [model] = DEFAULT_APP.models;
  const run = (dropId) => {
    const [id, variableId] = [randomId(), randomId()];
    const options = [
      option('action', { type: 'ACTION_JS', value: id }),
      option('model', { type: 'MODEL', value: model.id }),
    ];
    return withStableIds(dropId, DEFAULT_APP, {
      prefab: prefab([box('Form', [box('Inner', [])], { id: randomId(), options })]),
      staged: {
        models: [],
        actions: [
          { id, name: 'Create', template: 'create', variables: [{ id: variableId, name: 'a' }] },
        ],
      },
    });
  };
  const form = run('form');
  expect(run('form')).toEqual(form);
  expect(run('form2').staged.actions[0].id).not.toBe(form.staged.actions[0].id);

  const drops = [{ id: 'form', prefab: 'Create Form' }];
  const page = pageOf({ drops }, new Map([['form', form]]));
  const app = withStaged(DEFAULT_APP, form.staged);
  expect(surroundingsIn(page.doc.read, 'form.inner', app, drops)).toEqual({
    modelId: model.id,
    form: { name: 'Create Form', actionId: form.staged.actions[0].id },
  });
  expect(surroundingsIn(page.doc.read, page.id, app, drops)).toEqual({});
});

it('undoes adding, renaming and deleting a page without losing what was built on it since', () => {
  const doc = createDoc('Set', []);
  const history = new History(doc, { get: () => undefined, restore: () => undefined });
  const pages = () =>
    testPagesOf(doc.read).map(({ name, recipe }) => `${name} ${recipe.removed ?? ''}`);
  const change = (index, changes) => (draft) =>
    putTestPage(draft, { ...testPagesOf(draft)[index], ...changes });
  history.perform('Add', (draft) => addTestPage(draft, 'A', {}));
  history.perform('Add', (draft) => addTestPage(draft, 'A', {}));
  history.perform('Rename', change(0, { name: 'B' }));
  history.applyExternal(change(0, { recipe: { removed: ['first'] } }));
  history.applyExternal(change(1, { recipe: { removed: ['second'] } }));
  history.undo();
  expect(pages()).toEqual(['A first', 'A 2 second']);
  history.undo();
  expect(pages()).toEqual(['A first']);
  history.redo();
  history.redo();
  expect(pages()).toEqual(['B first', 'A 2 second']);
});
