// Small helper modules that a save adds to a set when it first needs one to write a change briefly.
import type { CallExpression, Node } from '@babel/types';
import { SDK } from '../../write/modules';
import { symbol } from '../text/symbols';

const TEXTS = {
  moveOption: `/** The options, with one of them moved to just before another, or else to the end. */
export const moveOption = <T extends object>(options: T, key: string, before?: string): T => {
  const entries = Object.entries(options);
  const moved = entries.filter(([name]) => name === key);
  const rest = entries.filter(([name]) => name !== key);
  const index = rest.findIndex(([name]) => name === before);
  rest.splice(index < 0 ? rest.length : index, 0, ...moved);
  return Object.fromEntries(rest) as T;
};`,
  withOptions: `import { OptionProducer, PrefabComponent, PrefabReference } from '${SDK}';

/** The node with other options under these keys. Null removes one, and a new one goes last. */
export const withOptions = (node: PrefabReference, changes: Record<string, OptionProducer | null>): PrefabComponent => {
  const own = node as PrefabComponent;
  const kept = own.options.map((option) => [option.key, () => option] as const);
  const all: typeof changes = { ...Object.fromEntries(kept), ...changes };
  const keys = Object.keys(all).filter((key) => all[key]);
  return { ...own, options: keys.map((key) => all[key](key)) };
};`,
};

export type Helper = keyof typeof TEXTS;

const pathOf = (folder: string, name: string): string => `${folder}prefabs/helpers/${name}.ts`;

/** The text of each helper module, by path. */
export const helperFiles = (folder: string): Map<string, string> =>
  new Map(Object.entries(TEXTS).map(([name, text]) => [pathOf(folder, name), text]));

export const helperName = (folder: string, name: Helper): string =>
  symbol([{ path: pathOf(folder, name), name }]);

export const isCallOf = (node: Node | undefined, name: Helper): node is CallExpression =>
  node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;
