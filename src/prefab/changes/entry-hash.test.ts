import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hashAhead, hashOfEntry, takeHashIfEqual } from './entry-hash';

const { node } = fc.letrec((tie) => ({
  list: fc.oneof(
    { maxDepth: 3 },
    fc.jsonValue({ maxDepth: 1 }),
    fc.array(tie('node'), { maxLength: 3 }),
  ),
  node: fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.record(
      {
        name: fc.option(fc.string({ unit: 'binary' }), { nil: undefined }),
        structure: tie('list'),
        options: tie('list'),
        descendants: tie('list'),
      },
      { requiredKeys: [] },
    ),
  ),
}));
const entries = fc.record({
  prefab: node,
  isPartial: fc.boolean(),
  popupSource: fc.option(fc.string(), { nil: undefined }),
});

/** As browsers and workspace files have it stored. */
const released = ({ prefab, isPartial, popupSource }) =>
  createHash('sha1')
    .update(JSON.stringify([prefab, isPartial, popupSource]))
    .digest('hex');

it('gives the released hash, whichever way it is come by', async () => {
  await fc.assert(
    fc.asyncProperty(entries, entries, async (entry, other) => {
      const [ahead, equal, unequal] = [{ ...entry }, { ...entry }, { ...entry }];
      await hashAhead([ahead]);
      takeHashIfEqual(equal, ahead);
      takeHashIfEqual(unequal, other);
      for (const each of [entry, ahead, equal, unequal])
        expect(hashOfEntry(each)).toBe(released(entry));
    }),
    { seed: 20, numRuns: 200 },
  );
});
