import { expect, it } from 'vitest';
import { filterFromRules, rulesOfFilter } from './filters';

it('reads a plain filter as rules, and leaves any other shape alone', () => {
  const filter = { _and: [{ company: { name: { eq: 'Acme' } } }, { total: { gt: 5 } }] };
  expect(filterFromRules(rulesOfFilter(filter))).toEqual(filter);
  expect(rulesOfFilter({ _or: filter._and })).toBeUndefined();
  expect(rulesOfFilter({ id: { eq: [1, 2] } })).toBeUndefined();
  const value = { type: 'VARIABLE' };
  expect(rulesOfFilter({ id: { eq: value } })).toEqual([{ path: ['id'], operator: 'eq', value }]);
});
