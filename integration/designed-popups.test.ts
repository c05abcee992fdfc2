import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renameOptionKey } from '../src/document/edits/options';
import { duplicatePrefab, setPopup } from '../src/document/edits/prefabs';
import { deleteNode, moveNode, wrapNodes } from '../src/document/edits/structure';
import { FIELD_KINDS, fieldsOf } from '../src/document/popup-design';
import { possibleBindings } from '../src/document/popup/bindings';
import {
  addField,
  bind,
  designPopup,
  newField,
  newStep,
  removeStep,
  updateDesign,
} from '../src/document/popup/edits';
import { keepingPopupsCurrent } from '../src/document/popup/regenerate';
import { asExpression } from '../src/js/as-expression';
import { compilePopupSource, evaluateExpression } from '../src/js/compile';
import { outsideNamesIn } from '../src/js/outside-names';
import { SEED } from '../testing/arbitraries';
import { component, link, option, partial, prefab, wrapper } from '../testing/builders';
import { open } from '../testing/samples';

const click = (source, target) => ({
  name: 'Hide',
  type: 'Custom',
  sourceEvent: 'Click',
  ref: { sourceComponentId: source, targetComponentId: target },
});

const sample = () =>
  prefab(
    [
      wrapper(
        [link('note', '#note', '#noteText')],
        [
          component(
            'Table',
            {
              options: [
                option('model', { type: 'MODEL' }),
                option('title', { type: 'VARIABLE', value: [] }),
                option('take', { type: 'NUMBER', value: 5 }),
                option('dense', { type: 'TOGGLE', value: false }),
                option('page', { type: 'ENDPOINT' }),
                option('tint', { type: 'COLOR', value: 'Danger' }),
              ],
            },
            [
              component('Column', {
                ref: { id: '#column' },
                options: [option('property', { type: 'PROPERTY' }), option('header')],
              }),
            ],
          ),
          component('Note', {
            ref: { id: '#note' },
            options: [option('text', { ref: { id: '#noteText' } })],
          }),
        ],
      ),
      partial(),
    ],
    {
      actions: [
        {
          name: 'Create',
          useNewRuntime: false,
          ref: { id: '#create', endpointId: '#endpointId' },
          events: [{ kind: 'create', options: { modelId: '', assign: [] } }],
        },
      ],
      variables: [
        {
          name: 'input',
          kind: 'construct',
          ref: { id: '#input' },
          options: { modelId: '', ref: { customModelId: '#custom' } },
        },
      ],
      interactions: [click('#column', '#note')],
    },
  );

function designing() {
  const opened = open(sample());
  const { doc, prefabId } = opened;
  const edit = (change) => doc.change(keepingPopupsCurrent(change)).result;
  const design = () => doc.read.prefab(prefabId).popupDesign;
  edit((draft) => designPopup(draft, prefabId));
  const add = (kind, bindings = [], more = {}) => {
    const field = { ...newField(design(), kind), ...more };
    edit((draft) => {
      updateDesign(draft, prefabId, (now) => addField(now, now.steps.at(-1).id, field));
      for (const binding of bindings) bind(draft, prefabId, field.id, binding);
    });
    return field;
  };
  return { ...opened, edit, design, add };
}

/** Runs the pop-up with its states set to the answers, in order, and presses Save. */
function run(given, answers = []) {
  const elements = [];
  let states = 0;
  let saved;
  const React = {
    useState: (initial) => [answers[states++] ?? initial, () => {}],
    createElement: (type, props) => elements.push({ type, ...props }),
  };
  evaluateExpression(given.beforeCreate, { React })({
    prefab: structuredClone(given),
    save: (result) => (saved = result),
    components: new Proxy({}, { get: (_, name) => name }),
    helpers: {
      useModelIdSelector: () => 'order',
      useModelQuery: () => ({
        data: { model: { name: 'Order', label: 'Order', properties: [{ id: 'id-A', name: 'a' }] } },
      }),
      setOption(node, key, change) {
        const index = node.options.findIndex((each) => each.key === key);
        node.options[index] = change(node.options[index]);
      },
    },
  });
  const footer = elements.find(({ type }) => type === 'Footer');
  footer.onSave();
  return { saved, elements, canSave: footer.canSave ?? true };
}

