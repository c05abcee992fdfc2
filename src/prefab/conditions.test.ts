import { expect, it } from 'vitest';
import { showIf } from '../../testing/builders';
import { isShown } from './conditions';

it.each([
  ['a', 'a', true],
  ['a', 'b', false],
  [1, '1', true],
  ['true', true, true],
  [[], '', true],
  [['text'], '', false],
  [false, '', false],
  [{ id: ['x'] }, '', false],
])('a value of %j against %j shows: %s', (value, compared, shows) => {
  expect(isShown(showIf('key', compared), () => ({ value }))).toBe(shows);
  expect(isShown({ ...showIf('key', compared), type: 'HIDE' }, () => ({ value }))).toBe(!shows);
});

it('compares a child selector by the child that it points at', () => {
  const condition = {
    ...showIf('tab', { ref: { componentId: '#two' } }),
    comparator: 'EQ_COMPONENT_ID',
  };
  expect(isShown(condition, () => ({ value: 2, selectedChildRef: '#two' }))).toBe(true);
  expect(isShown(condition, () => ({ value: 1, selectedChildRef: '#one' }))).toBe(false);
});
