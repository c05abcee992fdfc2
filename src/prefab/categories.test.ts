import { expect, it } from 'vitest';
import { groupByCategory } from './categories';

it('groups prefabs as the Page Builder does', () => {
  const items = ['ZOO', 'FORM', 'CARDS', 'LAYOUT', 'TABLE', 'NAVIGATION', 'DATA', 'CONTENT'].map(
    (category) => ({ name: '', category }),
  );
  expect(
    groupByCategory(items)
      .map(({ category }) => category)
      .join(' '),
  ).toBe('LAYOUT CONTENT DATA TABLE NAVIGATION FORM CARDS ZOO');
});
