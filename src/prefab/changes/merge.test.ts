import { expect, it } from 'vitest';
import { mergeTrees } from './merge';
import { ROOT } from './tree';

const node = (id, children = [], fields = {}) => ({ id, fields, children });
const root = (...children) => node(ROOT, children);
const withOptions = (...options) => root(node('a', [], { options }));
const option = (key, value = 0, label = key) => ({ key, value, label });
const [gap, tone, size] = ['gap', 'tone', 'size'].map((key) => option(key));

it('keeps changes to different options, and to different parts of one', () => {
  expect(
    mergeTrees(
      withOptions(gap, tone),
      withOptions(option('gap', 1), tone),
      withOptions(size, option('gap', 0, 'Space')),
    ),
  ).toEqual(withOptions(size, option('gap', 1, 'Space')));
});

it('keeps an edit of a node that the other side has moved, and nodes added in different places', () => {
  const label = { label: 'Mine' };
  expect(
    mergeTrees(
      root(node('a'), node('b'), node('c')),
      root(node('a', [node('x')]), node('b'), node('c', [], label)),
      root(node('a'), node('b', [node('c'), node('y')])),
    ),
  ).toEqual(root(node('a', [node('x')]), node('b', [node('c', [], label), node('y')])));
});

it.each([
  ['one value', withOptions(gap), withOptions(option('gap', 1)), withOptions(option('gap', 2))],
  [
    'an edited option that is removed',
    withOptions(gap),
    withOptions(option('gap', 1)),
    withOptions(),
  ],
  ['an edited node that is removed', withOptions(gap), withOptions(gap, tone), root()],
  [
    'one node moved to two places',
    root(node('a'), node('b'), node('c')),
    root(node('a', [node('c')]), node('b')),
    root(node('a'), node('b', [node('c')])),
  ],
  [
    'two nodes moved into each other',
    root(node('p', [node('a')]), node('q', [node('b')])),
    root(node('p'), node('q', [node('b', [node('a')])])),
    root(node('p', [node('a', [node('b')])]), node('q')),
  ],
])('refuses a clash over %s', (_, base, mine, theirs) => {
  expect(mergeTrees(base, mine, theirs)).toBeUndefined();
  expect(mergeTrees(base, theirs, mine)).toBeUndefined();
});
