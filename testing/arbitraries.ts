// Random prefabs and random edits for the property tests.
import fc from 'fast-check';
import { addCategory, removeCategory, setCategoryOf } from '../src/document/edits/categories';
import { expose, whyNotExposable } from '../src/document/edits/expose';
import {
  addOption,
  changeOptionType,
  moveOption,
  removeOption,
  renameOptionKey,
  updateOption,
  whyKeyIsRefused,
} from '../src/document/edits/options';
import { componentNames, fragmentFor } from '../src/document/edits/palette';
import {
  createPrefab,
  deletePrefab,
  duplicatePrefab,
  setPrefabKind,
} from '../src/document/edits/prefabs';
import {
  deleteNode,
  duplicateNodes,
  insertFragment,
  moveNode,
  unwrapNode,
  wrapNodes,
} from '../src/document/edits/structure';
import { descendantsOf, isWithin, wrappersAround } from '../src/document/tree';
import { updateFields } from '../src/document/update-fields';
import { setIn } from '../src/prefab/common/json';
import { isLink, nodeKind, objectsIn, optionsOf } from '../src/prefab/fields';
import { OPTION_TYPES } from '../src/prefab/schema/vocabulary';

export const SEED = 20_261_220;

const anyJson = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
const oddKey = fc.oneof(
  fc.constantFrom('__proto__', 'constructor', 'ref', 'label', 'toString'),
  fc.string({ maxLength: 4 }),
);

/** An object with these entries and some unknown ones, in any order. */
const shuffled = (known) =>
  fc
    .tuple(
      fc.record(known, { requiredKeys: [] }),
      fc.array(fc.tuple(oddKey, anyJson), { maxLength: 2 }),
    )
    .map(([fields, extra]) => [...Object.entries(fields), ...extra])
    .chain((entries) => fc.shuffledSubarray(entries, { minLength: entries.length }))
    .map((entries) => Object.fromEntries(entries));

const mostly = (usual) =>
  fc.oneof({ weight: 9, arbitrary: usual }, { weight: 1, arbitrary: anyJson });

const nodeOfDepth = (depth) =>
  mostly(
    shuffled({
      type: fc.constantFrom('COMPONENT', 'WRAPPER', 'PARTIAL'),
      name: fc.constantFrom('Box', 'Text', 'Nope'),
      options: mostly(
        fc.array(mostly(shuffled({ key: fc.string(), value: anyJson })), { maxLength: 3 }),
      ),
      descendants: mostly(
        depth === 0 ? fc.constant([]) : fc.array(nodeOfDepth(depth - 1), { maxLength: 3 }),
      ),
    }),
  );

/** Anything from a plausible prefab to one that is wrong at every level. */
export const roughPrefab = mostly(
  shuffled({
    name: fc.string(),
    type: fc.constantFrom('page', 'other'),
    structure: mostly(fc.array(nodeOfDepth(3), { maxLength: 3 })),
  }),
);

const pick = (list, number) => list[number % list.length];

function placeIn(draft, prefabId, a, b) {
  const parents = [
    draft.prefab(prefabId),
    ...descendantsOf(draft, prefabId).filter(({ fields }) => nodeKind(fields) !== 'PARTIAL'),
  ];
  const parent = pick(parents, a);
  return { parentId: parent.id, index: b % (parent.children.length + 1) };
}

const onNode = (edit) => (draft, context) => {
  const node = pick(descendantsOf(draft, context.prefabId), context.a);
  if (node) edit(draft, node, context);
};

const onOption = (edit) =>
  onNode((draft, node, context) => {
    const options = optionsOf(node.fields);
    if (options.length > 0) edit(draft, node, context.b % options.length, context);
  });

