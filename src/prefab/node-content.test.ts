import { expect, it } from 'vitest';
import { component, option } from '../../testing/builders';
import { contentOf } from './node-content';

const words = (key, ...value) => option(key, { type: 'VARIABLE', value });

it('is the first text that is no size, test id or name of the node', () => {
  const options = [
    option('width', { value: '100%' }),
    words('testId', 'Mine'),
    words('name', 'Text'),
    words('content', 'Dear\n', { name: '{{ User.name }}' }),
  ];
  const optionCategories = [{ label: 'Advanced', members: ['testId'] }];
  expect(contentOf(component('Text', { options, optionCategories }))).toBe('Dear {{ User.name }}');
  expect(contentOf(component('Text'))).toBe('');
});
