import { asText, isList, isObject, type Json, type JsonObject, sameJson } from './common/json';
import { viewCondition } from './views';

/** What a condition can ask about the option that it names. */
export interface OptionState {
  readonly value: Json | undefined;
  /** For a child selector: the ref of the child that it points at. */
  readonly selectedChildRef?: string;
}

/** Real sets compare `1` with `'1'`, `true` with `'true'`, and `''` with an empty variable. */
export function valuesMatch(a: Json | undefined, b: Json | undefined): boolean {
  const plain = (value: Json | undefined): Json => {
    if (isList(value) && value.every((part) => typeof part === 'string')) return value.join('');
    return typeof value === 'object' ? (value ?? '') : String(value ?? '');
  };
  return sameJson(plain(a), plain(b));
}

/** Whether an option or category with this condition shows. A missing option matches no value. */
export function isShown(
  condition: Json | undefined,
  stateOf: (key: string) => OptionState | undefined,
): boolean {
  if (!isObject(condition) || (condition.type !== 'SHOW' && condition.type !== 'HIDE')) return true;
  const state = stateOf(viewCondition(condition).option);
  const holds =
    state !== undefined &&
    (condition.comparator === 'EQ_COMPONENT_ID'
      ? state.selectedChildRef === componentRefIn(condition.value)
      : valuesMatch(state.value, condition.value));
  return holds === (condition.type === 'SHOW');
}

/** An `EQ_COMPONENT_ID` condition names its node by a `ref`, or in child templates by text. */
export function componentRefIn(value: Json | undefined): string {
  return isObject(value) && isObject(value.ref) ? asText(value.ref.componentId) : asText(value);
}

/** The usual way to hide an option: a condition on itself that is never met. */
export const alwaysHidden = (key: string): JsonObject => ({
  type: 'SHOW',
  option: key,
  comparator: 'EQ',
  value: 'never',
});
