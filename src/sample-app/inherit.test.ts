import { describe, expect, it } from 'vitest';
import { component, option } from '../../testing/builders';
import { DEFAULT_APP } from './default-app';
import { withInherited } from './inherit';

const date = DEFAULT_APP.models[0].properties.find(({ name }) => name === 'deliveryDate');
const source = (value = { id: [date.id] }) =>
  option('property', { type: 'PROPERTY', value, optionRef: { id: '#source' } });
const heir = (inherit, more = {}) =>
  option('heir', { optionRef: { sourceId: '#source', inherit }, ...more });
const inherited = (options, onlyBlank = false) =>
  withInherited(component('Column', { options }), DEFAULT_APP, onlyBlank).options.at(-1).value;

describe('an option with an optionRef', () => {
  it.each([
    ['name', 'TEXT', 'deliveryDate'],
    ['label', 'VARIABLE', [date.label]],
    ['value', 'VARIABLE', [{ id: [date.id], type: 'PROPERTY', name: `{{ ${date.label} }}` }]],
    [[{ id: '$id', name: 'by $name' }], 'VARIABLE', [{ id: [date.id], name: 'by deliveryDate' }]],
  ])('inherits %j as a %s', (inherit, type, value) => {
    expect(inherited([source(), heir(inherit, { type })])).toEqual(value);
  });

  it('keeps its value while no property is chosen, or when a pop-up has filled it', () => {
    const filled = heir('name', { value: 'Mine' });
    expect(inherited([source(''), filled])).toBe('Mine');
    expect(inherited([source(), filled], true)).toBe('Mine');
    expect(inherited([source(), filled])).toBe('deliveryDate');
  });

  it('inherits from an ancestor, and not from a sibling', () => {
    const text = component('Text', { options: [heir('name')] });
    const table = component('Table', {}, [
      component('Column', { options: [source()] }, [text]),
      text,
    ]);
    const [column, sibling] = withInherited(table, DEFAULT_APP, false).descendants;
    expect(column.descendants[0].options[0].value).toBe('deliveryDate');
    expect(sibling.options[0].value).toBe('');
  });
});
