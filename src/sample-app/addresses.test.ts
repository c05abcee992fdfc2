import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addressOf, pageAt, variablesOf } from './addresses';

const pages = ['/orders/:id?tab&view=wide', '/orders/new', 'café', '/'].map((url) => ({ url }));
const [order] = pages;

it('finds a page’s variables, and leaves one without a value as it is written', () => {
  expect(variablesOf(order)).toEqual(['id', 'tab', 'view']);
  expect(addressOf(order)).toBe('/orders/:id?view=wide');
});

it.each([
  ['/orders/new', '/orders/new'],
  ['/orders/3/', order.url],
  ['/caf%C3%A9', 'café'],
  ['/orders/%', order.url],
  ['/orders', undefined],
])('finds %s at %s', (pathname, url) => {
  expect(pageAt({ pages }, pathname)?.page.url).toBe(url);
});

it('hands any text to a page unchanged', () => {
  const text = fc
    .string({ unit: 'grapheme', minLength: 1 })
    .filter((each) => !/^\.\.?$/.test(each));
  fc.assert(
    fc.property(text, text, (id, tab) => {
      const url = new URL(
        addressOf(order, new Map(Object.entries({ id, tab }))),
        'https://a.example',
      );
      expect([pageAt({ pages }, url.pathname).values, url.searchParams.get('tab')]).toEqual([
        { id },
        tab,
      ]);
    }),
    { seed: 19, numRuns: 100 },
  );
});
