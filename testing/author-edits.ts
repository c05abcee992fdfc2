// Edits of every kind that an author makes, for trying saves on. Each takes its targets from three
// random numbers, and may turn out to change nothing.
import { addAction, addVariable, removeWiring } from '../src/document/edits/actions';
import { moveCategory } from '../src/document/edits/categories';
import { expose, whyNotExposable } from '../src/document/edits/expose';
import { addInteraction } from '../src/document/edits/interactions';
import {
  addOption,
  changeOptionType,
  removeChoice,
  updateOption,
} from '../src/document/edits/options';
import { componentNames, fragmentFor } from '../src/document/edits/palette';
import { setPopup } from '../src/document/edits/prefabs';
import { renameRef } from '../src/document/edits/rename-ref';
import { insertFragment, wrapNodes } from '../src/document/edits/structure';
import { descendantsOf, wrappersAround } from '../src/document/tree';
import { updateFields } from '../src/document/update-fields';
import { storedFormOf } from '../src/js/compile';
import { setIn } from '../src/prefab/common/json';
import { isLink, nodeKind, objectsIn, optionsOf, refIdOf } from '../src/prefab/fields';
import { withCss } from '../src/prefab/node-style';
import { choicesOf, withValue } from '../src/prefab/option-types';
import { EDITS } from './arbitraries';

const pick = (list, number) => list[number % list.length];

/** Among them, what would be code if it were not kept as text. */
export const TEXTS = [
  'Hello',
  'A longer text, as a builder would first see it',
  "It's “new” – 5 €",
  '`${process.exit(1)}` \\ "); // */',
  'Two\nlines',
  'Zoë 你好',
];

const TYPES = ['TEXT', 'TOGGLE', 'NUMBER', 'VARIABLE', 'COLOR', 'CUSTOM', 'ICON', 'SIZES'];

function otherValue(option, number) {
  const { type, value } = option;
  const choices = choicesOf(option).filter((choice) => choice.value !== value);
  if (choices.length > 0) return pick(choices, number).value;
  return {
    TEXT: pick(TEXTS, number),
    VARIABLE: [pick(TEXTS, number)],
    TOGGLE: value !== true,
    NUMBER: String(number % 90),
    COLOR: pick(['Danger', 'Accent2', 'Dark'], number),
    FONT: pick(['Title2', 'Body2'], number),
    ICON: pick(['Add', 'Home'], number),
    SIZE: `${number % 400}px`,
    SIZES: Array.isArray(value) && value.length === 4 ? value.with(number % 4, 'XL') : undefined,
  }[type];
}

const onNode = (fits, edit) => (draft, context) => {
  const node = pick(
    descendantsOf(draft, context.prefabId).filter(({ fields }) => fits(fields)),
    context.a,
  );
  if (node) edit(draft, node, context);
};

const onOption = (fits, edit) =>
  onNode(
    (fields) => optionsOf(fields).some(fits),
    (draft, node, context) => {
      const options = optionsOf(node.fields);
      edit(draft, node, options.indexOf(pick(options.filter(fits), context.b)), context);
    },
  );

const changing = (fits, change) =>
  onOption(fits, (draft, { id, fields }, index, { c }) =>
    updateOption(draft, id, index, (option) => change(option, c, fields)),
  );

const isComponent = (fields) => nodeKind(fields) === 'COMPONENT';
const isOwn = (option) => !isLink(option);
const hasChoices = (option) => isOwn(option) && choicesOf(option).length > 1;
const onPrefab = (change) => (draft, context) =>
  updateFields(draft, context.prefabId, (fields) => change(fields, context));

const NEW_POPUP = `({ close, save, prefab, components: { Header, Footer } }) => {
  const [state] = React.useState({});
  return (
    <>
      <Header onClose={close} title={state.title || 'New'} />
      <Footer onSave={() => save(prefab)} />
    </>
  );
}`;

/** Those whose diff should be a few lines. */
export const SMALL_EDITS = {
  value: changing(
    (option) => isOwn(option) && otherValue(option, 0) !== undefined,
    (option, c) => withValue(option, otherValue(option, c)),
  ),
  optionLabel: changing(Boolean, (option, c) => ({ ...option, label: pick(TEXTS, c) })),
  nodeLabel: onNode(
    (fields) => nodeKind(fields) !== 'PARTIAL',
    (draft, { id }, { c }) =>
      updateFields(draft, id, (fields) => ({ ...fields, label: pick(TEXTS, c) })),
  ),
  prefabField: onPrefab((fields, { a, c }) =>
    pick(
      [
        { ...fields, name: `${fields.name} ${c}` },
        { ...fields, category: `GROUP ${c}` },
        { ...fields, icon: pick(['AlertIcon', 'CardIcon'], c) },
        { ...fields, description: pick(TEXTS, c) },
        { ...fields, keywords: [...(fields.keywords ?? []), `word${c}`] },
      ],
      a,
    ),
  ),
  addOption: onNode(isComponent, (draft, { id }, { b }) =>
    addOption(draft, id, 'Extra', pick(TYPES, b)),
  ),
};

