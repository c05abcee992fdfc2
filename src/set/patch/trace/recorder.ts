// Records, while instrumented source runs, how each object and option producer was made.
import type { ArrayExpression, CallExpression, Node, ObjectExpression } from '@babel/types';
import type { Site } from '../syntax/parsed-file';

/** One run of the function that was given to a list's `map`. */
export interface LoopIteration {
  readonly body: Site;
  readonly item: unknown;
  readonly items: readonly unknown[];
}

export interface Call {
  readonly site: Site<CallExpression>;
  /** Known for a function that was called by its name. */
  readonly callee?: unknown;
  readonly given?: readonly unknown[];
  /** The iteration of the innermost loop that was running. */
  readonly iteration?: LoopIteration;
}

export interface Literal {
  readonly site: Site<ObjectExpression | ArrayExpression>;
  /** What each of its spreads gave. */
  readonly spreads: ReadonlyMap<Node, unknown>;
  /** A copy of the literal as it was made, since code may change it afterwards. */
  readonly content: object;
}

/** A call of one of the SDK's functions, which are not instrumented. */
export interface SdkCall {
  readonly name: string;
  readonly given: readonly unknown[];
  /** What the function returned. The first call recorded for that value is this call's site. */
  readonly result: object;
}

export interface Origin {
  literal?: Literal;
  sdk?: SdkCall;
  /** For a list of options: the object with their producers, by key. */
  record?: object;
  /** The calls that returned it, innermost first. */
  readonly calls: Call[];
}

export const isReference = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

export const fieldOf = (owner: unknown, key: string | number): unknown =>
  isReference(owner) && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;

export const itemsOf = (list: unknown): readonly unknown[] => (Array.isArray(list) ? list : []);

/** Limits the calls recorded for a constant that a function returns many times. */
const MAX_CALLS = 12;
const NO_SPREADS: ReadonlyMap<Node, unknown> = new Map();

export class Recorder {
  private readonly origins = new WeakMap<object, Origin>();
  private readonly lastSpreads = new WeakMap<Node, unknown>();
  private readonly packages = new WeakMap<object, object>();
  private iteration: LoopIteration | undefined;

  constructor(private readonly siteAt: (file: number, index: number) => Site | undefined) {}

  originOf(value: unknown): Origin | undefined {
    return isReference(value) ? this.origins.get(value) : undefined;
  }

  literal(fileId: number, index: number, value: object): object {
    const { file, node } = this.siteAt(fileId, index) ?? {};
    if (!file || (node?.type !== 'ObjectExpression' && node?.type !== 'ArrayExpression'))
      return value;
    let spreads: Map<Node, unknown> | undefined;
    for (const item of node.type === 'ArrayExpression' ? node.elements : node.properties)
      if (item?.type === 'SpreadElement')
        (spreads ??= new Map()).set(item, this.lastSpreads.get(item));
    const content = Array.isArray(value) ? [...itemsOf(value)] : { ...value };
    this.origins.set(value, {
      literal: { site: { file, node }, spreads: spreads ?? NO_SPREADS, content },
      calls: [],
    });
    return value;
  }

  spread(file: number, index: number, value: unknown): unknown {
    const site = this.siteAt(file, index);
    if (site) this.lastSpreads.set(site.node, value);
    return value;
  }

  result(fileId: number, index: number, value: unknown, call?: Omit<Call, 'site'>): unknown {
    const { file, node } = this.siteAt(fileId, index) ?? {};
    if (!file || node?.type !== 'CallExpression' || !isReference(value)) return value;
    const { calls } = this.noted(value);
    if (calls.length < MAX_CALLS)
      calls.push({ site: { file, node }, iteration: this.iteration, ...call });
    return value;
  }

  callee(file: number, index: number, callee: unknown): unknown {
    if (typeof callee !== 'function') return callee;
    return (...given: unknown[]) =>
      this.result(file, index, Reflect.apply(callee, undefined, given), { callee, given });
  }

  loop(file: number, index: number, run: (...given: unknown[]) => unknown): unknown {
    const body = this.siteAt(file, index);
    return (...given: unknown[]) => {
      const outer = this.iteration;
      this.iteration = body && { body, item: given[0], items: itemsOf(given[2]) };
      try {
        return run(...given);
      } finally {
        this.iteration = outer;
      }
    };
  }

  readonly wrapPackage = (exports: object): object => {
    const wrapped =
      this.packages.get(exports) ??
      Object.fromEntries(
        Object.keys(exports).map((name) => [name, this.wrapFunction(name, fieldOf(exports, name))]),
      );
    this.packages.set(exports, wrapped);
    return wrapped;
  };

  private wrapFunction(name: string, member: unknown): unknown {
    if (typeof member !== 'function') return member;
    return (...given: unknown[]): unknown => {
      const made: unknown = Reflect.apply(member, undefined, given);
      if (typeof made !== 'function') return this.madeBySdk(made, { name, given });
      // An option's helper gives a producer, which is called later with the key.
      const result = (key: unknown): unknown =>
        this.madeBySdk(Reflect.apply(made, undefined, [key]), { name, given, result });
      return result;
    };
  }

  private madeBySdk(made: unknown, call: Omit<SdkCall, 'result'> & { result?: object }): unknown {
    if (!isReference(made)) return made;
    this.noted(made).sdk = { result: made, ...call };
    const { name, given } = call;
    const [list, record] =
      name === 'optionTemplateOptions'
        ? [made, given[0]]
        : [fieldOf(made, 'options'), fieldOf(given[name === 'component' ? 1 : 0], 'options')];
    if (Array.isArray(list) && isReference(record) && !Array.isArray(record))
      this.noted(list).record = record;
    return made;
  }

  private noted(value: object): Origin {
    const origin = this.origins.get(value) ?? { calls: [] };
    this.origins.set(value, origin);
    return origin;
  }
}
