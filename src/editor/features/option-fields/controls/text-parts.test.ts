import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Marks } from './text-parts';

it('gives back any mix of text and references, private characters in the text included', () => {
  const reference = fc.record({
    type: fc.constant('PROPERTY'),
    id: fc.array(fc.constantFrom('a', 'b'), { maxLength: 2 }),
  });
  const words = fc.string({
    unit: fc.constantFrom('x', '{', '\n', '😀', '\uE000', '\uE001'),
    minLength: 1,
  });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(words, fc.array(reference, { minLength: 1, maxLength: 2 }))),
      (groups) => {
        const value = groups.flat(2);
        const marks = new Marks();
        expect(marks.partsIn(marks.textOf(value))).toEqual(value);
      },
    ),
    { seed: 16 },
  );
});
