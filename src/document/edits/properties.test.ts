import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyStep, editRun, EDITS, roughPrefab, SEED } from '../../../testing/arbitraries';
import { CATALOG, readStarter } from '../../../testing/samples';
import { createCatalog } from '../../prefab/catalog';
import { checkPrefabs } from '../../prefab/checks/set';
import { createDoc, entryOf } from '../convert';
import { History } from '../history';
import { LiveChecks } from '../live-checks';
import { descendantsOf } from '../tree';

const starter = await readStarter();
const catalog = createCatalog(starter.assets);
const entriesOf = (doc) => doc.read.set().children.map((id) => entryOf(doc.read, id));
const textOf = (doc) => JSON.stringify(entriesOf(doc));
const summary = (problems) => problems.map(({ rule, message }) => `${rule} ${message}`).sort();
const holds = (arbitrary, check, numRuns = 120) =>
  fc.assert(fc.property(arbitrary, check), { seed: SEED, numRuns });

describe('for any prefab, however faulty', () => {
  it('flattening and assembling gives the same text', () => {
    holds(
      roughPrefab,
      (prefab) => {
        const [entry] = entriesOf(createDoc('Set', [{ prefab, isPartial: false }]));
        expect(JSON.stringify(entry.prefab)).toBe(JSON.stringify(prefab));
      },
      500,
    );
  });

  it('the live checks find what a check of the JSON finds', () => {
    holds(
      roughPrefab,
      (prefab) => {
        const doc = createDoc('Set', [{ prefab, isPartial: false }]);
        const live = new LiveChecks(doc, CATALOG).problemsOf(doc.read.set().children[0]);
        expect(summary(live)).toEqual(summary(checkPrefabs(entriesOf(doc), CATALOG)));
      },
      300,
    );
  });
});

describe('for any run of edits', () => {
  it('undo passes through every earlier state to the original, and redo returns', () => {
    holds(editRun(), (steps) => {
      const doc = createDoc('Set', starter.prefabs);
      const history = new History(doc, { get: () => undefined, restore: () => undefined });
      const states = [textOf(doc)];
      for (const [index, step] of steps.entries()) {
        history.perform(String(index), applyStep(step, catalog));
        if (history.undoLabel === String(index)) states.push(textOf(doc));
        else expect(textOf(doc)).toBe(states.at(-1));
      }
      for (const state of states.toReversed().slice(1)) {
        history.undo();
        expect(textOf(doc)).toBe(state);
      }
      expect(history.undoLabel).toBeUndefined();
      while (history.redoLabel) history.redo();
      expect(textOf(doc)).toBe(states.at(-1));
    });
  });

  it('the records stay one tree, with a true index of refs', () => {
    holds(editRun(), (steps) => {
      const doc = createDoc('Set', starter.prefabs);
      for (const step of steps) doc.change(applyStep(step, catalog));
      const prefabIds = doc.read.set().children;
      const nodes = prefabIds.flatMap((id) => descendantsOf(doc.read, id));
      expect(doc.records()).toHaveLength(1 + prefabIds.length + nodes.length);
      for (const node of nodes) {
        expect(doc.read.content(node.parentId).children).toContain(node.id);
        if (node.fields.ref)
          expect(doc.read.nodesNamed(node.prefabId, node.fields.ref.id)).toEqual([node]);
      }
    });
  });

  it('checking as you go equals checking from scratch', () => {
    holds(editRun(), (steps) => {
      const doc = createDoc('Set', starter.prefabs);
      const checks = new LiveChecks(doc, catalog);
      const live = () => doc.read.set().children.flatMap((id) => checks.problemsOf(id));
      for (const step of steps) {
        live();
        doc.change(applyStep(step, catalog));
      }
      expect(summary(live())).toEqual(summary(checkPrefabs(entriesOf(doc), catalog)));
    });
  });

  it('no reference is left dangling or doubled, and no key goes missing', () => {
    // A move may take a target out of its wrapper, which is reported and not prevented.
    holds(
      editRun(Object.keys(EDITS).filter((name) => name !== 'move')),
      (steps) => {
        const doc = createDoc('Set', starter.prefabs);
        for (const step of steps) doc.change(applyStep(step, catalog));
        // A pop-up's hand-written code keeps a key that is renamed, and gets a warning for it.
        const wiring = /ref|link|(?<!popup-)missing-option|member|option-key/;
        expect(
          checkPrefabs(entriesOf(doc), catalog).filter(({ rule }) => wiring.test(rule)),
        ).toEqual([]);
      },
      300,
    );
  });
});
