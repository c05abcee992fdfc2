import { describe, expect, it } from 'vitest';
import {
  component,
  link,
  option,
  partial,
  prefab,
  showIf,
  wrapper,
} from '../../../testing/builders';
import { CATALOG, open } from '../../../testing/samples';
import { checkPrefab } from '../../prefab/checks/set';
import { OPTION_TYPES } from '../../prefab/schema/vocabulary';
import { linksTo } from '../links';
import { setCategoryOf } from './categories';
import { expose, whyNotExposable } from './expose';
import {
  addOption,
  changeOptionType,
  removeChoice,
  removeOption,
  renameOptionKey,
  whyKeyIsRefused,
} from './options';

const wired = (key) =>
  prefab(
    [
      component('Text', {
        ref: { id: '#text' },
        options: [
          option(key),
          option('other', { configuration: { dependsOn: key, condition: showIf(key, '') } }),
        ],
        optionCategories: [{ label: 'Main', members: [key], condition: showIf(key, '') }],
        optionTemplates: {
          addChild: {
            options: [option(key)],
            optionEvents: { onChange: { [key]: [{ action: 'setToDefault', target: key }] } },
          },
        },
        $afterCreate: [
          {
            query: 'CreateAction',
            input: { id: { ref: ['options', key] } },
            output: { [key]: { ref: ['createAction', 'id'] } },
          },
        ],
      }),
      component('Button', { ref: { id: '#button' }, options: [option('model')] }),
    ],
    {
      interactions: [
        {
          name: 'copy',
          type: 'Global',
          sourceEvent: 'Click',
          targetOptionName: key,
          ref: { sourceComponentId: '#button', targetComponentId: '#text' },
          parameters: [
            { parameter: 'a', name: key, ref: { componentId: '#text' } },
            { parameter: 'b', name: 'model', ref: { componentId: '#button' } },
          ],
        },
      ],
    },
  );

describe('renaming a key', () => {
  it('updates whatever names it, and not another node’s key of that name', () => {
    const { edit, id, json } = open(wired('model'));
    edit((draft) => renameOptionKey(draft, id('Text'), 0, 'source'));
    const expected = JSON.stringify(wired('source')).replaceAll(
      '"label":"source"',
      '"label":"model"',
    );
    expect(JSON.stringify(json())).toBe(expected);
  });

  it('follows into conditions that child templates push to a wrapper', () => {
    const pushing = (key) =>
      option('add', {
        type: 'ADD_CHILD',
        value: {
          children: [
            component('Text', {
              options: [
                option('a', {
                  configuration: { pushToWrapper: { name: 'Quiz', condition: showIf(key, 1) } },
                }),
              ],
            }),
          ],
        },
      });
    const { edit, id, json } = open(
      prefab([
        wrapper([option('step')], [component('Box', { options: [pushing('step')] })], {
          label: 'Quiz',
        }),
      ]),
    );
    edit((draft) => renameOptionKey(draft, id('Quiz'), 0, 'page'));
    expect(json().structure[0].descendants[0].options).toEqual([pushing('page')]);
  });

  it('is refused for a key that differs from another only in case', () => {
    const { doc, id } = open(wired('model'));
    expect(whyKeyIsRefused(doc.read, id('Text'), 0, 'OTHER')).toMatch(/already has/);
    expect(whyKeyIsRefused(doc.read, id('Text'), 0, 'Model')).toBeUndefined();
  });
});

it('removes an option with what depends on it', () => {
  const { edit, id, json } = open(wired('model'));
  expect(edit((draft) => removeOption(draft, id('Text'), 0))).toHaveLength(4);
  expect(json().structure[0].options).toEqual([option('other')]);
  expect(json().structure[0]).not.toHaveProperty('optionCategories');
  expect(json().interactions).toEqual([]);
});

