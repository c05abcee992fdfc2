import { expect, it } from 'vitest';
import { evaluateExpression, storedFormOf } from './compile';
import { loosenSpreads, SPREAD_NAME } from './loose-spread';
import { outsideNamesIn } from './outside-names';

it('loosens spreads in arrays, and only there', () => {
  const scope = { [SPREAD_NAME]: (value) => (Array.isArray(value) ? value : [value]) };
  const code = '[...[1, ...[2]], ...({ a: 1 }), Math.max(...new Set([3])), { ...{ b: 2 } }]';
  expect(evaluateExpression(code, scope, { rewrite: loosenSpreads })).toEqual([
    1,
    2,
    { a: 1 },
    3,
    { b: 2 },
  ]);
});

it('compiles typed code for storing, and leaves other code as it is', () => {
  expect(storedFormOf('() => <A b="c" />')).toBe('() => <A b="c" />');
  expect(storedFormOf('() => <A')).toBe('() => <A');
  expect(storedFormOf("() => React.useState<string>('')")).toBe("() => React.useState('')");
});

it('finds the names that code takes from outside', () => {
  const code = `({ a, b: [c = d], ...e }) => {
    try { again: for (const f of a) continue again; } catch (g) { return { g, h, i: c.j[k] }; }
    function l() { return [l, e, arguments]; }
  }`;
  expect(outsideNamesIn(code).map(({ name, line }) => `${name} ${line}`)).toEqual([
    'd 1',
    'h 2',
    'k 2',
  ]);
});
