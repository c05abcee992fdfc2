// Prints a node's options as differences from a list that the set already has.
import { sameMeaning } from '../../../prefab/changes/sameness';
import { unmovedIndexes } from '../../../prefab/changes/unmoved-indexes';
import { asObject, asText, type JsonObject, jsonSchema } from '../../../prefab/common/json';
import { type OptionFields, viewOption } from '../../../prefab/views';
import { keysOf } from '../../write/defaults';
import { dataCode, keyCode, memberCode, quoted } from '../../write/literals';
import { sdk } from '../../write/modules';
import { helperInAnyOrder } from '../../write/option-helpers';
import type { Revision } from '../revision';
import { namesDeclaredBy, usesNoLocalVariables } from '../syntax/names';
import { bare, type ParsedFile } from '../syntax/parsed-file';
import { lengthOf, symbol } from '../text/symbols';
import { fieldOf, isReference } from '../trace/recorder';
import type { Trace } from '../trace/tracer';
import { namesOf, toJson } from './conventions';
import { helperName } from './helpers';
import { fitsType } from './types';
import { blockCode, type Entry, propertiesOf, spreadCode, type ValuePrinter } from './values';

/** An object of option producers, and the code that names it. */
export interface Base {
  readonly code: string;
  readonly record: unknown;
}

