import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonSchema } from './json';
import { JsonPool } from './json-pool';
import { packJson, unpackJson } from './packed-json';

const SETTINGS = { seed: 20, numRuns: 300 };
/** Few keys and values, so that parts repeat, also in another order and as another type. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 0, 1, '1', 'a', true, '__proto__'),
    fc.array(tie('value'), { maxLength: 4 }),
    fc
      .array(fc.tuple(fc.constantFrom('a', 'b', '1', '__proto__'), tie('value')), { maxLength: 3 })
      .map((entries) => Object.fromEntries(entries)),
  ),
}));
const throughText = (whole) => unpackJson(JSON.parse(JSON.stringify(packJson(whole))));

it('shares values without changing them, and only those that are equal', () => {
  const pool = new JsonPool();
  fc.assert(
    fc.property(value, (each) => {
      const shared = pool.share(each);
      expect(JSON.stringify(shared)).toBe(JSON.stringify(each));
      expect(pool.share(JSON.parse(JSON.stringify(each)))).toBe(shared);
    }),
    SETTINGS,
  );
});

it('keeps equal items of one list apart', () => {
  const [first, second] = new JsonPool().share([{ a: [1] }, { a: [1] }]);
  expect(first).not.toBe(second);
  expect(first.a).toBe(second.a);
});

it('unpacks what was packed', () => {
  fc.assert(
    fc.property(value, (each) => {
      const unpacked = throughText(new JsonPool().share(each));
      expect(JSON.stringify(unpacked)).toBe(JSON.stringify(each));
    }),
    SETTINGS,
  );
});

it('packs a shared object once, and leaves out what is undefined', () => {
  const shared = { text: 'Only once' };
  const whole = { a: shared, b: [shared], c: undefined };
  expect(JSON.stringify(packJson(whole)).match(/Only once/g)).toHaveLength(1);
  const unpacked = throughText(whole);
  expect(Object.keys(unpacked)).toEqual(['a', 'b']);
  expect(unpacked.b[0]).toBe(unpacked.a);
});

it.each([[[[[0]]]], [[[[1]], []]], [{}]])('refuses to unpack %j', (packed) => {
  expect(() => unpackJson(packed)).toThrow();
});

it('refuses a large value with one part that is no JSON, each time that it is asked', () => {
  const large = [...Array(100).fill('a'), () => 1];
  for (const whole of [large, { large }, large])
    expect(jsonSchema.safeParse(whole).success).toBe(false);
});
