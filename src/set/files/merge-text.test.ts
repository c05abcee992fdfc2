import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../../testing/arbitraries';
import { mergedText } from './merge-text';

const merged = (...texts) =>
  mergedText(...texts.map((text) => [...text].join('\n')))?.replaceAll('\n', '');

it('keeps changes that lie apart, and one that both sides made only once', () => {
  expect(merged('abcde', 'Abcde', 'abceX')).toBe('AbceX');
  expect(merged('abcde', 'abXcde', 'abXcdE')).toBe('abXcdE');
});

it('refuses changes to the same or neighbouring lines', () => {
  for (const theirs of ['aYc', 'ac', 'abY', 'aYbc'])
    expect(merged('abc', 'aXc', theirs), theirs).toBeUndefined();
});

it('gives the one side that has changed', () => {
  const text = fc.stringMatching(/^[abc]{1,12}$/);
  fc.assert(
    fc.property(text, text, (original, changed) => {
      expect([merged(original, changed, original), merged(original, original, changed)]).toEqual([
        changed,
        changed,
      ]);
    }),
    { seed: SEED },
  );
});
