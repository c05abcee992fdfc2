import { expect, it } from 'vitest';
import { parseKeptSource } from './kept-source';
import fixture from './fixtures/kept-source-1.json';

it('opens format 1 whole', () => {
  expect({ format: 1, ...parseKeptSource(fixture) }).toEqual(fixture);
});

it('refuses a damaged or newer one', () => {
  for (const stored of [{ ...fixture, format: 2 }, { ...fixture, source: {} }, null])
    expect(() => parseKeptSource(stored)).toThrow('damaged, or from a newer');
});
