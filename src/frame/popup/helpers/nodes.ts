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
import { nodeKind, optionsOf } from '../../../prefab/fields';
import { type NodeFields, viewOption, viewPrefab } from '../../../prefab/views';
import {
  findModel,
  labelPropertyOf,
  ownerOf,
  type Property,
  type SampleApp,
} from '../../../sample-app/sample-app';
import { findByName } from '../../messages/find-by-name';
import type { Library } from '../../messages/popup-messages';
import { log } from '../log';
import { argument, briefly, propertyOf } from './arguments';

// Custom, because zod's own object schema would hand back a copy.
const nodeSchema = z.custom<{ options?: ({ key?: unknown } | undefined)[] }>(
  (value) => z.looseObject({ options: z.array(z.unknown()).optional() }).safeParse(value).success,
);
const functionSchema = z.custom<(given: unknown) => object>((value) => typeof value === 'function');

/** Changes the node in place. A key that the node lacks is ignored, as real pop-ups rely on. */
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

function boundValue(app: SampleApp, input: JsonObject, { id, label }: Property): Json {
  const pick = { id: [id], type: 'PROPERTY' };
  const isText = optionsOf(input).some(({ key, type }) => key === 'value' && type === 'VARIABLE');
  return isText ? [{ ...pick, name: `{{ ${ownerOf(app, id)?.label ?? ''}.${label} }}` }] : pick;
}

/** An input for a property. With `showsValue`, it starts with that of the record around it. */
export function makeInput(
  app: SampleApp,
  library: Library,
  [prefabName, , given, variable]: unknown[],
  showsValue: boolean,
): JsonObject {
  const input = cloneStructure(library, prefabName);
  const property = propertyOf(app, given);
  if (!property)
    throw new TypeError(`An input needs a property of the application, but got ${briefly(given)}.`);
  const { id, label, values, referenceModelId } = property;
  const naming = labelPropertyOf(findModel(app, referenceModelId));
  const fills: JsonObject = {
    actionVariableId: argument(
      z.object({ id: z.string() }),
      variable,
      'An input needs an action variable',
    ).id,
    property: { id: [id], type: 'PROPERTY' },
    label: [label],
    ...(values && { optionType: 'property' }),
    ...(referenceModelId && { optionType: 'model', model: referenceModelId }),
    ...(naming && { labelProperty: { id: [naming.id], type: 'PROPERTY' } }),
    ...(showsValue && { value: boundValue(app, input, property) }),
  };
  return mapIn(input, ['options'], (option) => {
    const { key } = viewOption(option);
    return Object.hasOwn(fills, key) ? { ...option, value: fills[key] } : option;
  });
}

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
