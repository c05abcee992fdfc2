// New nodes, made by the set's own structure functions. Each way of writing one is run before it is used, since
// such a function may ignore what it is given.
import { fieldChanges } from '../../../prefab/changes/field-changes';
import { canonicalText, significantValueAt, sameMeaning } from '../../../prefab/changes/sameness';
import {
  asObject,
  asText,
  entriesOf,
  type Json,
  type JsonObject,
  without,
} from '../../../prefab/common/json';
import { nodeKind, optionsOf } from '../../../prefab/fields';
import { type NodeFields, type OptionFields, viewNode, viewOption } from '../../../prefab/views';
import { isKeyable } from '../../write/defaults';
import { dataCode, keyCode, listCode, objectCode, quoted } from '../../write/literals';
import { sdk } from '../../write/modules';
import { NODE_FIELDS } from '../../write/sdk-types';
import { moduleText } from '../render';
import type { Revision } from '../revision';
import type { ParsedFile } from '../syntax/parsed-file';
import { lengthOf, symbol } from '../text/symbols';
import { fieldOf } from '../trace/recorder';
import { isClassic } from '../trace/tracer';
import {
  type Conventions,
  namesOf,
  type StructureFunction,
  textIn,
  toJson,
  tracedNodesIn,
} from './conventions';
import { helperFiles } from './helpers';
import { OptionsPrinter } from './options';
import { castAfterSpread } from './types';
import { blockCode, type Entry, ValuePrinter } from './values';

/** The code for a node, apart from its children. */
export interface Spelling {
  /** The call that takes the children last. Absent where the node is more than that call. */
  readonly head?: { readonly callee: string; readonly given: readonly string[] };
  readonly code: (children: readonly string[]) => string;
}

const SLOT = { type: 'PARTIAL', partialId: '' };
const MAX_SAMPLES = 4;

function calling(callee: string, given: readonly string[], needsList = true): Spelling {
  return {
    head: { callee, given },
    code: (children) =>
      `${callee}(${[...given, ...(needsList || children.length > 0 ? [listCode(children)] : [])].join(', ')})`,
  };
}

const configCode = (properties: readonly string[]): string =>
  properties.some((each) => each.includes('\n'))
    ? blockCode(properties)
    : `{ ${properties.join(', ')} }`;

/** The fields beside its options in which a node differs from another. */
export const differingFields = (from: JsonObject, to: JsonObject): string[] =>
  [...new Set([...Object.keys(to), ...Object.keys(from)])].filter(
    (key) =>
      !['options', 'descendants'].includes(key) &&
      !sameMeaning(significantValueAt(from, key), significantValueAt(to, key)),
  );

/** The changed values by key, if no option differs in more than its value. */
export function changedValues(
  present: readonly JsonObject[],
  wanted: readonly JsonObject[],
): [string, Json][] | undefined {
  const bare = (options: readonly OptionFields[]): Json =>
    options.map((option) => without(option, 'value'));
  if (!sameMeaning(bare(present), bare(wanted))) return undefined;
  return wanted.flatMap(({ key, value = null }, index) =>
    sameMeaning(value, present[index]?.value) ? [] : [[asText(key), value]],
  );
}

export class NodePrinter {
  readonly values: ValuePrinter;
  private readonly spellings = new Map<string, Spelling>();
  private probes: Revision | undefined;

  constructor(
    private readonly revision: Revision,
    readonly conventions: () => Conventions,
    /** The prefab's own file. */
    private readonly path: string,
  ) {
    this.values = new ValuePrinter(isClassic(path), (node) => this.code(node));
  }

  options(file?: ParsedFile): OptionsPrinter {
    return new OptionsPrinter(this.revision, this.values, this.path, file);
  }

  code(node: NodeFields): string {
    return this.spelling(node).code(
      viewNode(node).descendants.map((child) => this.code(asObject(child))),
    );
  }

  spelling(node: NodeFields): Spelling {
    const fields = node.descendants === undefined ? node : { ...node, descendants: [] };
    const hasChildren = viewNode(node).descendants.length > 0;
    const key = `${String(hasChildren)} ${canonicalText(fields)}`;
    const spelling =
      this.spellings.get(key) ?? this.proved(fields, hasChildren) ?? this.asData(fields);
    this.spellings.set(key, spelling);
    return spelling;
  }

  /** The code for a field. It builds on the exported name of the old value, if there is one. */
  fieldCode(fields: JsonObject, key: string, oldValue?: unknown): string {
    if (fields[key] === undefined) return 'undefined';
    const names = namesOf(this.revision, this.revision.trace, oldValue);
    const old = names.length > 0 ? toJson(oldValue) : undefined;
    return sameMeaning(old, fields[key])
      ? symbol(names)
      : this.values.derived(symbol(names), old, fields, [key]);
  }

