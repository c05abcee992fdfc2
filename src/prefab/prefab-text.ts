import { isList, isObject, type Json } from './common/json';

const optionTexts = new WeakMap<object, string>();

/** Options are most of a prefab's text, and most of them are shared with other nodes. */
function optionText(option: Json): string {
  if (!isObject(option)) return JSON.stringify(option);
  const text = optionTexts.get(option) ?? JSON.stringify(option);
  optionTexts.set(option, text);
  return text;
}

/** Concatenation copies no strings, whereas `join` would copy them at every level of the tree. */
function listText(items: readonly Json[], textOf: (item: Json) => string): string {
  let text = '';
  for (const item of items) text += (text && ',') + textOf(item);
  return `[${text}]`;
}

export const optionsText = (options: Json): string =>
  isList(options) ? listText(options, optionText) : JSON.stringify(options);

/** The same text as `JSON.stringify` for a prefab or a node, but several times faster. */
export function prefabText(owner: Json): string {
  if (!isObject(owner)) return JSON.stringify(owner);
  let text = '';
  for (const [key, value] of Object.entries(owner)) {
    if (value === undefined) continue;
    const holdsNodes = (key === 'structure' || key === 'descendants') && isList(value);
    const written = holdsNodes
      ? listText(value, prefabText)
      : key === 'options'
        ? optionsText(value)
        : JSON.stringify(value);
    text += `${text && ','}${JSON.stringify(key)}:${written}`;
  }
  return `{${text}}`;
}
