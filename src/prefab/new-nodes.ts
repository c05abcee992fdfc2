import type { Catalog } from './catalog';
import { asList, asObject, type JsonObject, mapIn, without } from './common/json';
import { humanize } from './common/names';
import { newOption } from './option-types';
import { mapRefOwners } from './references';

export const newWrapper = (): JsonObject => ({ type: 'WRAPPER', options: [], descendants: [] });

export const newPartial = (): JsonObject => ({ type: 'PARTIAL', partialId: '' });

/** A node from elsewhere as a fresh one: the same options, without its children, label or wiring. */
export function newComponentLike(example: JsonObject): JsonObject {
  const bare = { ...without(example, 'label'), options: asList(example.options), descendants: [] };
  const unwired = asObject(mapRefOwners(bare, (owner) => without(owner, 'ref')));
  return mapIn(unwired, ['options'], (option) =>
    option.type === 'ACTION' && option.value === undefined ? { ...option, value: '' } : option,
  );
}

/** Only a guess from how the code uses the key, so that the component does not throw on it. */
function guessType(key: string, code: string): string {
  const name = key.replace(/\W/g, '');
  if (new RegExp(`useText\\(\\s*(options\\.)?${name}\\b`).test(code)) return 'VARIABLE';
  if (/colou?r$/i.test(key)) return 'COLOR';
  if (/spacing$/i.test(key)) return 'SIZES';
  return /^(is|has|show|hide)[A-Z]|^(disabled|visible|required)$/.test(key) ? 'TOGGLE' : 'TEXT';
}

/** For a component that no prefab uses yet: an option for each key that its code reads. */
export function newComponentFromCode(name: string, catalog: Catalog): JsonObject {
  const component = catalog.components.get(name);
  const code = component?.code ?? [];
  const keys = component?.readKeys() ?? [];
  const options = Array.from(keys, (key) =>
    newOption(key, humanize(key), guessType(key, code.join('\n'))),
  );
  return { name, options, type: 'COMPONENT', descendants: [] };
}