  /** The settings that give a node these options, if they differ only in texts that have a setting. */
  textSettings(fields: JsonObject, wanted: readonly JsonObject[]): Entry[] | undefined {
    const keys = changedValues(optionsOf(fields), wanted)?.map(([key]) => key) ?? [];
    const changed = wanted.filter(({ key }) => keys.includes(asText(key)));
    const texts = changed.length > 0 ? this.textsOf(fields, changed) : [];
    return texts.length > 0 && texts.length === changed.length
      ? texts.map(([setting, text]) => [setting, quoted(text)])
      : undefined;
  }

  private textsOf({ name }: JsonObject, options: readonly OptionFields[]): [string, string][] {
    return options.flatMap((option) => {
      const text = textIn(option);
      const setting =
        text && this.conventions().textSettings.get(asText(name))?.get(viewOption(option).key);
      return setting ? [[setting, text]] : [];
    });
  }

  private fieldProperty(fields: JsonObject, key: string, oldValue?: unknown): string {
    return `${keyCode(key)}: ${this.fieldCode(fields, key, oldValue)}`;
  }

  private proved(fields: JsonObject, hasChildren: boolean): Spelling | undefined {
    if (this.values.isClassic) return undefined;
    const expected = hasChildren ? { ...fields, descendants: [SLOT] } : fields;
    for (const group of this.candidates(fields)) {
      const sized = group.map((each) => ({
        each,
        code: each.code(hasChildren ? [dataCode(SLOT)] : []),
      }));
      const found = sized
        .sort((a, b) => lengthOf(a.code) - lengthOf(b.code))
        .find(({ code }) => sameMeaning(this.run(code), expected));
      if (found) return found.each;
    }
    return undefined;
  }

  /** Ways to write a node, in groups. Earlier groups are closer to what the author would write. */
  private *candidates(fields: JsonObject): Generator<Spelling[]> {
    const { options, name } = fields;
    const kind = nodeKind(fields);
    if (kind === 'PARTIAL') {
      const more = differingFields(SLOT, fields).map((key) => this.fieldProperty(fields, key));
      const call = `${sdk('partial')}()`;
      yield [
        {
          code: () =>
            more.length > 0
              ? `{ ...${call}, ${more.join(', ')} } as ${sdk('PrefabPartial')}`
              : call,
        },
      ];
      return;
    }
    if (!isKeyable(options)) return;
    const own = (sample?: unknown): string[] =>
      differingFields({ name, type: fields.type }, fields).map((key) =>
        this.fieldProperty(fields, key, fieldOf(sample, key)),
      );
    const isTyped = differingFields({ name, type: fields.type }, fields).every((key) =>
      NODE_FIELDS.has(key),
    );
    const attributes = (properties: string[]): string =>
      configCode(properties) + (isTyped ? '' : ' as any');
    const spelledOut = (): string => `options: ${this.options().spelledOut(options)}`;
    if (kind === 'WRAPPER') {
      yield [
        calling(sdk('wrapper'), [
          attributes([...own(), ...(options.length > 0 ? [spelledOut()] : [])]),
        ]),
      ];
      return;
    }
    const samples = this.samples(fields);
    const byStructureFunctions = samples.flatMap(({ structure, sample }) =>
      this.byStructureFunction(structure, sample, fields, options),
    );
    yield byStructureFunctions.filter(({ head }) => head);
    yield byStructureFunctions.filter(({ head }) => !head);
    const writtenOut = (properties: string[]): Spelling =>
      calling(sdk('component'), [quoted(asText(name)), attributes(properties)]);
    yield [...samples.map(({ sample }) => sample), ...this.similarNodes(fields)].flatMap((sample) =>
      this.options()
        .basesOf(this.revision.trace.recordOf(fieldOf(sample, 'options')))
        .slice(0, 1)
        .map((base) =>
          writtenOut([...own(sample), `options: ${this.options().onBase(base, options)}`]),
        ),
    );
    yield [writtenOut([...own(), spelledOut()])];
  }

