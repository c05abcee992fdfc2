import {
  asObject,
  entriesOf,
  isList,
  isObject,
  type Json,
  type JsonObject,
  type Path,
} from './common/json';
import { objectsIn, optionsOf, refIdOf } from './fields';
import { HOOK_KEYS } from './schema/vocabulary';
import { type InteractionFields, type NodeFields, type PrefabFields, viewPrefab } from './views';

/** One name inside a `ref` object or, without a role, a `#…` text anywhere else. */
export interface Mention {
  readonly name: string;
  /** The key of the `ref` object that holds it, such as `id` or `componentId`. */
  readonly role: string | undefined;
  readonly path: Path;
  readonly declares: boolean;
}

/**
 * Whether the refs under a key are not the prefab's own names: a hook's `ref` is a path, and a child template
 * has names of its own, which are resolved each time the child is added.
 */
export function isOutOfScope(owner: JsonObject, key: string): boolean {
  if (key === 'value') return owner.type === 'ADD_CHILD' || owner.type === 'RECONFIGURE';
  return key === 'optionRef' || (key.startsWith('$') && HOOK_KEYS.includes(key));
}

export const isPlatformName = (name: string): boolean =>
  name === '#endpointId' || name.startsWith('#attribute_');

function isDeclaration(role: string, ownerPath: Path): boolean {
  if (role === 'resultAs' || role === 'jwtAs') return true;
  if (role === 'customModelId') return ownerPath[0] === 'variables';
  if (role !== 'id') return false;
  // Elsewhere `id` points at something: a filter names its variable that way.
  const [list, position] = ownerPath.slice(-2);
  const inValue = ownerPath.includes('value');
  return ownerPath.length === 0 || (!inValue && typeof position === 'number' && list !== 'assign');
}

/** The names in a node's or prefab's own fields. Child nodes are not entered. */
export function mentionsIn(fields: JsonObject): Mention[] {
  const found: Mention[] = [];
  const trail: (string | number)[] = [];
  const visit = (value: Json | undefined): void => {
    if (isList(value)) {
      value.forEach((item, index) => enter(index, item));
    } else if (isObject(value)) {
      for (const key in value) {
        if (key === 'ref') collect(asObject(value.ref));
        else if (!isOutOfScope(value, key) && !isChildList(key)) enter(key, value[key]);
      }
    }
  };
  const isChildList = (key: string): boolean =>
    trail.length === 0 && (key === 'descendants' || key === 'structure');
  const enter = (key: string | number, value: Json | undefined): void => {
    if (typeof value === 'string' && value.startsWith('#')) {
      found.push({ name: value, role: undefined, path: [...trail, key], declares: false });
    }
    // Choices are the bulk of a real set, and hold no names.
    if (typeof value !== 'object' || key === 'allowedInput') return;
    trail.push(key);
    visit(value);
    trail.pop();
  };
  const collect = (ref: JsonObject): void => {
    for (const [role, names] of entriesOf(ref)) {
      for (const name of isList(names) ? names : [names]) {
        if (typeof name !== 'string') continue;
        const path = [...trail, 'ref', role];
        found.push({ name, role, path, declares: isDeclaration(role, trail) });
      }
    }
  };
  visit(fields);
  return found;
}

export function referencesIn(fields: JsonObject): Mention[] {
  return mentionsIn(fields).filter(({ role }) => role !== undefined);
}

/** Maps a name, or each name in a list. */
export function mapNames(names: Json, change: (name: string) => string): Json {
  if (isList(names)) return names.map((name) => mapNames(name, change));
  return typeof names === 'string' ? change(names) : names;
}

/** Rebuilds a value, letting `replace` turn each object that holds a `ref` into its new form. */
export function mapRefOwners(
  value: Json,
  replace: (owner: JsonObject, ref: JsonObject) => JsonObject,
): Json {
  if (isList(value)) return value.map((item) => mapRefOwners(item, replace));
  if (!isObject(value)) return value;
  const owner = Object.fromEntries(
    entriesOf(value).map(([key, item]) => [
      key,
      key === 'ref' || isOutOfScope(value, key) ? item : mapRefOwners(item, replace),
    ]),
  );
  return isObject(value.ref) ? replace(owner, value.ref) : owner;
}

export function renameReferences(value: Json, renames: ReadonlyMap<string, string>): Json {
  if (renames.size === 0) return value;
  const rename = (name: string): string => renames.get(name) ?? name;
  return mapRefOwners(value, (owner, ref) => ({
    ...owner,
    ref: Object.fromEntries(entriesOf(ref).map(([role, names]) => [role, mapNames(names, rename)])),
  }));
}

/** The names that a node and its options declare. */
export function namesDeclaredBy(node: NodeFields): string[] {
  return [node, ...optionsOf(node)].map(refIdOf).filter(Boolean);
}

export function interactionsOf(prefab: PrefabFields): InteractionFields[] {
  return objectsIn(prefab.interactions);
}

/** Whether code has a name as a whole string, in any kind of quotes. */
export function codeMentions(code: string, name: string): boolean {
  return ['"', "'", '`'].some((quote) => code.includes(quote + name + quote));
}

/** The prefab names that a pop-up hands to `cloneStructure` as literal text. */
export function prefabsClonedBy(prefab: PrefabFields): string[] {
  const calls = viewPrefab(prefab).beforeCreate.matchAll(/cloneStructure\(\s*(["'`])(.+?)\1/g);
  return [...new Set(Array.from(calls, ([, , name = '']) => name))];
}
