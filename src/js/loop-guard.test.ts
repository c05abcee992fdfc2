import { expect, it } from 'vitest';
import { createLoopGuard, GUARD_NAME, guardLoops } from './loop-guard';

const run = (code) => new Function(GUARD_NAME, guardLoops(code))(createLoopGuard(20).check);

it.each([
  'while (true);',
  'for (;;) {}',
  'do {} while (true)',
  'const a = [1]; for (const b of a) a.push(b)',
  'for (;;) try { for (;;); } catch {}',
])('stops %s', (code) => {
  expect(() => run(code)).toThrow(/A loop ran for more than/);
});

it('leaves labels, nesting and lines as they were', () => {
  const code =
    'let n = 0;\nouter: for (const a of [1, 2])\n  for (const b of [1, 2]) if (b === 2) continue outer; else n += a;\nreturn n';
  expect(run(code)).toBe(3);
  expect(guardLoops(code).split('\n')).toHaveLength(4);
});