  /** The default results of the set's structure functions, the most similar to `fields` first. */
  private samples(fields: JsonObject): { structure: StructureFunction; sample: unknown }[] {
    const { trace } = this.revision;
    const texts = Object.fromEntries(this.textsOf(fields, optionsOf(fields)));
    return (this.conventions().structureFunctions.get(viewNode(fields).name) ?? [])
      .flatMap((structure) =>
        Object.keys(texts).length > 0
          ? [structure, { ...structure, settings: { ...structure.settings, ...texts } }]
          : [structure],
      )
      .map((structure) => {
        const sample = trace.call(
          structure.names[0] && trace.exportOf(structure.names[0]),
          structure.settings,
          [],
        );
        const distance = fieldChanges(asObject(toJson(sample)), fields).length;
        return {
          structure,
          sample,
          distance: distance + Object.keys(structure.settings).length / 10,
        };
      })
      .filter(({ sample }) => fieldOf(sample, 'name') === fields.name)
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MAX_SAMPLES);
  }

  /** Existing nodes of the same component, for when no structure function makes it by itself. */
  private similarNodes(fields: JsonObject): unknown[] {
    const { files, trace } = this.revision;
    const sizeOf = (path: string): number => files.get(path)?.text.length ?? Infinity;
    return (this.conventions().users.get(viewNode(fields).name) ?? [])
      .toSorted((a, b) => sizeOf(a) - sizeOf(b))
      .slice(0, MAX_SAMPLES)
      .flatMap(
        (path) =>
          tracedNodesIn(trace.prefabIn(path)).find(
            (node) => fieldOf(node, 'name') === fields.name,
          ) ?? [],
      );
  }

  private byStructureFunction(
    structure: StructureFunction,
    sample: unknown,
    fields: JsonObject,
    options: readonly OptionFields[],
  ): Spelling[] {
    const made = asObject(toJson(sample));
    const callee = symbol(structure.names);
    const settings = entriesOf(structure.settings).map(
      ([key, value]) => `${keyCode(key)}: ${dataCode(value)}`,
    );
    const keys = differingFields(made, fields);
    const propertyFor = (key: string): string =>
      this.fieldProperty(fields, key, fieldOf(sample, key));
    const isTaken = (key: string, value = fields[key]): boolean => {
      const given = this.revision.trace.call(
        structure.names[0] && this.revision.trace.exportOf(structure.names[0]),
        { ...structure.settings, [key]: value },
        [],
      );
      return fields[key] !== undefined && sameMeaning(asObject(toJson(given))[key], fields[key]);
    };
    const { id } = viewNode(fields).ref.json;
    const taken = keys.flatMap((key) => {
      if (isTaken(key)) return [{ key, code: propertyFor(key) }];
      return key === 'ref' && isTaken(key, id)
        ? [{ key, code: `ref: ${dataCode(id ?? null)}` }]
        : [];
    });
    const refused = keys.filter((key) => !taken.some((each) => each.key === key));
    if (!refused.every((key) => NODE_FIELDS.has(key))) return [];
    return this.optionSettings(sample, optionsOf(made), options).flatMap((ofOptions) => {
      const config = configCode([...settings, ...taken.map(({ code }) => code), ...ofOptions]);
      const calls = [calling(callee, [config], false), calling(callee, [config])];
      if (refused.length === 0) return calls;
      return calls.map((call) => ({
        code: (children) =>
          blockCode([`...${call.code(children)}`, ...refused.map(propertyFor)]) +
          castAfterSpread(this.revision.trace.callsOf(sample)),
      }));
    });
  }

  /** The ways in which a structure function may take options, each as the properties to give it. */
  private optionSettings(
    sample: unknown,
    present: readonly JsonObject[],
    wanted: readonly JsonObject[],
  ): string[][] {
    if (sameMeaning(present, wanted)) return [[]];
    const printer = this.options();
    const [base] = printer.basesOf(this.revision.trace.recordOf(fieldOf(sample, 'options')));
    const values = changedValues(present, wanted)?.map(
      ([key]) => [key, this.valueCode(wanted, key)] as const,
    );
    return [
      ...(base
        ? [
            [`options: ${printer.onBase(base, wanted, present)}`],
            [`options: ${printer.onBase(base, wanted)}`],
          ]
        : []),
      ...(values
        ? this.conventions().valueSettings.map((setting) => [
            `${keyCode(setting)}: ${objectCode(values)}`,
          ])
        : []),
      [`options: ${printer.spelledOut(wanted)}`],
    ];
  }

  valueCode(options: readonly OptionFields[], key: string): string {
    return this.values.at({ options }, [
      'options',
      options.findIndex((option) => option.key === key),
      'value',
    ]);
  }

  private asData(fields: JsonObject): Spelling {
    const plain = new ValuePrinter(true, dataCode);
    // A classic node is a component unless it says otherwise.
    const keys = entriesOf(fields)
      .map(([key]) => key)
      .filter((key) => significantValueAt(fields, key) !== undefined);
    return {
      code: (children) =>
        blockCode(
          keys.map(
            (key) =>
              `${keyCode(key)}: ${key === 'descendants' ? listCode(children) : plain.at(fields, [key])}`,
          ),
        ) + (this.values.isClassic ? '' : ' as any'),
    };
  }

  /** Evaluates an expression in a module of its own. */
  private run(code: string): Json | undefined {
    const { folder, files } = this.revision;
    this.probes ??= this.revision.with(
      new Map([...helperFiles(folder)].filter(([path]) => !files.has(path))),
    );
    const path = `${folder}prefabs/probe.tsx`;
    const { exports, error } = this.probes.loader.load({
      path,
      text: moduleText(this.probes, path, `export const made = ${code};`),
    });
    return error ? undefined : toJson(fieldOf(exports, 'made'));
  }
}
