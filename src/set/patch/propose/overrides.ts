// A change for one node only, made at that node's own call.
import { type JsonObject, setIn } from '../../../prefab/common/json';
import { nodeKind, optionsOf } from '../../../prefab/fields';
import { viewNode } from '../../../prefab/views';
import { isKeyable } from '../../write/defaults';
import { dataCode, keyCode, objectCode } from '../../write/literals';
import { sdk } from '../../write/modules';
import { NODE_FIELDS } from '../../write/sdk-types';
import { helperName, isCallOf } from '../print/helpers';
import { changedValues, differingFields } from '../print/nodes';
import { castAfterSpread } from '../print/types';
import { blockCode, type Entry, propertiesOf, spreadCode } from '../print/values';
import { spanOf } from '../../../js/typed-syntax';
import { type Site, textOf } from '../syntax/parsed-file';
import {
  type Edit,
  expression,
  fragment,
  indentAt,
  insertAt,
  property,
  replace,
  replaceSpan,
} from '../text/edit';
import { endOf, insertIn, removeFrom, replaceValue, setProperties, slotFor } from '../text/lists';
import { indentUnitOf } from '../text/style';
import { type Slot, valueIn } from '../trace/provenance';
import { type Call, fieldOf, isReference } from '../trace/recorder';
import { isName } from './at-origin';
import { asLiteral, Config, extend } from './config';
import { conditionFor } from './loops';
import type { Subject } from './subject';

/** The slot of the options inside any `moveOption` calls. */
function withinMoves(slot: Slot): Slot {
  const { file, node } = valueIn(slot) ?? {};
  return file && isCallOf(node, 'moveOption')
    ? withinMoves({ list: { file, node }, index: 0 })
    : slot;
}

function* optionEdits(
  subject: Subject,
  config: Config,
  wanted: readonly JsonObject[],
): Generator<Edit[]> {
  const { trace, traced, context } = subject;
  const { call, condition } = config;
  const { file } = call.site;
  const printer = context.printer.options(file);
  const present = optionsOf(subject.placed.node.fields);
  const record = trace.recordOf(fieldOf(traced, 'options'));
  const bases = printer.basesOf(record);
  const texts = context.printer.textSettings(subject.placed.node.fields, wanted);
  if (texts) yield config.set(...texts);
  const slot = config.slotFor('options');
  const site = valueIn(slot);
  if (slot && site) {
    const given = call.given?.map((each) => fieldOf(each, 'options')).find(isReference) ?? record;
    const own = isName(site) ? [{ code: textOf(site), record: given }] : [];
    const inner = withinMoves(slot);
    const entries = printer.entries(present, wanted, [...own, ...bases]);
    const [before, after] = printer.reordering(given, wanted);
    if (before === '') {
      yield extend(inner, entries, condition);
      // A key before the spread fixes its place in the order and cannot be repeated, so use a second spread.
      const literal = asLiteral(valueIn(inner));
      if (literal)
        yield insertIn(endOf(literal), {
          code: property(`...{ ${propertiesOf(entries).join(', ')} }`),
        });
    } else if (asLiteral(valueIn(inner))) {
      // The options' own text stays as it is, between the two halves of the call.
      const { start, end } = spanOf(site.node);
      yield [
        insertAt(file, start, fragment(before)),
        ...(entries.length > 0 ? extend(inner, entries) : []),
        insertAt(file, end, fragment(after)),
      ];
    } else {
      const code = spreadCode(textOf(site), propertiesOf(entries));
      yield replaceValue(slot, before + code + after);
    }
  } else {
    for (const base of bases.slice(0, 2)) {
      yield config.set(['options', printer.onBase(base, wanted, present)]);
      yield config.set(['options', printer.onBase(base, wanted)]);
    }
  }
  const values = changedValues(present, wanted)?.map(([key]): Entry => [
    key,
    context.printer.valueCode(wanted, key),
  ]);
  for (const setting of values ? context.printer.conventions().valueSettings : []) {
    const own = config.slotFor(setting);
    yield own
      ? extend(own, values ?? [], condition)
      : config.set([setting, objectCode(values ?? [])]);
  }
  yield config.set(['options', printer.spelledOut(wanted)]);
}

function* fieldEdits(
  subject: Subject,
  config: Config,
  wanted: JsonObject,
  key: string,
): Generator<Edit[]> {
  const { printer } = subject.context;
  const slot = config.slotFor(key);
  const site = valueIn(slot);
  if (wanted[key] === undefined) {
    if (slot) yield removeFrom(slot);
    return;
  }
  const old = subject.placed.node.fields[key];
  const code =
    site && isName(site)
      ? printer.values.derived(textOf(site), old, wanted, [key])
      : printer.fieldCode(wanted, key, fieldOf(subject.traced, key));
  yield config.set([key, code]);
  const { id } = viewNode(wanted).ref.json;
  if (key === 'ref' && id !== undefined) yield config.set([key, dataCode(id)]);
}

/** A node longer than this is not re-indented just to add one field. */
const MAX_LINES_TO_INDENT = 12;