const values = (node) => Object.fromEntries(node.options.map(({ key, value }) => [key, value]));
const picks = (...labels) =>
  labels.map((label) => ({ id: [`id-${label}`], type: 'PROPERTY', label }));

describe('a designed pop-up', () => {
  it('starts with a field for each Partial', () => {
    expect(run(designing().json(), ['menu']).saved.structure[1].partialId).toBe('menu');
  });

  it('gives each option a value of its own type, and leaves the unanswered alone', () => {
    const { add, id, json } = designing();
    const on = (key) => ({ kind: 'option', nodeId: id('Table'), key });
    add('model', [on('model'), on('title')]);
    add('text', [on('take')]);
    add('toggle', [on('dense')]);
    add('page', [on('page')]);
    const table = (answers) => values(run(json(), answers).saved.structure[0].descendants[0]);
    expect(table(['', 'm', '25', true, { id: 'e' }])).toEqual({
      model: 'm',
      title: ['Order'],
      take: 25,
      dense: true,
      page: { id: 'e' },
      tint: 'Danger',
    });
    expect(table(['', 'm', '', false, { id: '' }])).toMatchObject({
      take: 5,
      dense: false,
      page: '',
    });
    expect([run(json()).canSave, run(json(), ['', 'm']).canSave]).toEqual([false, true]);
  });

  it('takes over an option’s choices, and starts at its value', () => {
    const { add, id, json } = designing();
    add('choice', [{ kind: 'option', nodeId: id('Table'), key: 'tint' }]);
    const { saved, elements } = run(json());
    expect(values(saved.structure[0].descendants[0]).tint).toBe('Danger');
    expect(elements.map(({ value }) => value)).toContain('Primary');
  });

  it('gives a property the name that components draw', () => {
    const { add, id, json } = designing();
    add('property', [{ kind: 'option', nodeId: id('Column'), key: 'property' }]);
    const pick = { id: ['id-A'], type: 'PROPERTY' };
    const [column] = run(json(), ['', pick]).saved.structure[0].descendants[0].descendants;
    expect(values(column).property).toEqual({ ...pick, name: '{{ Order.a }}' });
  });

  it('repeats a node with refs and interactions of its own', () => {
    const { add, id, json } = designing();
    add('properties', [{ kind: 'repeat', nodeId: id('Column'), fills: [] }]);
    const { structure, interactions } = run(json(), ['', picks('A', 'B')]).saved;
    const columns = structure[0].descendants[0].descendants;
    expect(columns.map((each) => [each.label, each.ref.id, values(each).property.id[0]])).toEqual([
      ['A', '#column', 'id-A'],
      ['B', '#column_1', 'id-B'],
    ]);
    expect(interactions).toEqual([click('#column', '#note'), click('#column_1', '#note')]);
    expect(run(json(), ['', []]).saved.interactions).toEqual([]);
  });

  it('removes a node with its links and interactions', () => {
    const { add, id, json } = designing();
    add('toggle', [{ kind: 'keep', nodeId: id('Note'), when: true }]);
    expect(run(json(), ['', true]).saved.structure[0].descendants).toHaveLength(2);
    const { structure, interactions } = run(json(), ['', false]).saved;
    expect([structure[0].descendants.length, structure[0].options, interactions]).toEqual([
      1,
      [],
      [],
    ]);
  });

  it('fills models and assigns', () => {
    const { add, json } = designing();
    add('model', [
      { kind: 'action', action: '#create' },
      { kind: 'variable', variable: '#input' },
    ]);
    add('properties', [{ kind: 'assigns', action: '#create', event: 0, variable: '#input' }]);
    const { actions, variables } = run(json(), [
      '',
      'm',
      [...picks('A'), { id: ['relation', 'id-B'] }],
    ]).saved;
    expect(variables[0].options).toEqual({ modelId: 'm', ref: { customModelId: '#custom' } });
    expect(actions[0].events[0].options).toEqual({
      modelId: 'm',
      assign: [{ leftHandSide: 'id-A', ref: { path: ['#input', '#attribute_id-A'] } }],
    });
  });

  it('follows moved nodes, wrappers and renamed keys', () => {
    const { add, id, json, edit, prefabId } = designing();
    add('text', [{ kind: 'option', nodeId: id('Column'), key: 'header' }]);
    add('toggle', [{ kind: 'keep', nodeId: id('Wrapper'), when: true }]);
    const column = id('Column');
    edit((draft) => moveNode(draft, column, { parentId: prefabId, index: 0 }));
    edit((draft) => wrapNodes(draft, [column]));
    edit((draft) => renameOptionKey(draft, column, 1, 'caption'));
    const { structure } = run(json(), ['', 'Hello', false]).saved;
    expect(structure.map(({ type }) => type)).toEqual(['WRAPPER', 'PARTIAL']);
    expect(values(structure[0].descendants[0]).caption).toBe('Hello');
  });

  it('says which fields a deletion unbinds', () => {
    const { id, edit, design, json } = designing();
    expect(edit((draft) => deleteNode(draft, id('Partial')))).toEqual([
      'The pop-up’s field “Partial” is no longer bound to Partial',
    ]);
    expect(fieldsOf(design())[0].bindings).toEqual([]);
    expect(json().beforeCreate).not.toContain('partialId');
  });

  it('is copied with its prefab, and gives way to typed code', () => {
    const { edit, doc, prefabId, json, design } = designing();
    const copy = doc.read.prefab(edit((draft) => duplicatePrefab(draft, prefabId)));
    expect(copy.fields.beforeCreate).toBe(json().beforeCreate);
    expect(fieldsOf(copy.popupDesign)[0].bindings[0].nodeId).toBe(copy.children[1]);
    edit((draft) => setPopup(draft, prefabId, '() => null'));
    expect([design(), json().beforeCreate]).toEqual([undefined, '() => null']);
  });

  it('keeps the fields of a removed step', () => {
    const steps = ['a', 'b', 'c'].map((id) => ({ id, title: id, fields: [id] }));
    const left = (id) =>
      removeStep({ title: '', steps }, id).steps.map(
        ({ title, fields }) => title + fields.join(''),
      );
    expect([left('a'), left('c')]).toEqual([
      ['bab', 'cc'],
      ['aa', 'bbc'],
    ]);
  });

  it('runs and keeps text as text, whatever its labels and bindings', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 8 }),
      fc.constantFrom(
        'class',
        'save',
        'set',
        'React',
        'use state',
        'set model',
        'Model',
        '1',
        '',
        'a"b\'c\\',
        '{x}',
        '&amp;',
        '</Field>',
        '`${x}`',
        'a\nb',
        '\u2028',
        'step',
        'Object',
        'JSON',
        'Number',
      ),
    );
    const field = fc.record({
      kind: fc.constantFrom(...FIELD_KINDS),
      label: text,
      help: text,
      isRequired: fc.boolean(),
      startsStep: fc.boolean(),
      choices: fc.array(fc.nat(), { maxLength: 3 }),
    });
    const check = (title, fields) => {
      const { add, edit, doc, prefabId, json, design } = designing();
      edit((draft) => updateDesign(draft, prefabId, (now) => ({ ...now, title })));
      for (const { kind, startsStep, choices, ...more } of fields) {
        if (startsStep)
          edit((draft) =>
            updateDesign(draft, prefabId, (now) => ({
              ...now,
              steps: [...now.steps, { ...newStep(), title }],
            })),
          );
        const { id } = add(kind, [], more);
        for (const choice of choices) {
          const possible = possibleBindings(doc.read, prefabId, fieldsOf(design()).at(-1));
          if (possible.length > 0)
            edit((draft) => bind(draft, prefabId, id, possible[choice % possible.length]));
        }
      }
      const outside = outsideNamesIn(asExpression(compilePopupSource(json().beforeCreate))).map(
        ({ name }) => name,
      );
      expect(['React', 'JSON', 'Boolean', 'Number']).toEqual(expect.arrayContaining(outside));
      const shown = design().steps.flatMap(
        (_, step) => run(json(), design().steps.length > 1 ? [step] : []).elements,
      );
      expect(shown.find(({ type }) => type === 'Header').title).toBe(title);
      for (const { label, help } of fields) {
        expect(shown.some((element) => element.label === label)).toBe(true);
        expect(help === '' || shown.some(({ info }) => info === help)).toBe(true);
      }
    };
    fc.assert(fc.property(text, fc.array(field, { maxLength: 6 }), check), {
      seed: SEED,
      numRuns: 150,
    });
  });
});