/** Edits as the screen can make them. Each takes its targets from three random numbers. */
export const EDITS = {
  insert(draft, { prefabId, catalog, a, b, c }) {
    const items = [
      { kind: 'wrapper' },
      { kind: 'partial' },
      ...componentNames(draft, catalog).map((name) => ({ kind: 'component', name })),
      ...draft.set().children.map((id) => ({ kind: 'prefab', prefabId: id })),
    ];
    insertFragment(
      draft,
      placeIn(draft, prefabId, a, b),
      fragmentFor(draft, catalog, pick(items, c)),
    );
  },
  move: onNode((draft, { id }, { prefabId, b, c }) => {
    const place = placeIn(draft, prefabId, b, c);
    if (!isWithin(draft, place.parentId, id)) moveNode(draft, id, place);
  }),
  delete: onNode((draft, { id }) => deleteNode(draft, id)),
  duplicate: onNode((draft, { id }) => duplicateNodes(draft, [id])),
  wrap: onNode((draft, { id }) => wrapNodes(draft, [id])),
  unwrap: onNode((draft, { id }) => unwrapNode(draft, id)),
  label: onNode((draft, { id }, { b }) =>
    updateFields(draft, id, (fields) =>
      setIn(fields, ['label'], b % 4 ? `Label ${b % 5}` : undefined),
    ),
  ),
  addOption: onNode(
    (draft, { id, fields }, { b }) =>
      nodeKind(fields) !== 'PARTIAL' && addOption(draft, id, 'Extra', pick(OPTION_TYPES, b)),
  ),
  setValue: onOption((draft, { id }, index, { c }) =>
    updateOption(draft, id, index, (option) =>
      isLink(option) ? option : { ...option, value: [`v${c}`] },
    ),
  ),
  retype: onOption(
    (draft, { id, fields }, index, { c }) =>
      !isLink(fields.options[index]) && changeOptionType(draft, id, index, pick(OPTION_TYPES, c)),
  ),
  removeOption: onOption((draft, { id }, index) => removeOption(draft, id, index)),
  moveOption: onOption((draft, { id, fields }, index, { c }) =>
    moveOption(draft, id, index, c % fields.options.length),
  ),
  renameKey: onOption((draft, { id }, index, { c }) => {
    if (!whyKeyIsRefused(draft, id, index, `key${c % 5}`))
      renameOptionKey(draft, id, index, `key${c % 5}`);
  }),
  expose: onOption((draft, { id }, optionIndex, { c }) => {
    const around = pick(wrappersAround(draft, id), c);
    const target = { nodeId: id, optionIndex };
    if (around && !whyNotExposable(draft, target)) expose(draft, around.id, target);
  }),
  addCategory: onOption((draft, { id, fields }, index) =>
    addCategory(draft, id, fields.options[index].key),
  ),
  setCategory: onOption((draft, { id, fields }, index, { c }) =>
    setCategoryOf(
      draft,
      id,
      fields.options[index].key,
      (c % (objectsIn(fields.optionCategories).length + 1)) - 1,
    ),
  ),
  removeCategory: onNode((draft, { id }) => removeCategory(draft, id, 0)),
  createPrefab: (draft, { a }) => createPrefab(draft, pick(['plain', 'page', 'partial'], a)),
  duplicatePrefab: (draft, { prefabId }) => duplicatePrefab(draft, prefabId),
  deletePrefab: (draft, { prefabId }) =>
    draft.set().children.length > 1 && deletePrefab(draft, prefabId),
  setKind: (draft, { prefabId, a }) =>
    setPrefabKind(draft, prefabId, pick(['plain', 'page', 'partial'], a)),
  renamePrefab: (draft, { prefabId, a }) =>
    updateFields(draft, prefabId, (fields) => ({ ...fields, name: `Name ${a % 2}` })),
};

const number = fc.noBias(fc.nat(9999));

/** A run of edits, kept to a few neighbouring prefabs so that they build on each other. */
export const editRun = (names = Object.keys(EDITS)) =>
  fc
    .tuple(
      number,
      fc.array(
        fc.record({
          name: fc.constantFrom(...names),
          near: fc.nat(1),
          a: number,
          b: number,
          c: number,
        }),
        { minLength: 5, maxLength: 30, size: 'max' },
      ),
    )
    .map(([first, steps]) => steps.map((step) => ({ ...step, at: first + step.near })));

export const applyStep = (step, catalog) => (draft) =>
  EDITS[step.name](draft, { ...step, catalog, prefabId: pick(draft.set().children, step.at) });
