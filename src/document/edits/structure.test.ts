import { describe, expect, it } from 'vitest';
import { component, link, option, prefab, showIf, wrapper } from '../../../testing/builders';
import { open } from '../../../testing/samples';
import {
  deleteNode,
  duplicateNodes,
  insertFragment,
  moveNode,
  unwrapNode,
  wrapNodes,
} from './structure';

const hide = (source, target) => ({
  name: 'Hide',
  type: 'Custom',
  sourceEvent: 'Click',
  ref: { sourceComponentId: source, targetComponentId: target },
});

const notice = () =>
  prefab(
    [
      wrapper(
        [
          link('title', '#text', '#content'),
          option('note', { configuration: { condition: showIf('title', '') } }),
        ],
        [
          component('Text', {
            ref: { id: '#text' },
            options: [option('content', { ref: { id: '#content' } })],
          }),
          component('Button', { ref: { id: '#button' } }),
        ],
        { optionCategories: [{ label: 'Main', members: ['title'] }] },
      ),
    ],
    { interactions: [hide('#button', '#text')] },
  );

describe('moving', () => {
  it.each([
    [0, 'Text Row Button'],
    [1, 'Text Row Button'],
    [2, 'Row Text Button'],
    [3, 'Row Button Text'],
  ])('counts gap %i as it was before the move', (index, outline) => {
    const sample = open(prefab(['Text', 'Row', 'Button'].map((name) => component(name))));
    sample.edit((draft) =>
      moveNode(draft, sample.id('Text'), { parentId: sample.prefabId, index }),
    );
    expect(sample.outline()).toBe(outline);
  });

  it('gives a node without a descendants key one', () => {
    const { edit, id, json } = open(prefab([{ name: 'Box', options: [] }, component('Text')]));
    edit((draft) => moveNode(draft, id('Text'), { parentId: id('Box'), index: 0 }));
    expect(json().structure).toEqual([component('Box', {}, [component('Text')])]);
  });
});

it('wraps and unwraps in place', () => {
  const { edit, id, outline } = open(
    prefab(['Text', 'Row', 'Button'].map((name) => component(name))),
  );
  edit((draft) => wrapNodes(draft, [id('Row')]));
  expect(outline()).toBe('Text Wrapper(Row) Button');
  edit((draft) => unwrapNode(draft, id('Wrapper')));
  expect(outline()).toBe('Text Row Button');
});

describe('duplicating', () => {
  it('renews refs, and keeps inner links and interactions', () => {
    const { edit, id, json } = open(notice());
    edit((draft) => duplicateNodes(draft, [id('Wrapper')]));
    const { structure, interactions } = json();
    expect(structure[0]).toEqual(notice().structure[0]);
    expect(structure[1].options[0].value.ref).toEqual({
      componentId: '#text2',
      optionId: '#content2',
    });
    expect(structure[1].descendants[0]).toMatchObject({
      ref: { id: '#text2' },
      options: [{ ref: { id: '#content2' } }],
    });
    expect(interactions).toEqual([hide('#button', '#text'), hide('#button2', '#text2')]);
  });

  it('keeps an interaction aimed at a node outside the copy', () => {
    const { edit, id, json } = open(notice());
    edit((draft) => duplicateNodes(draft, [id('Button')]));
    expect(json().interactions[1]).toEqual(hide('#button2', '#text'));
  });

  it('avoids names that only the pop-up uses', () => {
    const { edit, id, json } = open({ ...notice(), beforeCreate: "() => find('#text2')" });
    edit((draft) => duplicateNodes(draft, [id('Text')]));
    expect(json().structure[0].descendants[1].ref.id).toBe('#text3');
  });
});

it('brings a whole prefab’s variables along under free names', () => {
  const variables = [
    { name: 'note', kind: 'string', ref: { id: '#note', endpointId: '#endpointId' } },
  ];
  const { edit, prefabId, json } = open(prefab([], { variables }));
  edit((draft) =>
    insertFragment(
      draft,
      { parentId: prefabId, index: 0 },
      { structure: [component('Text')], variables },
    ),
  );
  expect(json().variables[1]).toEqual({
    name: 'note_2',
    kind: 'string',
    ref: { id: '#note2', endpointId: '#endpointId' },
  });
});

it('says what depended on a deleted node, and cleans it up', () => {
  const { edit, id, json } = open({ ...notice(), beforeCreate: "() => find('#text')" });
  expect(edit((draft) => deleteNode(draft, id('Text')))).toEqual([
    'The linked option “title” on Wrapper is removed',
    '“note” on Wrapper loses its condition',
    'Interaction “Hide”, on Click of Button, is removed',
    'The pop-up’s code looks for #text, and is left as it is',
  ]);
  expect(json().structure).toEqual([
    wrapper([option('note')], [component('Button', { ref: { id: '#button' } })]),
  ]);
  expect(json().interactions).toEqual([]);
});
