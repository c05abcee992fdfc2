// What the vendor's build does to a prefab after validating it, and how to reverse that.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { cssByState } from './catalog';
import {
  asObject,
  asText,
  entriesOf,
  getIn,
  isList,
  isObject,
  type Json,
  type JsonObject,
  mapIn,
  sameJson,
  setIn,
  without,
} from './common/json';
import { nodeKind, type PrefabEntry, walkNodes } from './fields';
import { optionsText } from './prefab-text';
import { COMPONENT_NODE_KEYS } from './schema/node';
import { STYLE_PROPERTIES } from './schema/style';
import { type NodeFields, viewPrefab } from './views';

const OVERWRITE = ['style', 'overwrite'];

const hashOfText = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));

export const hashOf = (value: Json): string => hashOfText(JSON.stringify(value));

function mapComponents(prefab: Json, change: (node: NodeFields) => JsonObject): Json {
  const visit = (node: NodeFields): JsonObject => {
    if (nodeKind(node) === 'PARTIAL') return node;
    const next = mapIn(node, ['descendants'], visit);
    return nodeKind(node) === 'COMPONENT' ? change(next) : next;
  };
  return isObject(prefab) ? mapIn(prefab, ['structure'], visit) : prefab;
}

/** Flat CSS can hold objects too (colours), so the keys tell the two forms apart. */
function isKeyedByState(overwrite: Json | undefined): overwrite is JsonObject {
  const entries = entriesOf(asObject(overwrite));
  return (
    entries.length > 0 &&
    entries.every(
      ([key, content]) =>
        !STYLE_PROPERTIES.includes(key) && isObject(content) && !('value' in content),
    )
  );
}

function isStateList(overwrite: Json | undefined): overwrite is readonly JsonObject[] {
  if (!isList(overwrite)) return false;
  const names = overwrite.map((state) => asText(asObject(state).name));
  // A faulty list stays a list, so that a forced export loses nothing of it.
  return (
    new Set(names).size === names.length &&
    overwrite.every((state) => Object.keys(asObject(state)).sort().join() === 'content,name')
  );
}

/** Whether built prefabs are laid out as version 25 writes them. */
export function hasHashFirst(entries: readonly PrefabEntry[]): boolean {
  for (const node of walkNodes(entries.flatMap(({ prefab }) => viewPrefab(prefab).structure))) {
    const keys = Object.keys(node);
    if (keys.includes('hash')) return keys.indexOf('hash') < keys.indexOf('descendants');
  }
  return false;
}

function withHash(node: NodeFields, isHashFirst: boolean): JsonObject {
  const entries = entriesOf(without(node, 'hash'));
  // The build writes the hash last; keys that someone added to a built file follow it.
  const end = entries.findLastIndex(([key]) => COMPONENT_NODE_KEYS.includes(key)) + 1;
  const at = isHashFirst && entries[end - 1]?.[0] === 'descendants' ? end - 1 : end;
  return Object.fromEntries(
    entries.toSpliced(at, 0, ['hash', hashOfText(optionsText(node.options ?? []))]),
  );
}

export function toBuiltPrefab(prefab: Json, isHashFirst = false): Json {
  if (asObject(prefab).type === 'page') return prefab;
  return mapComponents(prefab, (node) => {
    const overwrite = getIn(node, OVERWRITE);
    if (!isStateList(overwrite)) return withHash(node, isHashFirst);
    const byState = overwrite.map(({ name, content }) => [asText(name), content] as const);
    return withHash(setIn(node, OVERWRITE, Object.fromEntries(byState)), isHashFirst);
  });
}

/** An empty overwrite was a list of states only in a set that has styles. */
export function toSourcePrefab(prefab: Json, setHasStyles: boolean): Json {
  if (asObject(prefab).type === 'page') return prefab;
  return mapComponents(prefab, (built) => {
    const node = without(built, 'hash');
    const overwrite = getIn(node, OVERWRITE);
    if (setHasStyles && sameJson(overwrite, {})) return setIn(node, OVERWRITE, []);
    if (!isKeyedByState(overwrite)) return node;
    const states = entriesOf(overwrite).map(([name, content]) => ({ name, content }));
    return setIn(node, OVERWRITE, states);
  });
}

export function toBuiltComponent(component: Json): Json {
  if (!isObject(component)) return component;
  return { ...component, componentHash: hashOf(without(component, 'componentHash')) };
}

/** The build rewrites nodes with `style` and `descendants` last, so source is read that way. */
export function inBuildOrder(prefab: Json): Json {
  const last = (node: JsonObject, ...keys: string[]): JsonObject =>
    keys.reduce((next, key) => setIn(without(next, key), [key], node[key]), node);
  const visit = (node: NodeFields): JsonObject => {
    if (nodeKind(node) === 'PARTIAL') return node;
    const style = isObject(node.style) ? last(node.style, 'overwrite') : node.style;
    return last(
      setIn(mapIn(node, ['descendants'], visit), ['style'], style),
      'style',
      'descendants',
    );
  };
  return isObject(prefab) && prefab.type !== 'page' ? mapIn(prefab, ['structure'], visit) : prefab;
}

export function toBuiltStyle(style: Json): Json {
  if (!isObject(style) || !isStateList(style.states)) return style;
  return { ...without(style, 'basis', 'states'), content: cssByState(style) };
}

export function toSourceStyle(style: Json): Json {
  if (!isObject(style) || !isObject(style.content)) return style;
  const states = entriesOf(without(style.content, 'basis')).map(([name, content]) => ({
    name,
    content,
  }));
  return { ...without(style, 'content'), basis: style.content.basis, states };
}
