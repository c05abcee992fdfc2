import { expect, it } from 'vitest';
import { component, option, prefab, showIf, template } from '../../../../testing/builders';
import { createDoc } from '../../../document/convert';
import { DEFAULT_APP } from '../../../sample-app/default-app';
import { Session } from '../../state/session';
import { standInsFor } from './stand-ins';

const COMPONENTS = [
  template('Sum', 'CONTENT', [], {
    jsx: '<B.GetAll>{() => { const { name } = B.getProperty(options.of); }}</B.GetAll>',
  }),
  template('Label', 'CONTENT', []),
  template('Grid', 'CONTENT', ['CONTENT'], {
    jsx: '!options.model ? children : <B.GetAll>{() => children}</B.GetAll>',
  }),
];
const model = (more = {}) => option('model', { type: 'MODEL', ...more });
const of = option('of', { type: 'PROPERTY', configuration: { allowedKinds: ['DECIMAL'] } });
const [order] = DEFAULT_APP.models;

function notesFor(name, ...options) {
  const doc = createDoc('Set', [
    { prefab: prefab([component(name, { options })]), isPartial: false },
  ]);
  const session = new Session(doc, { components: COMPONENTS, interactions: [], styles: [] });
  return standInsFor(session, doc.read.set().children[0]).notes;
}

it('fills in a model that has a property of the kind that is asked for', () => {
  expect(notesFor('Sum', model(), of)).toEqual([
    'the model Product for Sum',
    'the property Weight for Sum',
  ]);
});

it('leaves what is chosen, what is hidden, and what no code needs', () => {
  expect(
    notesFor('Sum', model({ value: order.id }), option('sortBy', { type: 'PROPERTY' })),
  ).toEqual([]);
  expect(
    notesFor(
      'Sum',
      option('kind'),
      model({ configuration: { condition: showIf('kind', 'records') } }),
    ),
  ).toEqual([]);
  expect(notesFor('Label', model(), of)).toEqual([]);
  expect(notesFor('Grid', model())).toEqual([]);
});
