// Changes in plain words.
import { isWiringList, wiringTitle } from '../checks/prefab';
import {
  asObject,
  asText,
  getIn,
  isList,
  type Json,
  type JsonObject,
  type Path,
} from '../common/json';
import { humanize } from '../common/names';
import { quote } from '../common/quoting';
import { optionLabel } from '../fields';
import type { FieldChange } from './field-changes';

const WORDS = new Map([
  ['optionCategories', 'categories'],
  ['optionTemplates', 'settings for added children'],
  ['allowedInput', 'choices'],
  ['as', 'control'],
  ['configuration', 'settings'],
]);
/** Keys that only group other keys, and are left out of descriptions. */
const CONTAINER_KEYS: unknown[] = ['configuration', 'overwrite', 'content'];

const wordsFor = (path: Path): string =>
  path
    .filter(
      (key, depth) =>
        typeof key === 'string' && (!CONTAINER_KEYS.includes(key) || depth === path.length - 1),
    )
    .filter((key, depth, keys) => keys[depth - 1] !== 'condition' || key !== 'option')
    .map((key) => WORDS.get(String(key)) ?? humanize(String(key)).toLowerCase())
    .join(' ');

function itemName(list: unknown, item: Json | undefined, index: number): string | undefined {
  if (list === 'options') return `option ${quote(optionLabel(asObject(item)))}`;
  if (list === 'optionCategories') return `category ${quote(asText(asObject(item).label))}`;
  return isWiringList(list)
    ? wiringTitle(list, item, index).replace(/^./, (first) => first.toLowerCase())
    : undefined;
}

/** Returns undefined for a value that is too large to describe in a few words. */
function shortValueText(value: Json | undefined): string | undefined {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number') return String(value);
  const parts = isList(value) ? value : [value];
  if (!parts.every((part) => typeof part === 'string')) return undefined;
  return parts.join('') === '' ? 'empty' : quote(parts.join(', '));
}

/** What a change is about, as in “the label of the option “Title””. */
export function describeField(fields: JsonObject, { path }: Pick<FieldChange, 'path'>): string {
  // As in “the name of a choice”.
  if (path.at(-3) === 'allowedInput')
    return `the ${wordsFor(path.slice(-1))} of ${describeField(fields, { path: path.slice(0, -2) }).replace('the choices', 'a choice')}`;
  const [list, index, ...rest] = path;
  const owner =
    typeof index === 'number' ? itemName(list, getIn(fields, path.slice(0, 2)), index) : undefined;
  if (owner === undefined) return `the ${wordsFor(path)}`;
  return rest.length > 0 ? `the ${wordsFor(rest)} of the ${owner}` : `the ${owner}`;
}

export function describeChange(fields: JsonObject, change: FieldChange): string {
  const { path } = change;
  const what = describeField(fields, change);
  if (change.kind === 'set') {
    const old = getIn(fields, path);
    const [from, to] = [shortValueText(old), shortValueText(change.value)];
    if (change.value === undefined) return `Removed ${what}`;
    if (old === undefined) return to ? `Set ${what} to ${to}` : `Added ${what}`;
    return `Changed ${what}${from && to ? ` from ${from} to ${to}` : ''}`;
  }
  const index = change.kind === 'insert' ? change.to : change.index;
  const item = change.kind === 'insert' ? change.value : getIn(fields, [...path, index]);
  const [verb, link] = {
    insert: ['Added', 'to'],
    remove: ['Removed', 'from'],
    move: ['Moved', 'within'],
  }[change.kind];
  const name = path.length === 1 ? itemName(path[0], item, index) : undefined;
  return name
    ? `${verb} the ${name}`
    : `${verb} ${shortValueText(item) ?? shortValueText(asObject(item).name) ?? 'an item'} ${link} ${what}`;
}
