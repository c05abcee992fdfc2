import { expect, it } from 'vitest';
import { parseSyncState } from './sync-state';
import fixture from './fixtures/link-1.json';
import withNodes from './fixtures/link-2.json';

it.each([fixture, withNodes])('opens format $format whole', (stored) => {
  expect({ format: stored.format, ...parseSyncState(stored) }).toEqual(stored);
});

it('refuses a damaged or newer one', () => {
  for (const stored of [{ ...fixture, format: 3 }, { ...fixture, ties: [{}] }, null])
    expect(() => parseSyncState(stored)).toThrow('damaged, or from a newer');
});
