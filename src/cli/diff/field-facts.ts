import { describeChange } from '../../prefab/changes/describe';
import type { FieldChange } from '../../prefab/changes/field-changes';
import { wholeChanges } from '../../prefab/changes/list';
import { canonicalText } from '../../prefab/changes/sameness';
import { isWiringList } from '../../prefab/checks/prefab';
import {
  asText,
  entriesOf,
  getIn,
  isList,
  isObject,
  type Json,
  type JsonObject,
} from '../../prefab/common/json';
import { objectsIn } from '../../prefab/fields';
import { viewInteraction } from '../../prefab/views';
import type { Fact } from './difference';

const MAX_CHARACTERS = 120;

export function brief(value: Json | undefined): string {
  const written = (part: Json): string => {
    if (isList(part)) return `[${part.map(written).join(', ')}]`;
    if (!isObject(part)) return JSON.stringify(part);
    return `{ ${entriesOf(part)
      .map(([key, item]) => `${key}: ${written(item)}`)
      .join(', ')} }`;
  };
  const text = written(value ?? null);
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
}

/** The values that the description leaves out, or that look alike in it, such as 1 and “1”. */
function valuesLeftOut(fields: JsonObject, change: FieldChange, words: string): string {
  if (change.kind === 'insert')
    return isObject(change.value) && words.includes('an item') ? `: ${brief(change.value)}` : '';
  if (change.kind !== 'set' || change.value === undefined) return '';
  const old = getIn(fields, change.path);
  const names =
    change.path.at(-1) === 'allowedInput' &&
    objectsIn(change.value)
      .map(({ name }) => asText(name))
      .join(', ');
  if (old === undefined)
    return words.startsWith('Added') ? `: ${names || brief(change.value)}` : '';
  const [, from, to] = / from (.*) to (.*)$/s.exec(words) ?? [];
  return from === to
    ? `${from === undefined ? '' : ', that is'} from ${brief(old)} to ${brief(change.value)}`
    : '';
}

const KINDS = { insert: 'added', remove: 'removed', move: 'moved', set: 'changed' } as const;

/** A fact for each difference between two objects. `about` says what the objects belong to. */
export function fieldFacts(
  before: JsonObject,
  after: JsonObject,
  about: Pick<Fact, 'area' | 'subject' | 'option' | 'at'>,
): Fact[] {
  return wholeChanges(before, after).map((change) => {
    const words = describeChange(before, change);
    const [list, index] = change.path;
    const item =
      change.kind === 'insert'
        ? change.value
        : getIn(before, [
            ...change.path.slice(0, 1),
            change.kind === 'set' ? Number(index) : change.index,
          ]);
    // Interactions are named after their function, which several can share.
    const trigger =
      list === 'interactions' && (change.kind === 'set' || index === undefined)
        ? viewInteraction(item).sourceEvent
        : '';
    return {
      ...about,
      kind:
        change.path.length === 1 && isWiringList(change.path[0]) ? KINDS[change.kind] : 'changed',
      message: `${words}${valuesLeftOut(before, change, words)}${trigger && `, on ${trigger}`}.`,
      // The message shortens a long value, so keep the whole value to tell facts apart.
      detail: change.kind === 'set' ? canonicalText(change.value ?? null) : undefined,
    };
  });
}
