// Reads and changes the CSS with which a node overwrites its style.
import { type Catalog, componentOf, cssByState } from './catalog';
import {
  asList,
  asObject,
  getIn,
  isList,
  type Json,
  type JsonObject,
  setIn,
  setOrPrune,
} from './common/json';
import { objectsIn } from './fields';
import { STYLE_CHOICES } from './schema/style';
import { type NodeFields, viewNode } from './views';

const OVERWRITE = ['style', 'overwrite'];

/** Whether the overwrite is a list by state, and not flat CSS. */
export function usesStates(node: NodeFields, catalog: Catalog): boolean {
  const overwrite = getIn(node, OVERWRITE);
  return overwrite === undefined ? catalog.styles.length > 0 : isList(overwrite);
}

export function overwrittenCss(node: NodeFields, state: string | undefined): JsonObject {
  const overwrite = getIn(node, OVERWRITE);
  if (state === undefined) return asObject(overwrite);
  return asObject(objectsIn(overwrite).find(({ name }) => name === state)?.content);
}

/** Sets or removes one property. A state left empty is removed too, because the build refuses it. */
export function withCss(
  node: NodeFields,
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

/** An initial value for a property, which the build accepts. */
export const firstCssValue = (property: string): Json => FIRST_VALUES.get(property) ?? '';

// In a set without styles, buttons use the platform's style. Its real values are unknown: see the docs.
const FILLED_BUTTON = {
  backgroundColor: PRIMARY,
  color: { type: 'THEME_COLOR', value: 'white' },
  borderRadius: ['0.25rem'],
  fontFamily: 'Roboto',
  fontSize: '0.875rem',
  fontWeight: '400',
  padding: ['0.6875rem', '1.375rem'],
};
const OUTLINED_BUTTON = {
  ...FILLED_BUTTON,
  backgroundColor: { type: 'STATIC', value: 'transparent' },
  color: PRIMARY,
  borderColor: PRIMARY,
  borderStyle: 'solid',
  borderWidth: ['0.0625rem'],
  padding: ['0.625rem', '1.3125rem'],
};

/** A node's CSS by state: its overwrite, laid over its named style. */
export function effectiveCss(node: NodeFields, catalog: Catalog): JsonObject {
  const name = viewNode(node).style.name;
  const own = catalog.styles.filter(({ component }) => component === node.name);
  const button =
    componentOf(catalog, node)?.styleType === 'BUTTON' &&
    (/^outline/i.test(name) ? OUTLINED_BUTTON : FILLED_BUTTON);
  const named = (own.find((style) => style.name === name) ?? own[0])?.content ?? {
    basis: button || {},
  };
  const overwrite = getIn(node, OVERWRITE);
  const over = isList(overwrite) ? cssByState({ states: overwrite }) : { basis: overwrite };
  const states = [...new Set([...Object.keys(named), ...Object.keys(over)])];
  return Object.fromEntries(
    states.map((state) => [
      state,
      { ...asObject(getIn(named, [state])), ...asObject(getIn(over, [state])) },
    ]),
  );
}
