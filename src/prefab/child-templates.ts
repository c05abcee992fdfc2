// The `children` of an ADD_CHILD or RECONFIGURE option: each is one node, or a whole prefab.
import { asList, type Json, type JsonObject, without } from './common/json';
import { nodeLabel, objectsIn, prefabName } from './fields';
import { viewTemplates } from './views';

export const templatesIn = (value: Json | undefined): JsonObject[] =>
  objectsIn(viewTemplates(value).children);

export const templateName = (template: JsonObject): string =>
  template.structure ? prefabName(template) : nodeLabel(template);

export function asFragment(template: JsonObject): JsonObject {
  return template.structure ? template : { name: nodeLabel(template), structure: [template] };
}

/** The inverse of `asFragment`. A single-node template stays a node, unless it now needs a whole prefab. */
export function fromFragment(fragment: JsonObject, original: JsonObject): Json {
  const [only, ...others] = asList(fragment.structure);
  const isJustNodes = Object.values(without(fragment, 'name', 'structure')).every(
    (list) => asList(list).length === 0,
  );
  return !original.structure && only !== undefined && others.length === 0 && isJustNodes
    ? only
    : fragment;
}