/** For a field that the structure function will not take: `{ ...Box({}), key: value }`. */
function besideCall(site: Site, key: string, code: string, cast: string): Edit[] {
  const { file } = site;
  const span = spanOf(site.node);
  const indent = indentAt(file.text, span.start);
  const inner = indent + indentUnitOf(file.text);
  const call = { code: `...${textOf(site)}`, kind: 'property', originalIndent: indent } as const;
  return replaceSpan(
    file,
    span,
    `{\n${inner}`,
    call,
    `,\n${inner}`,
    property(`${keyCode(key)}: ${code}`),
    `,\n${indent}}`,
    fragment(cast),
  );
}

/** The same settings and children, given to the SDK's `component` in the structure function's place. */
function* asComponentCall(
  { trace, traced, context, placed }: Subject,
  { site }: Call,
  wanted: JsonObject,
  key: string,
): Generator<Edit[]> {
  const { file, node } = site;
  const config = asLiteral(valueIn({ list: site, index: 0 }));
  if (!config || node.arguments.length !== 2) return;
  const fields = setIn(placed.node.fields, [key], wanted[key]);
  const printer = context.printer.options(file);
  const [base] = printer.basesOf(trace.recordOf(fieldOf(traced, 'options')));
  const entries = differingFields({ name: fields.name }, fields)
    .filter((each) => each === key || !slotFor(config, each))
    .map((each): Entry => [each, context.printer.fieldCode(fields, each, fieldOf(traced, each))]);
  if (base && !slotFor(config, 'options'))
    entries.unshift(['options', printer.onBase(base, optionsOf(fields))]);
  yield [
    ...replace({ file, node: node.callee }, sdk('component')),
    ...insertIn({ list: site, index: 0 }, { code: expression(dataCode(fields.name ?? null)) }),
    ...setProperties(config, entries),
  ];
}

function* refusedFieldEdits(subject: Subject, wanted: JsonObject, key: string): Generator<Edit[]> {
  const {
    trace,
    traced,
    context,
    calls: [call],
  } = subject;
  const code = context.printer.fieldCode(wanted, key, fieldOf(traced, key));
  const copy = trace.sdkCallOf(traced) ? undefined : asLiteral(trace.literalOf(traced)?.site);
  if (copy) yield setProperties(copy, [[key, code]]);
  if (!call || wanted.type === 'PARTIAL') return;
  if (textOf(call.site).split('\n').length > MAX_LINES_TO_INDENT)
    yield* asComponentCall(subject, call, wanted, key);
  yield besideCall(call.site, key, code, castAfterSpread(subject.calls));
}

/** For attributes that several prefabs share: `{ ...attributes, key: value }`. */
function* attributeEdits(
  { trace, traced, context }: Subject,
  wanted: JsonObject,
  key: string,
): Generator<Edit[]> {
  const call = trace.sdkCallOf(traced);
  const code = context.printer.fieldCode(wanted, key, fieldOf(traced, key));
  if (call?.site) yield extend({ list: call.site, index: 1 }, [[key, code]]);
}

/** For a structure function that does not accept options: `withOptions(Input({}), { key: … })`. */
export function* editsAroundCall(
  { trace, traced, context, calls: [call], placed }: Subject,
  wanted: JsonObject,
): Generator<Edit[]> {
  const { options } = wanted;
  if (!call || !isKeyable(options) || nodeKind(wanted) !== 'COMPONENT') return;
  const { file, node } = call.site;
  const printer = context.printer.options(file);
  const bases = printer.basesOf(
    trace
      .selfAndAncestors(traced)
      .map((each) => trace.recordOf(fieldOf(each, 'options')))
      .find(Boolean),
  );
  const entries = printer.entries(optionsOf(placed.node.fields), options, bases);
  if (isCallOf(node, 'withOptions')) yield extend({ list: call.site, index: 1 }, entries);
  const { start, end } = spanOf(node);
  const opening = fragment(`${helperName(context.revision.folder, 'withOptions')}(`);
  yield [
    insertAt(file, start, opening),
    insertAt(file, end, fragment(', '), expression(blockCode(propertiesOf(entries))), ')'),
  ];
}

/** A call in a loop can also get settings for one iteration only. */
const configsOf = (calls: readonly Call[]): Config[] =>
  calls.flatMap((call) => {
    const condition = conditionFor(call);
    return [...(condition ? [new Config(call, condition)] : []), new Config(call)];
  });

/** Gives a node the options, or the one other field, that `wanted` has. */
export function* editsAtCall(subject: Subject, wanted: JsonObject, key: string): Generator<Edit[]> {
  const calls = subject.calls.filter(
    (call) => new Config(call).isUsable && !isCallOf(call.site.node, 'withOptions'),
  );
  // The innermost call is the SDK's, inside the structure function. Skip it unless it is the only call.
  const outer = calls.filter(
    (call) => subject.calls.length === 1 || call.site.node !== subject.calls.at(-1)?.site.node,
  );
  const { options } = wanted;
  if (!subject.parent) yield* attributeEdits(subject, wanted, key);
  else if (key !== 'options') {
    if (!NODE_FIELDS.has(key)) return;
    for (const config of configsOf(outer)) yield* fieldEdits(subject, config, wanted, key);
    yield* refusedFieldEdits(subject, wanted, key);
  } else if (isKeyable(options)) {
    // A function without settings makes only this node, so the node is changed inside that function.
    for (const config of configsOf(outer.length > 0 ? outer : calls))
      yield* optionEdits(subject, config, options);
  }
}
