// The helpers that make and change nodes.
import { z } from 'zod';
import {
  isObject,
  type Json,
  type JsonObject,
  jsonSchema,
  mapIn,
} from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { didYouMean } from '../../../prefab/common/spelling';
import { nodeKind } from '../../../prefab/fields';
import { type NodeFields, type OptionFields, viewPrefab } from '../../../prefab/views';
import { findByName } from '../../messages/find-by-name';
import type { Library } from '../../messages/popup-messages';
import { log } from '../log';
import { argument, briefly } from './arguments';

// A custom schema, because zod's object schema would return a copy.
const nodeSchema = z.custom<{ options?: ({ key?: unknown } | undefined)[] }>(
  (value) => z.looseObject({ options: z.array(z.unknown()).optional() }).safeParse(value).success,
);
const functionSchema = z.custom<(given: unknown) => object>((value) => typeof value === 'function');

/** Changes the node in place. Ignores a key that the node lacks, since real pop-ups rely on that. */
export function setOption(target: unknown, key: unknown, change: unknown): void {
  const { options = [] } = argument(nodeSchema, target, 'setOption needs a node');
  const index = options.findIndex((option) => option?.key === key);
  if (index >= 0) {
    options[index] = argument(functionSchema, change, 'setOption needs a function')(options[index]);
    return;
  }
  const hint = didYouMean(
    String(key),
    options.map((option) => String(option?.key)),
  );
  log(
    'warning',
    `setOption did nothing: ${briefly(target)} has no option ${quote(String(key))}.${hint}`,
  );
}

/** Classic prefabs leave `type` out, and pop-ups test for it. */
function withTypes(node: NodeFields): JsonObject {
  return { ...mapIn(node, ['descendants'], withTypes), type: nodeKind(node) };
}

export function cloneStructure(library: Library, name: unknown): JsonObject {
  const entry = findByName(library, String(name));
  if (!entry) {
    const hint = didYouMean(
      String(name),
      library.map((each) => each.name),
    );
    throw new Error(`The set has no prefab named ${quote(String(name))}.${hint}`);
  }
  if (entry.isStandIn)
    log(
      'warning',
      `The set has no prefab named ${quote(String(name))} and no base set, so the starter set’s ${quote(entry.name)} was used.`,
    );
  else if (entry.name !== name)
    log(
      'warning',
      `The set has no prefab named ${quote(String(name))}, so ${quote(entry.name)} was used.`,
    );
  const [root] = viewPrefab(jsonSchema.parse(JSON.parse(entry.json))).structure;
  if (!isObject(root)) throw new Error(`The prefab ${quote(entry.name)} has no nodes to clone.`);
  return withTypes(root);
}

/** Copies the node with new option values. An option keeps its value if `valueFor` returns undefined. */
export const withValues = (
  node: JsonObject,
  valueFor: (option: OptionFields) => Json | undefined,
): JsonObject =>
  mapIn(node, ['options'], (option) => {
    const value = valueFor(option);
    return value === undefined ? option : { ...option, value };
  });

export function createWrapper(settings: unknown, descendants: unknown = []): object {
  const { options = {}, ...rest } = argument(
    z.looseObject({ options: z.record(z.string(), functionSchema).optional() }),
    settings,
    'createWrapper needs settings whose options come from linkOption',
  );
  const made = Object.entries(options).map(([key, produce]) => produce(key));
  return { type: 'WRAPPER', ...rest, options: made, descendants };
}

export const linkOption =
  (settings: object) =>
  (key: string): object => ({ ...settings, key, type: 'LINKED_OPTION' });
