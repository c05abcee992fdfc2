import { asList, isObject, type Json, type JsonObject, setIn } from '../../prefab/common/json';
import { uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import {
  objectsIn,
  optionLabel,
  optionsOf,
  walkNodes,
  type WiringList,
  wiringName,
} from '../../prefab/fields';
import { newWrapper } from '../../prefab/new-nodes';
import {
  interactionsOf,
  namesDeclaredBy,
  referencesIn,
  renameReferences,
} from '../../prefab/references';
import { type PrefabFields, viewInteraction, viewPrefab, viewVariable } from '../../prefab/views';
import { assemble, putNode } from '../convert';
import type { DocReader, Draft } from '../doc';
import type { Id, Place } from '../records';
import { refNamer } from '../ref-names';
import { descendantsOf, isWithin, placeAfter, placeOf, prefabOf } from '../tree';
import { setChildren, updateFields } from '../update-fields';
import { dropBindings, dropUsesOf } from './clean-up';

const WIRING_LISTS: readonly WiringList[] = ['actions', 'variables', 'interactions'];

function splice(
  draft: Draft,
  { parentId, index }: Place,
  removed: number,
  added: readonly Id[],
): void {
  setChildren(
    draft,
    parentId,
    draft.content(parentId).children.toSpliced(index, removed, ...added),
  );
}

function reparent(draft: Draft, id: Id, parentId: Id): void {
  const node = draft.node(id);
  if (node.parentId !== parentId) draft.put({ ...node, parentId });
}

function appendWiring(prefab: PrefabFields, list: WiringList, items: readonly Json[]): JsonObject {
  const all = [...asList(prefab[list])];
  for (const item of items) {
    const { name } = viewVariable(item);
    // The build wants each variable to have a name of its own.
    const mustDiffer = list === 'variables' && name !== '' && isObject(item);
    const taken = objectsIn(all).map(wiringName);
    all.push(mustDiffer ? setIn(item, ['name'], uniqueName(name, taken, '_')) : item);
  }
  return items.length > 0 ? setIn(prefab, [list], all) : prefab;
}

/**
 * Inserts a fragment: a `structure` with the actions, variables and interactions that belong to it. Refs that
 * the prefab already uses are renamed, along with the fragment's links to them.
 */
export function insertFragment(draft: Draft, place: Place, fragment: JsonObject): Id[] {
  const prefabId = prefabOf(draft, place.parentId).id;
  const declared = [fragment, ...walkNodes(fragment.structure)]
    .flatMap(referencesIn)
    .filter(({ declares }) => declares);
  const names = [...new Set(declared.map(({ name }) => name))];
  const freshName = names.length > 0 ? refNamer(draft, prefabId) : String;
  const renamed = viewPrefab(
    renameReferences(fragment, new Map(names.map((name) => [name, freshName(name)]))),
  );

  const ids = renamed.structure.map((node) => putNode(draft, node, prefabId, place.parentId));
  if (ids.length > 0) splice(draft, place, 0, ids);
  updateFields(draft, prefabId, (prefab) =>
    WIRING_LISTS.reduce(
      (next, list) => appendWiring(next, list, asList(renamed.json[list])),
      prefab,
    ),
  );
  return ids;
}

/** The parts of a prefab that can be inserted into another: not its name, settings or pop-up. */
export function fragmentOfPrefab(doc: DocReader, prefabId: Id): JsonObject {
  const { structure, actions, variables, interactions } = viewPrefab(assemble(doc, prefabId)).json;
  return { structure, actions, variables, interactions };
}

/** Subtrees, with the interactions that their nodes trigger. */
export function fragmentOfNodes(doc: DocReader, ids: readonly Id[]): JsonObject {
  const structure = ids.map((id) => assemble(doc, id));
  const names = new Set([...walkNodes(structure)].flatMap(namesDeclaredBy));
  const interactions = interactionsOf(prefabOf(doc, ids[0] ?? '').fields).filter((interaction) =>
    names.has(viewInteraction(interaction).ref.sourceComponentId),
  );
  return { structure, interactions };
}

/** The copies go after the last of the originals. */
export function duplicateNodes(draft: Draft, ids: readonly Id[]): Id[] {
  return insertFragment(draft, placeAfter(draft, ids.at(-1) ?? ''), fragmentOfNodes(draft, ids));
}

/** The nodes end up side by side, in the order given. */
export function moveNodes(draft: Draft, ids: readonly Id[], place: Place): void {
  let next = place;
  for (const id of ids) {
    moveNode(draft, id, next);
    next = placeAfter(draft, id);
  }
}

/** `place` counts the children as they are before the move. */
export function moveNode(draft: Draft, id: Id, place: Place): void {
  if (isWithin(draft, place.parentId, id)) throw new Error('A node cannot move into itself');
  const from = placeOf(draft, id);
  const staysInParent = from.parentId === place.parentId;
  const index = staysInParent && from.index < place.index ? place.index - 1 : place.index;
  if (staysInParent && index === from.index) return;
  splice(draft, from, 1, []);
  splice(draft, { parentId: place.parentId, index }, 0, [id]);
  reparent(draft, id, place.parentId);
}

/** Deletes a subtree and what depends on it. Returns those side effects. */
export function deleteNode(draft: Draft, id: Id): string[] {
  const root = draft.node(id);
  const nodes = [root, ...descendantsOf(draft, id)];
  const ids = new Set(nodes.map((node) => node.id));
  const unbound = dropBindings(draft, root.prefabId, ({ nodeId }) => ids.has(nodeId));
  splice(draft, placeOf(draft, id), 1, []);
  for (const node of nodes) draft.remove(node.id);
  const names = nodes.flatMap(({ fields }) => namesDeclaredBy(fields));
  return [...unbound, ...dropUsesOf(draft, root.prefabId, names)];
}

/** Puts nodes in a new wrapper at the first node's place, and returns the wrapper. */
export function wrapNodes(draft: Draft, ids: readonly Id[]): Id {
  const [first = ''] = ids;
  const place = placeOf(draft, first);
  const wrapperId = putNode(draft, newWrapper(), draft.node(first).prefabId, place.parentId);
  splice(draft, place, 0, [wrapperId]);
  moveNodes(draft, ids, { parentId: wrapperId, index: 0 });
  return wrapperId;
}

/** Replaces a node by its children. Returns the side effects. */
export function unwrapNode(draft: Draft, id: Id): string[] {
  const { children, parentId, prefabId, fields } = draft.node(id);
  const unbound = dropBindings(draft, prefabId, ({ nodeId }) => nodeId === id);
  splice(draft, placeOf(draft, id), 1, children);
  for (const child of children) reparent(draft, child, parentId);
  draft.remove(id);
  const lostOptions = fields.type === 'WRAPPER' ? optionsOf(fields) : [];
  return [
    ...unbound,
    ...lostOptions.map((option) => `The wrapper’s option ${quote(optionLabel(option))} is removed`),
    ...dropUsesOf(draft, prefabId, namesDeclaredBy(fields)),
  ];
}