describe('a condition that can no longer hold', () => {
  const allowedInput = ['a', 'b'].map((value) => ({ name: value, value }));
  const options = [
    option('kind', { type: 'CUSTOM', value: 'a', configuration: { allowedInput } }),
    option('size', { configuration: { condition: showIf('kind', 'a') } }),
  ];

  it('goes with its choice, and the default moves on', () => {
    const { edit, id, json } = open(prefab([component('Text', { options })]));
    expect(edit((draft) => removeChoice(draft, id('Text'), 0, 0))).toHaveLength(2);
    expect(json().structure[0].options).toMatchObject([{ value: 'b' }, option('size')]);
    expect(json().structure[0].options[1]).toEqual(option('size'));
  });

  it('goes when its option gets another type', () => {
    const { edit, id } = open(prefab([component('Text', { options })]));
    expect(edit((draft) => changeOptionType(draft, id('Text'), 0, 'TOGGLE'))).toEqual([
      '“size” on Text loses its condition',
    ]);
  });
});

it('makes options that the build accepts, from any type to any other', () => {
  const { edit, id, json } = open(prefab([component('Text')]));
  for (const from of OPTION_TYPES) {
    for (const to of OPTION_TYPES) {
      const index = edit((draft) => addOption(draft, id('Text'), 'New', from));
      edit((draft) => changeOptionType(draft, id('Text'), index, to));
      expect(
        checkPrefab({ prefab: json(), isPartial: false }, CATALOG),
        `${from} to ${to}`,
      ).toEqual([]);
      edit((draft) => removeOption(draft, id('Text'), index));
    }
  }
});

it('moves an option to a later category when its own goes with it', () => {
  const optionCategories = [
    { label: 'One', members: ['a'] },
    { label: 'Two', members: ['b'] },
  ];
  const { edit, id, json } = open(
    prefab([component('Text', { options: [option('a'), option('b')], optionCategories })]),
  );
  edit((draft) => setCategoryOf(draft, id('Text'), 'a', 1));
  expect(json().structure[0].optionCategories).toEqual([{ label: 'Two', members: ['b', 'a'] }]);
});

describe('exposing', () => {
  const text = (more = {}) =>
    component('Text', {
      options: [
        option('kind'),
        option('size', { configuration: { condition: showIf('kind', 'big') } }),
      ],
      ...more,
    });

  it('makes the refs, and carries a condition over under the wrapper’s key', () => {
    const { edit, id, json } = open(
      prefab([wrapper([option('kind', { label: 'Own' })], [text()])]),
    );
    for (const optionIndex of [0, 1])
      edit((draft) => expose(draft, id('Wrapper'), { nodeId: id('Text'), optionIndex }));
    expect(json().structure[0].options.slice(1)).toEqual([
      link('kind2', '#text', '#textKind', { label: 'kind' }),
      link('size', '#text', '#textSize', { configuration: { condition: showIf('kind2', 'big') } }),
    ]);
    expect(checkPrefab({ prefab: json(), isPartial: false }, CATALOG)).toEqual([]);
  });

  it('links a Partial', () => {
    const { edit, id, json } = open(prefab([wrapper([], [partial()])]));
    edit((draft) => expose(draft, id('Wrapper'), { nodeId: id('Partial') }));
    expect(json().structure[0]).toMatchObject({
      options: [{ type: 'LINKED_PARTIAL', value: { ref: { componentId: '#partial' } } }],
      descendants: [{ ref: { id: '#partial' } }],
    });
  });

  it('reaches the right node when two share a ref', () => {
    const ref = { id: '#text' };
    const { doc, edit, id } = open(
      prefab([wrapper([], [text({ ref }), text({ ref, label: 'Second' })])]),
    );
    const target = { nodeId: id('Second'), optionIndex: 0 };
    edit((draft) => expose(draft, id('Wrapper'), target));
    expect(linksTo(doc.read, target)).toHaveLength(1);
  });

  it('is refused for an ACTION option, which cannot have a ref', () => {
    const { doc, id } = open(
      prefab([wrapper([], [component('Text', { options: [option('run', { type: 'ACTION' })] })])]),
    );
    expect(whyNotExposable(doc.read, { nodeId: id('Text'), optionIndex: 0 })).toMatch(/ACTION/);
  });
});
