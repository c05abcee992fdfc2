// Random edits, saved into hand-written source and read back.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Patcher } from '../../src/set/patch/plan/patcher';
import { SEED } from '../../testing/arbitraries';
import { AUTHOR_EDITS, SMALL_EDITS } from '../../testing/author-edits';
import { HAND_WRITTEN_SET } from '../../testing/hand-written-set';
import { readStarter } from '../../testing/samples';
import {
  changedLines,
  edited,
  editStep,
  lostComments,
  meaningOfSet,
  readBack,
  readTexts,
} from '../../testing/saving';

const hand = await readTexts(HAND_WRITTEN_SET);
const patcher = new Patcher();

/** A comment goes with the thing that it is about, which these remove. */
const REMOVING = /^(delete|unwrap|remove|retype|popup|setCategory|addCategory)/;

async function expectSaved(set, steps, knowsNodes) {
  const editor = edited(set, steps, patcher);
  const plan = await editor.save({ knowsNodes });
  const names = steps.map(({ name }) => name).join();
  expect(
    plan.outcomes.flatMap(({ obstacle }) => obstacle ?? []),
    names,
  ).toEqual([]);
  const read = await readBack(plan.source);
  expect(
    read.fileProblems.filter(({ rule }) => rule === 'broken-file'),
    names,
  ).toEqual([]);
  expect(meaningOfSet(read.prefabs), names).toEqual(meaningOfSet(editor.entries()));
  if (!steps.some(({ name }) => REMOVING.test(name)))
    expect(lostComments(plan.writes), names).toEqual([]);
  return { plan, read };
}

it('saves every kind of edit in place, exactly, and keeps the comments', async () => {
  for (const [index, name] of Object.keys(AUTHOR_EDITS).entries())
    for (const step of fc.sample(editStep([name]), { seed: SEED + index, numRuns: 6 }))
      await expectSaved(hand, [step], true);
});

it('saves a changed value, label or field, or an added option, as a few lines', async () => {
  const sizes = [];
  for (const step of fc.sample(editStep(Object.keys(SMALL_EDITS)), { seed: SEED, numRuns: 100 })) {
    const { plan } = await expectSaved(hand, [step], true);
    if (plan.writes.length > 0) sizes.push(changedLines(plan.writes));
  }
  sizes.sort((a, b) => a - b);
  expect(sizes[sizes.length >> 1]).toBeLessThanOrEqual(8);
  expect(sizes[Math.ceil(sizes.length * 0.95) - 1]).toBeLessThanOrEqual(20);
});

it.each([
  ['knows which node is which', true],
  ['has to pair the nodes', false],
])('saves runs of ten edits when it %s', async (_, knowsNodes) => {
  const runs = fc.array(editStep(Object.keys(AUTHOR_EDITS)), { minLength: 10, maxLength: 10 });
  await fc.assert(
    fc.asyncProperty(runs, async (steps) => void (await expectSaved(hand, steps, knowsNodes))),
    { seed: SEED + Number(knowsNodes), numRuns: 20, endOnFailure: true },
  );
});

it.each([
  ['hand-written source', () => hand],
  ['the starter set', readStarter],
])('goes on saving into what it has saved before: %s', async (_, open) => {
  let set = await open();
  for (const step of fc.sample(editStep(Object.keys(AUTHOR_EDITS)), { seed: SEED, numRuns: 60 }))
    set = (await expectSaved(set, [step], true)).read;
});
