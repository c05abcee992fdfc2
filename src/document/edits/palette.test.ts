import { expect, it } from 'vitest';
import { component, option, prefab, template } from '../../../testing/builders';
import { createCatalog } from '../../prefab/catalog';
import { createDoc } from '../convert';
import { fragmentFor } from './palette';

const catalog = createCatalog({
  styles: [],
  components: [
    template('Badge', 'CONTENT', [], {
      jsx: '(() => { const { title } = options; return <b hidden={options.isHidden}>{B.useText(title)}</b>; })()',
      styles: 'B => t => ({ root: { color: ({ options: { textColor } }) => textColor } })',
    }),
  ],
});
const newNode = (name, ...prefabs) => {
  const doc = createDoc(
    'Set',
    prefabs.map((each) => ({ prefab: each, isPartial: false })),
  );
  return fragmentFor(doc.read, catalog, { kind: 'component', name }).structure[0];
};
const used = prefab([
  component('Box', {}, [
    component('Text', {
      label: 'Intro',
      ref: { id: '#a' },
      options: [option('used', { ref: { id: '#b' } })],
    }),
  ]),
]);

it('takes options from the prefab that is just that component', () => {
  expect(
    newNode('Text', used, prefab([component('Text', { options: [option('own')] })])).options,
  ).toEqual([option('own')]);
});

it('else from its first use, without label or refs', () => {
  expect(newNode('Text', used)).toEqual(component('Text', { options: [option('used')] }));
});

it('else from the names that its code reads', () => {
  expect(newNode('Badge').options.map(({ key, type }) => `${key} ${type}`)).toEqual([
    'title VARIABLE',
    'isHidden TOGGLE',
    'textColor COLOR',
  ]);
});
