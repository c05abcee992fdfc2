// A VARIABLE option's value as one text, in which each reference is a single character.
import {
  asList,
  asText,
  isObject,
  type Json,
  type JsonObject,
  sameJson,
  textsIn,
} from '../../../../prefab/common/json';

/** The first of Unicode's characters for private use. */
const FIRST_MARK = 0xe000;

export const MARKS = /[\uE000-\uF8FF]/g;

export const partsOf = (value: Json | undefined): readonly Json[] =>
  typeof value === 'string' ? [value] : asList(value);

export const hasReferences = (value: Json | undefined): boolean => partsOf(value).some(isObject);

/** Assigns a character to each reference. It stays the same, so that a reference can be cut and pasted. */
export class Marks {
  private readonly references = new Map<string, JsonObject>();
  /** Private-use characters in the text itself, as from an icon font. They are never assigned. */
  private readonly literal = new Set<string>();

  referenceAt(mark: string): JsonObject | undefined {
    return this.references.get(mark);
  }

  markFor(reference: JsonObject): string {
    for (let code = FIRST_MARK; ; code++) {
      const mark = String.fromCharCode(code);
      const known = this.references.get(mark);
      if (this.literal.has(mark) || (known && !sameJson(known, reference))) continue;
      this.references.set(mark, reference);
      return mark;
    }
  }

  textOf(value: Json | undefined): string {
    for (const mark of textsIn(partsOf(value)).join('').match(MARKS) ?? []) this.literal.add(mark);
    return partsOf(value)
      .map((part) => (isObject(part) ? this.markFor(part) : asText(part)))
      .join('');
  }

  partsIn(text: string): Json[] {
    const parts: Json[] = [];
    for (const character of text) {
      const last = parts.at(-1);
      const reference = this.referenceAt(character);
      if (!reference && typeof last === 'string') parts[parts.length - 1] = last + character;
      else parts.push(reference ?? character);
    }
    return parts;
  }
}
