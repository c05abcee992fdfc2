// The places in a node that name one of its options by key.
import {
  asList,
  asObject,
  entriesOf,
  getIn,
  isObject,
  type Json,
  type JsonObject,
  mapIn,
  type Path,
  setIn,
  setOrPrune,
} from './common/json';
import { HOOK_KEYS } from './schema/vocabulary';
import type { CategoryFields, NodeFields, OptionFields } from './views';

const ADD_CHILD = ['optionTemplates', 'addChild'];
const ON_CHANGE = [...ADD_CHILD, 'optionEvents', 'onChange'];

function swapAt(owner: JsonObject, path: Path, from: string, to: string): JsonObject {
  return getIn(owner, path) === from ? setIn(owner, path, to) : owner;
}

function renameInOption(option: OptionFields, from: string, to: string): JsonObject {
  const paths = [['key'], ['configuration', 'condition', 'option'], ['configuration', 'dependsOn']];
  return paths.reduce((next, path) => swapAt(next, path, from, to), option);
}

function renameEntry(owner: JsonObject, path: Path, from: string, to: string): JsonObject {
  const record = getIn(owner, path);
  if (!isObject(record) || !Object.hasOwn(record, from)) return owner;
  const entries = entriesOf(record).map(
    ([key, value]) => [key === from ? to : key, value] as const,
  );
  return setIn(owner, path, Object.fromEntries(entries));
}

/** A hook writes its results to options by key, and reads them by paths such as `options.key`. */
function renameInHook(hook: JsonObject, from: string, to: string): JsonObject {
  return Object.keys(asObject(hook.input)).reduce(
    (next, name) =>
      getIn(next, ['input', name, 'ref', 0]) === 'options'
        ? swapAt(next, ['input', name, 'ref', 1], from, to)
        : next,
    renameEntry(hook, ['output'], from, to),
  );
}

function mapMembers(category: CategoryFields, key: string, replacement: Json[]): JsonObject {
  const members = asList(category.members);
  if (!members.includes(key)) return category;
  return {
    ...category,
    members: members.flatMap((member) => (member === key ? replacement : [member])),
  };
}

export function withKeyRenamed(node: NodeFields, from: string, to: string): JsonObject {
  let next = mapIn(node, ['options'], (option) => renameInOption(option, from, to));
  next = mapIn(next, ['optionCategories'], (category) =>
    swapAt(mapMembers(category, from, [to]), ['condition', 'option'], from, to),
  );
  next = mapIn(next, [...ADD_CHILD, 'options'], (option) => renameInOption(option, from, to));
  next = renameEntry(next, ON_CHANGE, from, to);
  for (const key of Object.keys(asObject(getIn(next, ON_CHANGE)))) {
    next = mapIn(next, [...ON_CHANGE, key], (step) => swapAt(step, ['target'], from, to));
  }
  for (const hooks of HOOK_KEYS)
    next = mapIn(next, [hooks], (hook) => renameInHook(hook, from, to));
  return next;
}

/** Also removes a category or a category list that becomes empty, because the build refuses those. */
export function withoutMember(node: NodeFields, key: string): JsonObject {
  const next = mapIn(node, ['optionCategories'], (category) => {
    const rest = mapMembers(category, key, []);
    return rest !== category && asList(rest.members).length === 0 ? undefined : rest;
  });
  const emptied = next !== node && asList(next.optionCategories).length === 0;
  return emptied ? setIn(next, ['optionCategories'], undefined) : next;
}

/** Removes the conditions that match, and returns the options and categories that had them. */
export function withoutConditions(
  node: NodeFields,
  matches: (condition: JsonObject) => boolean,
): { node: NodeFields; freed: JsonObject[] } {
  const freed: JsonObject[] = [];
  const free = (path: Path) => (owner: JsonObject) => {
    const condition = getIn(owner, path);
    if (!isObject(condition) || !matches(condition)) return owner;
    freed.push(owner);
    return setOrPrune(owner, path, undefined);
  };
  const next = mapIn(node, ['options'], free(['configuration', 'condition']));
  return { node: mapIn(next, ['optionCategories'], free(['condition'])), freed };
}

/** Changes a choice's value, and with it the default and the conditions that had the old one. */
export function withChoiceValue(
  node: NodeFields,
  optionIndex: number,
  choiceIndex: number,
  to: Json,
): JsonObject {
  const at = ['options', optionIndex];
  const choicePath = [...at, 'configuration', 'allowedInput', choiceIndex, 'value'];
  const from = getIn(node, choicePath);
  const key = getIn(node, [...at, 'key']);
  const follow = (path: Path) => (owner: JsonObject) =>
    getIn(owner, [...path, 'option']) === key && getIn(owner, [...path, 'value']) === from
      ? setIn(owner, [...path, 'value'], to)
      : owner;
  let next = setIn(node, choicePath, to);
  if (getIn(node, [...at, 'value']) === from) next = setIn(next, [...at, 'value'], to);
  next = mapIn(next, ['options'], follow(['configuration', 'condition']));
  return mapIn(next, ['optionCategories'], follow(['condition']));
}
