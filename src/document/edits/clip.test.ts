import { expect, it } from 'vitest';
import { component, option, prefab } from '../../../testing/builders';
import { open } from '../../../testing/samples';
import { lastPlaceIn, outermostOf } from '../tree';
import { clipText, fragmentOfClip, parseClip } from './clip';
import { insertFragment, moveNodes } from './structure';

const on = (source, target) => ({
  name: 'Hide',
  type: 'Custom',
  sourceEvent: 'Click',
  ref: { sourceComponentId: source, targetComponentId: target },
});
const action = (id, events = []) => ({
  name: id,
  useNewRuntime: false,
  ref: { id, endpointId: '#endpointId' },
  events,
});

const wired = () =>
  open(
    prefab(
      [
        component('Button', {
          ref: { id: '#button' },
          options: [option('action', { type: 'ACTION', ref: { value: '#save' } })],
        }),
        component('Text', { ref: { id: '#text' } }),
      ],
      {
        interactions: [on('#button', '#button'), on('#button', '#text'), on('#text', '#button')],
        actions: [
          action('#save', [{ kind: 'delete', options: { ref: { object: '#row' } } }]),
          action('#unused'),
        ],
        variables: ['row', 'other'].map((name) => ({
          name,
          kind: 'object',
          ref: { id: `#${name}`, endpointId: '#endpointId' },
          options: { modelId: '' },
        })),
      },
    ),
  );

function paste(from, to) {
  const clip = parseClip(clipText(from.doc.read, [from.id('Button')]));
  to.edit((draft) =>
    insertFragment(
      draft,
      lastPlaceIn(draft, to.prefabId),
      fragmentOfClip(draft, clip, to.prefabId),
    ),
  );
  return to.json();
}

it('shares actions and outer targets in its own prefab', () => {
  const sample = wired();
  const { structure, actions, interactions } = paste(sample, sample);
  expect(structure[2]).toMatchObject({
    ref: { id: '#button2' },
    options: [{ ref: { value: '#save' } }],
  });
  expect(actions).toHaveLength(2);
  expect(interactions.slice(3)).toEqual([on('#button2', '#button2'), on('#button2', '#text')]);
});

it('brings what it uses to another prefab, and is not wired to namesakes there', () => {
  const other = open(
    prefab([component('Text', { ref: { id: '#text' } })], { actions: [action('#save')] }),
  );
  const { structure, actions, variables, interactions } = paste(wired(), other);
  expect(structure[1].options[0].ref.value).toBe('#save2');
  expect([...actions, ...variables].map(({ ref }) => ref.id)).toEqual(['#save', '#save2', '#row']);
  expect(interactions).toEqual([on('#button', '#button')]);
});

it('takes no other text for nodes', () => {
  for (const text of ['', 'Hello', 'null', '{"structure":[{}]}'])
    expect(parseClip(text)).toBeUndefined();
});

it('moves a selection in the order of the tree, and a child with its parent', () => {
  const named = (label, inner) => component('Box', { label }, inner);
  const sample = open(prefab([named('A', [named('B')]), named('C', [named('D')]), named('E')]));
  const ids = outermostOf(sample.doc.read, ['E', 'D', 'B', 'A'].map(sample.id)).map(({ id }) => id);
  sample.edit((draft) => moveNodes(draft, ids, { parentId: sample.prefabId, index: 2 }));
  expect(sample.outline()).toBe('C A(B) D E');
});
