// A node's `style`, as the plain CSS that its component spreads into a rule.
import {
  asObject,
  entriesOf,
  isList,
  isObject,
  type Json,
  type JsonObject,
  textsIn,
} from '../../prefab/common/json';
import { viewColor } from '../../prefab/views';
import type { Theme } from './theme';

function cssValue(value: Json, theme: Theme): Json {
  if (isList(value)) return textsIn(value).join(' ');
  if (!isObject(value)) return value;
  const color = viewColor(value).value;
  return value.type === 'THEME_COLOR' ? (theme.colors[color.toLowerCase()] ?? color) : color;
}

const SELECTORS = new Map(
  Object.entries({
    hover: '&:hover',
    focus: '&:focus',
    disabled: '&:disabled',
    valid: '&:valid',
    invalid: '&:invalid',
    readOnly: '&:read-only',
    selected: '&[aria-selected=true]',
  }),
);

export function plainCss(byState: JsonObject, theme: Theme): JsonObject {
  const convert = (css: Json | undefined): JsonObject =>
    Object.fromEntries(
      entriesOf(asObject(css)).map(([property, value]) => [property, cssValue(value, theme)]),
    );
  const states = [...SELECTORS]
    .filter(([state]) => byState[state])
    .map(([state, selector]) => [selector, convert(byState[state])] as const);
  return { ...convert(byState.basis), ...Object.fromEntries(states) };
}