export const AUTHOR_EDITS = {
  ...SMALL_EDITS,
  ...Object.fromEntries(
    `move delete duplicate wrap unwrap removeOption moveOption renameKey addCategory setCategory
    removeCategory createPrefab duplicatePrefab deletePrefab setKind`
      .split(/\s+/)
      .map((name) => [name, EDITS[name]]),
  ),
  insert(draft, { prefabId, catalog, a, b, c }) {
    const nodes = descendantsOf(draft, prefabId).filter(
      ({ fields }) => nodeKind(fields) !== 'PARTIAL',
    );
    const parent = pick([draft.prefab(prefabId), ...nodes], a);
    const item =
      c % 12 === 0
        ? { kind: 'partial' }
        : { kind: 'component', name: pick(componentNames(draft, catalog), c) };
    insertFragment(
      draft,
      { parentId: parent.id, index: b % (parent.children.length + 1) },
      fragmentFor(draft, catalog, item),
    );
  },
  retype: onOption(isOwn, (draft, { id }, index, { c }) =>
    changeOptionType(draft, id, index, pick(TYPES, c)),
  ),
  condition: changing(isOwn, (option, c, fields) =>
    setIn(option, ['configuration', 'condition'], {
      type: pick(['SHOW', 'HIDE'], c),
      option: pick(optionsOf(fields), c).key,
      comparator: 'EQ',
      value: pick([true, 'on'], c >> 1),
    }),
  ),
  addChoice: changing(hasChoices, (option, c) =>
    setIn(
      option,
      ['configuration', 'allowedInput'],
      [...choicesOf(option), { name: pick(TEXTS, c), value: `choice${c}` }],
    ),
  ),
  removeChoice: onOption(hasChoices, (draft, { id, fields }, index, { c }) =>
    removeChoice(draft, id, index, c % choicesOf(fields.options[index]).length),
  ),
  moveCategory: onNode(
    (fields) => objectsIn(fields.optionCategories).length > 1,
    (draft, { id }) => moveCategory(draft, id, 0, 1),
  ),
  link: onOption(isOwn, (draft, { id }, optionIndex) => {
    const target = { nodeId: id, optionIndex };
    if (!whyNotExposable(draft, target))
      expose(draft, wrappersAround(draft, id)[0]?.id ?? wrapNodes(draft, [id]), target);
  }),
  renameRef: onNode(refIdOf, (draft, { fields }, { prefabId, c }) =>
    renameRef(draft, prefabId, refIdOf(fields), `#renamed${c}`),
  ),
  style: onNode(isComponent, (draft, { id }, { c }) =>
    updateFields(draft, id, (fields) =>
      withCss(
        fields,
        Array.isArray(fields.style?.overwrite) ? 'basis' : undefined,
        'fontSize',
        `${1 + (c % 3)}rem`,
      ),
    ),
  ),
  interaction: onNode(isComponent, (draft, { id }, { prefabId, catalog, b }) => {
    const target = pick(
      descendantsOf(draft, prefabId).filter(({ fields }) => isComponent(fields)),
      b,
    );
    addInteraction(draft, catalog, id, 'Click', { name: 'Hide', nodeId: target.id });
  }),
  action: (draft, { prefabId, a }) => addAction(draft, prefabId, a % 2 === 0),
  variable: (draft, { prefabId }) => addVariable(draft, prefabId, 'string'),
  removeWiring(draft, { prefabId, a, b }) {
    const { fields } = draft.prefab(prefabId);
    const list = pick(
      ['interactions', 'actions', 'variables'].filter((key) => fields[key]?.length > 0),
      a,
    );
    if (list) removeWiring(draft, prefabId, list, b % fields[list].length);
  },
  popup(draft, { prefabId, a, c }) {
    const { fields, popupSource } = draft.prefab(prefabId);
    const old = popupSource ?? fields.beforeCreate;
    const text = old ? old.replace(/title="[^"]*"/, `title="Title ${c}"`) : NEW_POPUP;
    const code = old && a % 8 === 0 ? '' : storedFormOf(text);
    setPopup(draft, prefabId, code, code === text || code === '' ? undefined : text);
  },
};
