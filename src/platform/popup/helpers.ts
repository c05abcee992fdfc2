import { didYouMean, quote } from '../../prefab/checks/wording';
import { nodeKind } from '../../prefab/fields';
import { randomId } from '../../prefab/ids';
import { asList, asObject, isObject, type JsonObject, jsonSchema, mapIn } from '../../prefab/json';
import { PROPERTY_KINDS } from '../../sample-app/property-kinds';
import type { PopupRequest } from '../../sandbox/messages';
import { withStandIns } from '../stand-ins';
import { useModelQuery } from './use-model-query';

interface LooseOption {
  key?: unknown;
}

/** Changes the node in place. A key that the node lacks is ignored, as real pop-ups rely on. */
function setOption(
  node: { options?: LooseOption[] },
  key: string,
  change: (option: LooseOption) => LooseOption,
): void {
  const options = node.options ?? [];
  const index = options.findIndex((option) => option.key === key);
  const option = options[index];
  if (option) options[index] = change(option);
}

/** Classic prefabs leave `type` out, and pop-ups test for it. */
function withTypes(node: JsonObject): JsonObject {
  return { ...mapIn(node, ['descendants'], withTypes), type: nodeKind(node) };
}

function cloneStructure({ library }: PopupRequest, name: string): JsonObject {
  const entry = library.find((each) => each.name === name);
  if (!entry) {
    const hint = didYouMean(
      name,
      library.map((each) => each.name),
    );
    throw new Error(`cloneStructure: the set has no prefab named ${quote(name)}.${hint}`);
  }
  const [root] = asList(asObject(jsonSchema.parse(JSON.parse(entry.json))).structure);
  if (!isObject(root)) throw new Error(`cloneStructure: ${quote(name)} has no nodes.`);
  return withTypes(root);
}

const camelToSnakeCase = (text: string): string =>
  text
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\s+/g, '_')
    .toLowerCase();

export function createHelpers(request: PopupRequest): object {
  const helpers = {
    setOption,
    cloneStructure: (name: unknown) => cloneStructure(request, String(name)),
    useModelQuery,
    createUuid: randomId,
    createBlacklist: (allowed: readonly string[]) =>
      PROPERTY_KINDS.filter((kind) => !allowed.includes(kind)),
    PropertyKind: Object.fromEntries(PROPERTY_KINDS.map((kind) => [kind, kind])),
    camelToSnakeCase,
  };
  return withStandIns(helpers, (name) => () => {
    throw new Error(`It calls the helper ${name}, which is not simulated.`);
  });
}
