// Reading and changing the CSS that a node lays over its style.
import type { Catalog } from './catalog';
import { objectsIn } from './fields';
import {
  asList,
  asObject,
  getIn,
  isList,
  type Json,
  type JsonObject,
  setIn,
  setOrPrune,
} from './json';
import { STYLE_CHOICES } from './schema/style';

const OVERWRITE = ['style', 'overwrite'];

/** Whether the overwrite is a list by state, and not flat CSS. */
export function usesStates(node: JsonObject, catalog: Catalog): boolean {
  const overwrite = getIn(node, OVERWRITE);
  return overwrite === undefined ? catalog.styles.length > 0 : isList(overwrite);
}

export function overwrittenCss(node: JsonObject, state: string | undefined): JsonObject {
  const overwrite = getIn(node, OVERWRITE);
  if (state === undefined) return asObject(overwrite);
  return asObject(objectsIn(overwrite).find(({ name }) => name === state)?.content);
}

/** Sets or removes one property. The build refuses a state without any, so that goes too. */
export function withCss(
  node: JsonObject,
  state: string | undefined,
  property: string,
  value: Json | undefined,
): JsonObject {
  if (state === undefined) return setOrPrune(node, [...OVERWRITE, property], value);
  const states = asList(getIn(node, OVERWRITE));
  const found = objectsIn(states).findIndex(({ name }) => name === state);
  const content = setIn(overwrittenCss(node, state), [property], value);
  const entry = Object.keys(content).length > 0 ? [{ name: state, content }] : [];
  const next = states.toSpliced(found < 0 ? states.length : found, 1, ...entry);
  return setOrPrune(node, OVERWRITE, next.length > 0 ? next : undefined);
}

const PRIMARY = { type: 'THEME_COLOR', value: 'primary' };

const FIRST_VALUES = new Map<string, Json | undefined>(
  Object.entries({
    ...Object.fromEntries(
      Object.entries(STYLE_CHOICES).map(([property, [first]]) => [property, first]),
    ),
    backgroundColor: PRIMARY,
    color: PRIMARY,
    borderColor: PRIMARY,
    borderRadius: ['0.25rem'],
    borderStyle: 'solid',
    borderWidth: ['0.0625rem'],
    boxShadow: 'none',
    fontSize: '1rem',
    letterSpacing: '0rem',
    lineHeight: '1',
    padding: ['0.5rem', '1rem'],
  }),
);

/** A value that the build accepts, to start from. */
export const firstCssValue = (property: string): Json => FIRST_VALUES.get(property) ?? '';
