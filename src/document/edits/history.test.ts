import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyStep, editRun, SEED } from '../../../testing/arbitraries';
import { component, prefab } from '../../../testing/builders';
import { open, readStarter } from '../../../testing/samples';
import { createCatalog } from '../../prefab/catalog';
import { setIn } from '../../prefab/common/json';
import { assemble, createDoc } from '../convert';
import { History } from '../history';
import { prefabIdsIn } from '../records';
import { descendantsOf } from '../tree';
import { updateFields } from '../update-fields';
import { deleteNode } from './structure';

function setUp() {
  const sample = open(prefab([component('Box', {}, [component('Text')]), component('Button')]));
  const screen = { focus: 'start' };
  const history = new History(sample.doc, {
    get: () => screen.focus,
    restore: (focus) => (screen.focus = focus),
  });
  const text = sample.id('Text');
  const type = (label) =>
    history.perform(
      'Type',
      (draft) => updateFields(draft, text, (fields) => setIn(fields, ['label'], label)),
      { gesture: 'label' },
    );
  return { ...sample, history, screen, type, text };
}

it('leaves no step for a letter that is typed and deleted, and spares the one before', () => {
  const { history, type, outline } = setUp();
  ['a', undefined].forEach(type);
  expect(history.undoLabel).toBeUndefined();
  type('a');
  history.endGesture();
  ['ab', 'a'].forEach(type);
  history.undo();
  expect([outline(), history.undoLabel]).toEqual(['Box(Text) Button', undefined]);
  history.redo();
  ['ab', 'a', 'ac'].forEach(type);
  history.undo();
  expect(outline()).toBe('Box(a) Button');
});

it('makes one step of a gesture, and a new one after it ends', () => {
  const { history, type, outline } = setUp();
  ['a', 'ab'].forEach(type);
  history.endGesture();
  ['abc', 'abcd'].forEach(type);
  history.undo();
  expect(outline()).toBe('Box(ab) Button');
  history.undo();
  expect(outline()).toBe('Box(Text) Button');
});

it('patches only the record that a key press touched', () => {
  const { doc, type, text } = setUp();
  const seen = [];
  doc.subscribe((patches) => seen.push(...patches.map(({ id }) => id)));
  type('a');
  expect(seen).toEqual([text]);
});

it('brings back the focus of each side of a step', () => {
  const { history, screen, id } = setUp();
  history.perform('Delete', (draft) => deleteNode(draft, id('Button')), {
    then: () => (screen.focus = 'after'),
  });
  history.undo();
  expect(screen.focus).toBe('start');
  history.redo();
  expect(screen.focus).toBe('after');
});

it('changes nothing when an edit throws, or is only previewed', () => {
  const { doc, history, id, outline } = setUp();
  const box = id('Box');
  const failing = (draft) => {
    deleteNode(draft, box);
    throw new Error('halfway');
  };
  expect(() => history.perform('Fail', failing)).toThrow('halfway');
  doc.preview((draft) => deleteNode(draft, box));
  expect(outline()).toBe('Box(Text) Button');
  expect(history.undoLabel).toBeUndefined();
});

it('keeps the document whole, and external changes in place, through any undo and redo', async () => {
  const { prefabs, assets } = await readStarter();
  const catalog = createCatalog(assets);
  fc.assert(
    fc.property(editRun(), (steps) => {
      const doc = createDoc('Set', prefabs.slice(0, 4));
      const history = new History(doc, { get: () => undefined, restore: () => undefined });
      const external = new Map();
      const contentOf = (id) => doc.read.find(id) && JSON.stringify(assemble(doc.read, id));
      for (const step of steps) {
        if (doc.read.set().children.length === 0) break;
        if (step.c % 4 > 0) history.perform('Edit', applyStep(step, catalog));
        else
          for (const id of prefabIdsIn(history.applyExternal(applyStep(step, catalog))))
            external.set(id, contentOf(id));
        if (step.b % 5 === 0 && doc.read.set().children.length > 2) history.undo();
      }
      for (const direction of ['undo', 'redo', 'undo']) {
        while (history[`${direction}Label`]) history[direction]();
        const reached = doc.read
          .set()
          .children.flatMap((id) => [id, ...descendantsOf(doc.read, id)]);
        expect(reached).toHaveLength(doc.records().length - 1);
      }
      for (const [id, content] of external) expect(contentOf(id)).toBe(content);
    }),
    { seed: SEED, numRuns: 100 },
  );
});
