import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assemble } from '../src/document/convert';
import { putTree } from '../src/document/edits/put-tree';
import { descendantsOf } from '../src/document/tree';
import { fieldChanges, withChanges } from '../src/prefab/changes/field-changes';
import { listChanges } from '../src/prefab/changes/list';
import { matchNodes } from '../src/prefab/changes/match-nodes';
import { sameMeaning } from '../src/prefab/changes/sameness';
import { flatten, sameTree, treeOf } from '../src/prefab/changes/tree';
import { nextTreeStep, withStep } from '../src/prefab/changes/tree-changes';
import { SEED } from '../testing/arbitraries';
import { AUTHOR_EDITS } from '../testing/author-edits';
import { HAND_WRITTEN_SET } from '../testing/hand-written-set';
import { editing, editStep, readTexts } from '../testing/saving';

const hand = await readTexts(HAND_WRITTEN_SET);
const card = hand.prefabs.find(({ prefab }) => prefab.name === 'Card');

/** As in `a(b c) d`, where each letter is a node's id and label. */
function outline(text) {
  const json = text
    .replace(/\w/g, '{"label":"$&","descendants":[]}')
    .replace(/\[\]\}\(/g, '[')
    .replaceAll(')', ']}')
    .replaceAll(' ', ',');
  return treeOf({ structure: JSON.parse(`[${json}]`) }, text.match(/\w/g) ?? []);
}

/** The card after some edits, with a way to compare it with how it was. */
function editedCard(steps) {
  const { doc, catalog } = editing({ ...hand, prefabs: [card] });
  const [prefabId] = doc.read.set().children;
  const ids = () => descendantsOf(doc.read, prefabId).map(({ id }) => id);
  const known = ids();
  for (const step of steps)
    doc.change((draft) => AUTHOR_EDITS[step.name](draft, { ...step, catalog, prefabId }));
  const trees = () => {
    const after = treeOf(assemble(doc.read, prefabId), ids());
    return [matchNodes(card.prefab, after, known), after];
  };
  return { doc, prefabId, trees };
}

const runs = fc.array(editStep(Object.keys(AUTHOR_EDITS).filter((name) => !/Prefab$/.test(name))), {
  minLength: 1,
  maxLength: 8,
});
const holds = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), { seed: SEED, numRuns: 200 });

describe('the changes between two versions', () => {
  it('of any fields lead from one to the other', () => {
    const item = fc.oneof(
      fc.constantFrom('a', 'b', 'c', 1),
      fc.record({
        key: fc.constantFrom('x', 'y', 'z'),
        value: fc.array(fc.nat(2), { maxLength: 3 }),
      }),
    );
    const fields = fc.dictionary(
      fc.constantFrom('options', 'members', 'label'),
      fc.oneof(item, fc.array(item, { maxLength: 6 })),
    );
    holds(fc.tuple(fields, fields), ([before, after]) =>
      sameMeaning(withChanges(before, fieldChanges(before, after)), after),
    );
  });

  it('of a tree are steps that reach its shape', () => {
    const shapeOf = (tree) => flatten(tree).map(({ id, children }) => [id, children.length]);
    holds(runs, (steps) => {
      const [before, after] = editedCard(steps).trees();
      let tree = before;
      for (let step = nextTreeStep(tree, after); step; step = nextTreeStep(tree, after))
        tree = withStep(tree, step);
      expect(shapeOf(tree)).toEqual(shapeOf(after));
    });
  });

  it.each([
    ['a b c', 'b c a', ['Moved “a” within the prefab']],
    ['a(b) c', 'a c(b)', ['Moved “b” from “a” to “c”']],
    ['a b c', 'w(a b) c', ['Added “w” around “a”, “b”']],
    ['w(a b) c', 'a b c', ['Removed “w” from around its children']],
    ['a(b(c))', 'a(d(e))', ['Added “d” to “a”', 'Removed “b” from “a”']],
  ])('%s and %s are said in a few words, and taken back', (before, after, texts) => {
    let tree = outline(after);
    expect(listChanges(outline(before), tree).map(({ text }) => text)).toEqual(texts);
    for (let count = texts.length; count > 0; count--)
      tree = listChanges(outline(before), tree)[0].reverted();
    expect(tree).toEqual(outline(before));
  });

  it('name the option, and its value before and after', () => {
    const withOption = (value, more) =>
      treeOf({
        structure: [{ name: 'Box', options: [{ key: 'gap', label: 'Gap', value, ...more }] }],
      });
    expect(
      listChanges(
        withOption(['S', 'S']),
        withOption(['M', 'L'], { configuration: { as: 'UNIT' } }),
      ),
    ).toMatchObject([
      { subject: 'Box', text: 'Changed the value of the option “Gap” from “S, S” to “M, L”' },
      { text: 'Added the settings of the option “Gap”' },
    ]);
  });

  it('can be reverted one at a time, in any order, until none is left', () => {
    holds(fc.tuple(runs, fc.nat()), ([steps, number]) => {
      const { doc, prefabId, trees } = editedCard(steps);
      const revertible = () => listChanges(...trees()).filter(({ reverted }) => reverted);
      for (let left = revertible(), turns = 0; left.length > 0; left = revertible()) {
        doc.change((draft) => putTree(draft, prefabId, left[number % left.length].reverted()));
        expect(++turns).toBeLessThan(60);
      }
      expect(sameTree(...trees())).toBe(true);
      expect(doc.records()).toHaveLength(1 + flatten(treeOf(card.prefab)).length);
    });
  });
});

it('pairs a node that was moved and edited by its likeness, where no ids are known', () => {
  const { structure } = card.prefab;
  const [title, body, foot] = structure[0].descendants;
  const moved = {
    ...card.prefab,
    structure: [
      { ...body, label: 'Main' },
      { ...structure[0], descendants: [foot, title] },
    ],
  };
  const after = treeOf(moved);
  expect(listChanges(matchNodes(card.prefab, after), after).map(({ text }) => text)).toEqual([
    'Moved “Main” from “Card” to the prefab',
    'Changed the label from “Body” to “Main”',
    'Moved “Foot” within “Card”',
  ]);
});
