import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../../testing/arbitraries';
import { component, option, prefab, template } from '../../../testing/builders';
import { open } from '../../../testing/samples';
import { createCatalog } from '../../prefab/catalog';
import { checkPrefab } from '../../prefab/checks/set';
import { wiresOf } from '../wires';
import {
  addAction,
  addEvent,
  addVariable,
  moveEvent,
  removeEvent,
  removeWiring,
  renameVariable,
  setCalledAction,
  setRuntime,
  setVariableKind,
  setVariableOwner,
} from './actions';
import { addInteraction, setEffect, setParameter, setResult, setTrigger } from './interactions';
import { updateOption } from './options';
import { renameRef, whyRefIsRefused } from './rename-ref';

const catalog = createCatalog({
  components: [template('Box', 'ANY', [], { functions: ['Hide'] })],
  styles: [],
  interactions: [{ name: 'echo', parameters: { text: 'String' }, type: 'String' }],
});
const box = (label) =>
  component('Box', { label, options: [option('text'), option('action', { type: 'ACTION' })] });
const start = () => open(prefab([box('A'), box('B')]));

/** Each takes what is there by a number, and does nothing where there is nothing to take. */
function steps({ prefabId: id, json, doc, id: nodeId }) {
  const at = (list, number) => (list?.length ? number % list.length : undefined);
  const node = (number) => nodeId('AB'[number % 2]);
  const withAction = (step) => (draft, a, b) => {
    const index = at(json().actions, a);
    if (index !== undefined) step(draft, index, json().actions[index], b);
  };
  const withItem = (list, step) => (draft, a, b) => {
    const index = at(json()[list], a);
    if (index !== undefined) step(draft, index, b);
  };
  const kinds = ['construct', 'object', 'string', 'integer'];
  return [
    (draft, a) => (json().actions?.length ?? 0) < 5 && addAction(draft, id, a % 3 === 0),
    (draft, a) => (json().variables?.length ?? 0) < 12 && addVariable(draft, id, kinds[a % 4]),
    withAction(
      (draft, index, { useNewRuntime }, b) =>
        (json().variables?.length ?? 0) < 18 &&
        addEvent(
          draft,
          id,
          index,
          useNewRuntime
            ? 'authenticate_user'
            : ['create', 'update', 'delete', 'action', 'zip'][b % 5],
        ),
    ),
    withAction(
      (draft, index, { events }, b) =>
        events.length > 0 && removeEvent(draft, id, index, at(events, b)),
    ),
    withAction(
      (draft, index, { events }, b) =>
        events.length > 0 && moveEvent(draft, id, index, at(events, b), 0),
    ),
    withAction((draft, index, _, b) => setRuntime(draft, id, index, b % 2 === 0)),
    withAction((draft, index, { events }, b) => {
      const place = events.findIndex(({ kind }) => kind === 'action');
      if (place >= 0)
        setCalledAction(
          draft,
          id,
          ['actions', index, 'events', place],
          json().actions[at(json().actions, b)].ref.id,
        );
    }),
    withAction((draft, _, { ref }, b) =>
      updateOption(draft, node(b), 1, ({ key, label, type }) => ({
        key,
        label,
        type,
        ref: { value: ref.id },
      })),
    ),
    withAction(
      (draft, _, { ref }, b) =>
        json().variables && setVariableOwner(draft, id, at(json().variables, b), ref.id),
    ),
    withItem('variables', (draft, index, b) => setVariableKind(draft, id, index, kinds[b % 4])),
    ...['actions', 'variables', 'interactions'].map((list) =>
      withItem(list, (draft, index) => removeWiring(draft, id, list, index)),
    ),
    (draft, a, b) =>
      addInteraction(draft, catalog, node(a), 'Click', { name: 'Hide', nodeId: node(b) }),
    withItem('interactions', (draft, index, b) => setTrigger(draft, id, index, node(b), 'Change')),
    withItem('interactions', (draft, index, b) =>
      setEffect(draft, catalog, id, index, { name: 'Hide', nodeId: node(b) }),
    ),
    withItem('interactions', (draft, index, b) => {
      setEffect(draft, catalog, id, index, { name: 'echo' });
      setParameter(draft, id, index, 'text', { nodeId: node(b), key: 'text' });
      setResult(draft, id, index, b % 3 ? { nodeId: node(b + 1), key: 'text' } : undefined);
    }),
    (draft, a, b) => {
      const names = wiresOf(doc.read, id).flatMap(({ to }) => to.name ?? []);
      const from = names[at(names, a)];
      if (from && !whyRefIsRefused(draft, id, from, `#name${b % 3}`))
        renameRef(draft, id, from, `#name${b % 3}`);
    },
  ];
}

it('no run of wiring edits leaves a problem or a loose end', () => {
  const check = (run) => {
    const opened = start();
    const all = steps(opened);
    for (const [choice, a, b] of run) {
      opened.edit((draft) => all[choice % all.length](draft, a, b));
      expect(
        checkPrefab({ prefab: opened.json(), isPartial: false }, catalog).map(
          ({ message }) => message,
        ),
      ).toEqual([]);
    }
    expect(wiresOf(opened.doc.read, opened.prefabId).filter(({ to }) => to.isLoose)).toEqual([]);
  };
  const number = fc.noBias(fc.nat(1000));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(number, number, number), { minLength: 25, maxLength: 40 }),
      check,
    ),
    { seed: SEED, numRuns: 150 },
  );
});

it('says what depends on a removed action', () => {
  const { edit, prefabId: id, id: nodeId, json } = start();
  edit((draft) => {
    addAction(draft, id, true);
    addEvent(draft, id, 0, 'authenticate_user');
    updateOption(draft, nodeId('A'), 1, ({ key, label, type }) => ({
      key,
      label,
      type,
      ref: { value: '#action' },
    }));
  });
  expect(edit((draft) => removeWiring(draft, id, 'actions', 0))).toEqual([
    'Variable “username” becomes an input of the page',
    'Variable “password” becomes an input of the page',
    '“action” on A is emptied',
  ]);
  expect(json()).not.toHaveProperty('actions');
});

it('renames a variable, and the input that a form names in plain text', () => {
  const texts = [option('inputName', { value: 'old' }), option('title', { value: 'old' })];
  const { edit, prefabId, json } = open(
    prefab([component('Box', { options: [...texts, option('action', { type: 'ACTION' })] })], {
      variables: [{ name: 'old' }],
    }),
  );
  edit((draft) => renameVariable(draft, prefabId, 0, 'new'));
  expect(json().variables).toEqual([{ name: 'new' }]);
  expect(json().structure[0].options.map(({ value }) => value)).toEqual(['new', 'old', '']);
});
