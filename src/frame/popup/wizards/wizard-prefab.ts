// What the two wizards share.
import { type JsonObject, jsonObjectSchema, mapIn } from '../../../prefab/common/json';
import { optionsOf, walkNodes } from '../../../prefab/fields';
import type { OptionFields } from '../../../prefab/views';
import { argument } from '../helpers/arguments';

export interface WizardProps {
  prefab?: unknown;
  save?: (prefab: unknown) => void;
  close?: () => void;
}

/** The properties that the platform fills itself. */
export const SYSTEM_NAMES = ['id', 'createdAt', 'updatedAt'];

/** The prefab is copied, so that a second Save after a failure starts afresh. */
export function nodeToFill(
  given: unknown,
  isWanted: (option: OptionFields) => boolean,
  whyNone: string,
): { node: JsonObject; prefabWith: (filled: JsonObject) => JsonObject } {
  const prefab = argument(
    jsonObjectSchema,
    JSON.parse(JSON.stringify(given ?? null)),
    'A wizard needs the prefab',
  );
  const node = [...walkNodes(prefab.structure)].find((each) => optionsOf(each).some(isWanted));
  if (!node) throw new Error(whyNone);
  const prefabWith = (filled: JsonObject): JsonObject => {
    const replace = (each: JsonObject): JsonObject =>
      each === node ? filled : mapIn(each, ['descendants'], replace);
    return mapIn(prefab, ['structure'], replace);
  };
  return { node, prefabWith };
}
