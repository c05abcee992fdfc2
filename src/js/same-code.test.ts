import { expect, it } from 'vitest';
import { sameCode } from './same-code';

const CODE = '({ a }) => <p title="x">Hi {a}</p> // why';

it.each([
  ['({a: a}) => (\n<p title={\'x\'}>Hi{" "}\n{a}</p>) // why', true],
  ['({ a }) => React.createElement("p", { "title": "x" }, "Hi ", a) // why', true],
  ['({ a }) => <p title="y">Hi {a}</p> // why', false],
  ['({ a }) => <p title="x">Hi {a}</p> // why not', false],
  ['({ a }) => <p title="x">Hi {a}</p>', false],
  ['({ a }) =>', false],
])('%j is the same code: %s', (code, isSame) => {
  expect(sameCode(code, CODE)).toBe(isSame);
});

it('lets built code lack comments', () => {
  expect(sameCode('({ a }) => <p title="x">Hi {a}</p>', CODE, true)).toBe(true);
});