/** As in `...boxOptions.width('width')`. */
const SPREAD_FORM = /\.\.\.\w+\.\w+\(\s*['"]/g;

export class OptionsPrinter {
  constructor(
    private readonly revision: Revision,
    private readonly values: ValuePrinter,
    private readonly prefabPath: string,
    /** The file that the code will go in, if it exists. */
    private readonly file?: ParsedFile,
  ) {}

  private get trace(): Trace {
    return this.revision.trace;
  }

  optionIn(record: unknown, key: string): JsonObject | undefined {
    const option = this.trace.call(fieldOf(record, key), key);
    return isReference(option) ? asObject(toJson(option)) : undefined;
  }

  optionsIn(record: unknown): JsonObject[] {
    return Object.keys(isReference(record) ? record : {})
      .map((key) => this.optionIn(record, key))
      .filter((option) => option !== undefined);
  }

  /** The records that a traced record was copied from, if code can name them. The nearest comes first. */
  basesOf(record: unknown): Base[] {
    const lineage = this.trace.selfAndAncestors(record).filter(isReference);
    const size = (each: unknown): number => Object.keys(isReference(each) ? each : {}).length;
    return lineage
      .flatMap((each) => {
        const code = this.localName(lineage, each) ?? this.exportedName(each);
        return code === undefined ? [] : [{ code, record: each }];
      })
      .sort(
        (a, b) =>
          Number(size(b.record) * 2 > size(record)) - Number(size(a.record) * 2 > size(record)),
      );
  }

  /** A producer for `option`, built on the one that a base has for its key if there is one. */
  producer(option: OptionFields, bases: readonly Base[], oldKey?: string): string {
    const { key } = viewOption(option);
    const whole = this.values.producer(option);
    for (const { code, record } of bases) {
      const old = this.optionIn(record, oldKey ?? key);
      const built = old && this.builtOn(memberCode(code, oldKey ?? key), { ...old, key }, option);
      // Calling a function again for one of its options is worth it only if that saves text.
      if (built && (!code.endsWith(')') || lengthOf(built) < lengthOf(whole))) return built;
    }
    return whole;
  }

  /** The properties that turn `present` into `wanted`, ignoring order. */
  entries(
    present: readonly JsonObject[],
    wanted: readonly JsonObject[],
    bases: readonly Base[],
  ): Entry[] {
    const keys = keysOf(wanted);
    const changed = wanted.filter(
      (option) => !present.some((old) => old.key === option.key && sameMeaning(old, option)),
    );
    const gone = present.filter(({ key }) => !keys.includes(asText(key)));
    // A producer makes its option under whatever key it is given.
    const oldKeyOf = (option: OptionFields): string | undefined =>
      keysOf(gone.filter((old) => sameMeaning({ ...old, key: option.key }, option)))[0];
    return [
      ...keysOf(gone).map((key): Entry => [key, 'null']),
      ...changed.map((option): Entry => [
        viewOption(option).key,
        this.producer(option, bases, oldKeyOf(option)),
      ]),
    ];
  }

  /** The text to put before and after the options of `record`, once overridden, to get `wanted`'s order. */
  reordering(record: unknown, wanted: readonly JsonObject[]): [before: string, after: string] {
    const keys = keysOf(wanted);
    const natural = [...new Set([...Object.keys(isReference(record) ? record : {}), ...keys])];
    const kept = unmovedIndexes(keys.map((key) => natural.indexOf(key)));
    const helper = helperName(this.revision.folder, 'moveOption');
    const moves = keys
      .flatMap((key, index) =>
        kept.has(natural.indexOf(key)) ? [] : [keys.slice(index, index + 2)],
      )
      .reverse();
    return [
      `${helper}(`.repeat(moves.length),
      moves.map((pair) => `, ${pair.map(quoted).join(', ')})`).join(''),
    ];
  }

  /** `wanted` as one expression that builds on `base`, given the options that the base leads to. */
  onBase(
    base: Base,
    wanted: readonly JsonObject[],
    present: readonly JsonObject[] = this.optionsIn(base.record),
  ): string {
    const properties = propertiesOf(this.entries(present, wanted, [base]));
    const [before, after] = this.reordering(base.record, wanted);
    return before + spreadCode(base.code, properties) + after;
  }

  spelledOut(wanted: readonly JsonObject[]): string {
    return blockCode(
      wanted.map((option) => `${keyCode(viewOption(option).key)}: ${this.values.producer(option)}`),
    );
  }

  private builtOn(producer: string, old: JsonObject, option: OptionFields): string | undefined {
    if (sameMeaning(old, option)) return producer;
    const made = `${producer}(${quoted(viewOption(option).key)})`;
    const properties = this.values.changedProperties(made, old, option, []);
    if (!properties || old.type !== option.type || !fitsType(['options', 0], option))
      return undefined;
    const { name = 'option', given = [] } = helperInAnyOrder(option) ?? {};
    const isLink = name.startsWith('linked');
    const updater = isLink ? undefined : this.updater();
    if (updater) return `${updater}(${producer}, { ${properties.join(', ')} })`;
    const takesLabel = given.length === 2 && name !== 'option';
    const own = properties.filter((each) => !(takesLabel && each.startsWith('label:')));
    // For a colour, or with another `ref`, the SDK's types do not see that the spread has a value.
    const needsValue =
      !isLink &&
      (name === 'color' || !sameMeaning(old.ref, option.ref)) &&
      option.value !== undefined &&
      sameMeaning(old.value, option.value);
    if (needsValue)
      own.unshift(`value: ${this.values.at({ options: [option] }, ['options', 0, 'value'])}`);
    const attributes = own.length > 0 ? blockCode([`...${made}`, ...own]) : `{ ...${made} }`;
    if (isLink) return `${sdk(name)}(${attributes})`;
    return `${sdk(takesLabel ? name : 'option')}(${dataCode((takesLabel ? option.label : option.type) ?? null)}, ${attributes})`;
  }

  /** The set's own `(producer, changes) => producer`, where that is its way to change an option. */
  private updater(): string | undefined {
    const { revision, trace } = this;
    const file = this.file ?? revision.files.get(this.prefabPath);
    if (file?.text.match(SPREAD_FORM)) return undefined;
    const count = (pattern: RegExp): number =>
      [...revision.files.values()].reduce(
        (sum, { text }) => sum + (text.match(pattern)?.length ?? 0),
        0,
      );
    for (const [value, [first]] of trace.exported) {
      if (typeof value !== 'function' || value.length !== 2 || !/option/i.test(first?.name ?? ''))
        continue;
      const changed = trace.call(
        trace.call(value, (key: string) => ({ key, a: 1 }), { b: 2 }),
        'k',
      );
      const names = sameMeaning(toJson(changed), { key: 'k', a: 1, b: 2 })
        ? namesOf(revision, trace, value)
        : [];
      const uses = new RegExp(`\\b${first?.name.replaceAll('$', '\\$') ?? ''}\\(`, 'g');
      if (names.length > 0 && (file?.text.match(uses) || count(uses) >= count(SPREAD_FORM)))
        return symbol(names);
    }
    return undefined;
  }

  /** The name under which the target file spreads a record. */
  private localName(lineage: readonly unknown[], record: unknown): string | undefined {
    const { file } = this;
    for (const literal of lineage.map((each) => this.trace.literalOf(each))) {
      if (!file || literal?.site.file !== file) continue;
      for (const [spread, value] of literal.spreads) {
        const node =
          spread.type === 'SpreadElement' && value === record ? bare(spread.argument) : undefined;
        if (
          node?.type === 'Identifier' &&
          namesDeclaredBy(file.program).has(node.name) &&
          usesNoLocalVariables({ file, node })
        )
          return node.name;
      }
    }
    return undefined;
  }

  /** Code for a record: its exported name, or else the call that made it. */
  private exportedName(record: object): string | undefined {
    const { revision, trace } = this;
    const names = namesOf(revision, trace, record);
    if (names.length > 0) return symbol(names);
    for (const { callee, given } of trace.callsOf(record)) {
      const [ofCallee, data] = [namesOf(revision, trace, callee), jsonSchema.safeParse(given).data];
      if (ofCallee.length > 0 && data !== undefined)
        return `${symbol(ofCallee)}(${dataCode(data).slice(1, -1)})`;
    }
    return undefined;
  }
}
