import type { Catalog } from './catalog';
import { asList, asObject, type JsonObject, mapIn, without } from './common/json';
import { guessOption } from './guess-option';
import { mapRefOwners } from './references';

export const newWrapper = (): JsonObject => ({ type: 'WRAPPER', options: [], descendants: [] });

export const newPartial = (): JsonObject => ({ type: 'PARTIAL', partialId: '' });

/** A new node based on an existing one: the same options, without its children, label or wiring. */
export function newComponentLike(example: JsonObject): JsonObject {
  const bare = { ...without(example, 'label'), options: asList(example.options), descendants: [] };
  const unwired = asObject(mapRefOwners(bare, (owner) => without(owner, 'ref')));
  return mapIn(unwired, ['options'], (option) =>
    option.type === 'ACTION' && option.value === undefined ? { ...option, value: '' } : option,
  );
}

/** For a component that no prefab uses yet: an option for each key that its code reads. */
export function newComponentFromCode(name: string, catalog: Catalog): JsonObject {
  const component = catalog.components.get(name);
  const code = component?.code ?? [];
  const keys = component?.readKeys() ?? [];
  const options = Array.from(keys, (key) => guessOption(key, code.join('\n')));
  return { name, options, type: 'COMPONENT', descendants: [] };
}
