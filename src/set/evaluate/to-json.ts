import type { Json } from '../../prefab/common/json';
import { JsonPool } from '../../prefab/common/json-pool';
import { megabytes, READ_LIMITS } from '../../prefab/common/limits';

interface Converted {
  readonly json: Json;
  /** Roughly its length as text. */
  readonly size: number;
  readonly depth: number;
}

/**
 * Turns what source code built into JSON data, as `JSON.stringify` would see it. Sets share most of their
 * objects, so each is converted once; the limits count every use.
 */
export class JsonConverter {
  private readonly done = new Map<object, Converted>();
  private total = 0;

  constructor(private readonly pool = new JsonPool()) {}

  convert(value: unknown): Json {
    const { json = null, size = 0 } = this.visit(value, 0) ?? {};
    if (this.total + size > READ_LIMITS.setBytes) {
      throw new RangeError(`It makes the set larger than ${megabytes(READ_LIMITS.setBytes)}`);
    }
    this.total += size;
    return json;
  }

  private visit(value: unknown, level: number): Converted | undefined {
    if (typeof value === 'string') return { json: value, size: value.length + 3, depth: 0 };
    if (typeof value === 'number')
      return { json: Number.isFinite(value) ? value : null, size: 4, depth: 0 };
    if (typeof value === 'boolean' || value === null) return { json: value, size: 5, depth: 0 };
    if (typeof value !== 'object') return undefined;
    if (value instanceof Date) return this.visit(value.toJSON(), level);

    const known = this.done.get(value);
    if (level + (known?.depth ?? 0) >= READ_LIMITS.nesting) {
      throw new RangeError(
        `It is nested more than ${READ_LIMITS.nesting} levels deep, or contains itself`,
      );
    }
    const converted = known ?? this.visitObject(value, level);
    if (!known) this.done.set(value, converted);
    return converted;
  }

  private visitObject(value: object, level: number): Converted {
    let size = 2;
    let depth = 0;
    const visitItem = (item: unknown): Json | undefined => {
      const converted = this.visit(item, level + 1);
      size += converted?.size ?? 0;
      depth = Math.max(depth, converted?.depth ?? 0);
      return converted?.json;
    };
    if (Array.isArray(value)) {
      if (value.length > READ_LIMITS.nodes)
        throw new RangeError(`It makes a list of ${value.length} entries`);
      const json = this.pool.list(Array.from(value, (item) => visitItem(item) ?? null));
      return { json, size, depth: depth + 1 };
    }
    const parts: Json[] = [];
    for (const key of Object.keys(value)) {
      const item = visitItem(Reflect.get(value, key));
      if (item === undefined) continue;
      size += key.length + 3;
      parts.push(key, item);
    }
    return { json: this.pool.object(parts), size, depth: depth + 1 };
  }
}
