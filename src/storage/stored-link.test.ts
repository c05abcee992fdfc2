import { expect, it } from 'vitest';
import fixture from './fixtures/link-1.json';
import { parseStoredLink } from './stored-link';

it('opens format 1 whole', () => {
  expect({ format: 1, ...parseStoredLink(fixture) }).toEqual(fixture);
});

it('refuses a damaged or newer one', () => {
  for (const stored of [{ ...fixture, format: 2 }, { ...fixture, ties: [{}] }, null])
    expect(() => parseStoredLink(stored)).toThrow('damaged, or from a newer');
});
