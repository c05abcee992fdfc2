// A set repeats itself: of the 390,000 objects in the vendor's prefabs, 6,700 differ. Sharing one object between
// equal values saves most of the checking, writing and storing that is done per object.
import { isList, isObject, type Json, type JsonObject } from './json';

type Container = JsonObject | readonly Json[];

interface Member {
  /** An object's keys and values, alternating, or a list's items. */
  readonly parts: readonly Json[];
  readonly value: Container;
}

const sameParts = (a: readonly Json[], b: readonly Json[]): boolean =>
  a.length === b.length && a.every((part, at) => Object.is(part, b[at]));

/** Code may tell a list's items apart by identity, so one list never holds an object twice. */
function withDistinctItems(items: readonly Json[]): readonly Json[] {
  const seen = new Set<Json>();
  return items.map((item) => {
    const isRepeat = seen.has(item);
    seen.add(item);
    return !isRepeat ? item : isList(item) ? [...item] : isObject(item) ? { ...item } : item;
  });
}

function objectOf(parts: readonly Json[]): JsonObject {
  const entries: [string, Json][] = [];
  parts.forEach((part, at) => {
    if (at % 2 === 0 && typeof part === 'string') entries.push([part, parts[at + 1] ?? null]);
  });
  return Object.fromEntries(entries);
}

/** Returns the same object for values that are equal, key order included. */
export class JsonPool {
  private readonly numbers = new Map<Json, number>();
  private readonly lists = new Map<number, Member[]>();
  private readonly objects = new Map<number, Member[]>();

  share(value: Json): Json {
    if (isList(value)) return this.list(value.map((item) => this.share(item)));
    if (!isObject(value)) return value;
    const parts: Json[] = [];
    for (const key of Object.keys(value)) {
      const item = value[key];
      if (item !== undefined) parts.push(key, this.share(item));
    }
    return this.object(parts);
  }

  /** The shared list with these items, which must come from this pool. */
  list(items: readonly Json[]): Json {
    return this.find(this.lists, items, withDistinctItems);
  }

  /** The shared object with these alternating keys and values. The values must come from this pool. */
  object(parts: readonly Json[]): Json {
    return this.find(this.objects, parts, objectOf);
  }

  private find(
    members: Map<number, Member[]>,
    parts: readonly Json[],
    make: (parts: readonly Json[]) => Container,
  ): Container {
    let hash = 0;
    for (const part of parts) {
      let number = this.numbers.get(part);
      if (number === undefined) this.numbers.set(part, (number = this.numbers.size + 1));
      // Thirty bits, which the engine keeps as a small integer.
      hash = (Math.imul(hash, 0x01000193) ^ number) & 0x3fffffff;
    }
    let alike = members.get(hash);
    if (!alike) members.set(hash, (alike = []));
    for (const member of alike) if (sameParts(member.parts, parts)) return member.value;
    const value = make(parts);
    alike.push({ parts, value });
    return value;
  }
}
