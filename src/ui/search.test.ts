import { expect, it } from 'vitest';
import { ranked } from './search';

const NAMES = ['Alert', 'Context', 'RichText', 'Text field', 'Text', 'Rich text'];

it('ranks the very name first, then its start, a word’s start, and a part', () => {
  expect(ranked(' TEXT', NAMES, String)).toEqual([
    'Text',
    'Text field',
    'RichText',
    'Rich text',
    'Context',
    'Alert',
  ]);
});

it('keeps the order without a search', () => {
  expect(ranked('', NAMES, String)).toEqual(NAMES);
});
