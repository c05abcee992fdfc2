// The vendor's build type-checks, so new code must fit the SDK's types, or be cast.
import type { z } from 'zod';
import {
  asObject,
  getIn,
  type Json,
  type JsonObject,
  type Path,
} from '../../../prefab/common/json';
import { sdk } from '../../write/modules';
import { LINKED_OPTION, LINKED_PARTIAL, NODE_FIELDS, OPTION, WIRING } from '../../write/sdk-types';
import { functionsAround } from '../syntax/names';
import { textOf } from '../syntax/parsed-file';
import type { Call } from '../trace/recorder';

export function optionTypeOf({ type }: JsonObject): z.ZodType {
  if (type === 'LINKED_OPTION') return LINKED_OPTION;
  return type === 'LINKED_PARTIAL' ? LINKED_PARTIAL : OPTION;
}

/** The start of a path that leads to something with a type of its own: an option, say, or a style. */
export function typedPartOf(path: Path): Path {
  const [key = ''] = path;
  return path.slice(0, key === 'options' || WIRING.has(String(key)) ? 2 : 1);
}

/** Whether a value fits the SDK's type at a path. True if that type is not known. */
export function fitsType([key, index]: Path, value: Json | undefined): boolean {
  if (value === undefined) return true;
  const ofItem = key === 'options' ? optionTypeOf(asObject(value)) : WIRING.get(String(key))?.[1];
  const type = index === undefined ? NODE_FIELDS.get(String(key)) : ofItem;
  return type?.safeParse(value).success ?? true;
}

/** Whether a change at this path makes a value stop fitting the SDK's type. */
export function breaksType(before: JsonObject, after: JsonObject, path: Path): boolean {
  const part = typedPartOf(path);
  return fitsType(part, getIn(before, part)) && !fitsType(part, getIn(after, part));
}

/** The cast after `{ ...Made(), field }`, if the function's return type allows nodes without that field. */
export function castAfterSpread(calls: readonly Call[]): string {
  const isVague = calls.some(({ site }) =>
    functionsAround(site).some(
      (each) =>
        'returnType' in each &&
        each.returnType &&
        !textOf({ ...site, node: each.returnType }).includes('PrefabComponent'),
    ),
  );
  return isVague ? ` as ${sdk('PrefabComponent')}` : '';
}
