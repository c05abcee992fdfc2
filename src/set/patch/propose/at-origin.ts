// Proposes a change at the place where the value is written. The proof shows if other nodes use that text.
import type { ObjectExpression } from '@babel/types';
import { type FieldChange, withChanges } from '../../../prefab/changes/field-changes';
import { sameMeaning } from '../../../prefab/changes/sameness';
import {
  asObject,
  asText,
  getIn,
  type Json,
  type JsonObject,
  type Path,
} from '../../../prefab/common/json';
import { type OptionFields, viewOption } from '../../../prefab/views';
import { dataCode, keyCode, memberCode } from '../../write/literals';
import { sdk } from '../../write/modules';
import { ATTRIBUTES, WIRING } from '../../write/sdk-types';
import { toJson } from '../print/conventions';
import { breaksType, typedPartOf } from '../print/types';
import { namesDeclaredBy, usesNoLocalVariables } from '../syntax/names';
import { spanOf } from '../../../js/typed-syntax';
import { bare, commentsIn, keyOf, nodesAround, type Site, textOf } from '../syntax/parsed-file';
import { type Edit, expression, property, replace, replaceSpan } from '../text/edit';
import { endOf, insertIn, removeFrom, replaceValue, setProperties } from '../text/lists';
import { declareAbove } from '../text/statements';
import { itemsIn, signatureOf, type Slot, valueIn } from '../trace/provenance';
import { fieldOf } from '../trace/recorder';
import { literalsGiving, spelledValue } from './given-values';
import { choicesGiven, itemEdits, onlyForwardsArguments } from './items';
import { isDefaultValue, type Subject, tracedAt } from './subject';

const isScalar = (value: Json | undefined): value is string | number | boolean =>
  value !== undefined && typeof value !== 'object';

export const isName = ({ node }: Site): boolean =>
  node.type === 'Identifier' ? node.name !== 'undefined' : node.type === 'MemberExpression';

class FieldEditor {
  private readonly before: JsonObject;

  constructor(
    private readonly subject: Subject,
    private readonly after: JsonObject,
  ) {
    this.before = subject.placed.node.fields;
  }

  /** Candidate edits that give the value at `path` its new content. */
  *edits(path: Path): Generator<Edit[]> {
    const { trace, traced } = this.subject;
    const [owner, key = ''] = [tracedAt(traced, path.slice(0, -1)), path.at(-1)];
    const record = trace.recordOf(owner);
    const slot = this.slotsAt(path).at(-1);
    const site = valueIn(slot);
    const [old, value] = [getIn(this.before, path), getIn(this.after, path)];
    if (record) {
      if (slot && site && usesNoLocalVariables(site))
        yield replaceValue(slot, this.producerFor(record, site, asObject(value)));
    } else if (key === 'key' && trace.recordOf(tracedAt(traced, path.slice(0, -2)))) {
      yield* this.renamed(path, asText(value));
    } else if (value === undefined) {
      const isOwn =
        slot?.list.node.type === 'ObjectExpression' && site && usesNoLocalVariables(site);
      if (isOwn) yield removeFrom(slot);
      else yield* this.removedFromGiven(path);
    } else {
      if (old !== undefined) yield* this.replaced(path, slot, old);
      if (typeof key === 'string') yield* this.added(owner, key, path);
    }
  }

  /** Removes an override that would only repeat the value that it overrides. */
  *withoutOverride(path: Path): Generator<Edit[]> {
    const { trace, traced, context } = this.subject;
    const optionPath = path.slice(0, 2);
    const slot =
      path[0] === 'options' && path.length > 2 && trace.recordOf(fieldOf(traced, 'options'))
        ? this.slotsAt(optionPath).at(-1)
        : undefined;
    if (!slot) return;
    const option = asObject(getIn(this.after, optionPath));
    const literal = trace
      .selfAndAncestors(trace.recordOf(fieldOf(traced, 'options')))
      .map((each) => trace.literalOf(each))
      .find((each) => each?.site.node === slot.list.node);
    const isInherited = [...(literal?.spreads.values() ?? [])].some((base) =>
      sameMeaning(context.printer.options().optionIn(base, viewOption(option).key), option),
    );
    const edits = isInherited ? removeFrom(slot) : [];
    if (edits.some((edit) => commentsIn(edit.file, edit).length === 0)) yield edits;
  }

  /** A helper such as `buttongroup` copies its argument, so look for the key in the argument's text. */
  private *removedFromGiven(path: Path): Generator<Edit[]> {
    const outer = this.slotsAt(path.slice(0, -1)).at(-1);
    const given = valueIn(outer);
    if (!outer || given?.node.type !== 'ObjectExpression') return;
    const { file, node } = given;
    const index = node.properties.findIndex((each) => keyOf(each) === path.at(-1));
    if (index >= 0)
      yield removeFrom(node.properties.length === 1 ? outer : { list: { file, node }, index });
  }

  private slotsAt(path: Path): Slot[] {
    const { trace, traced } = this.subject;
    const [owner, key = ''] = [tracedAt(traced, path.slice(0, -1)), path.at(-1)];
    const record = trace.recordOf(owner);
    if (record) return trace.slotsOf(record, String(tracedAt(owner, [key, 'key'])));
    const pair = fieldOf(choicesGiven(this.subject, path.slice(0, -2)), path.at(-2) ?? '');
    return pair
      ? trace.slotsOf(pair, ['name', 'value'].indexOf(String(key)))
      : trace.slotsOf(owner, key);
  }

  private producerFor(record: object, site: Site, option: OptionFields): string {
    const printer = this.subject.context.printer.options(site.file);
    // An option that is spelled out in full stays spelled out.
    const buildsOnOther = new RegExp(`\\.${viewOption(option).key.replace(/\W/g, '.')}\\b`).test(
      textOf(site),
    );
    const own = fieldOf(record, viewOption(option).key);
    const bases = printer
      .basesOf(record)
      .filter((base) => fieldOf(base.record, viewOption(option).key) !== own);
    return printer.producer(option, buildsOnOther ? bases : []);
  }

  private *renamed(path: Path, key: string): Generator<Edit[]> {
    const slot = this.slotsAt(path.slice(0, -1)).at(-1);
    const item = slot && itemsIn(slot.list)[slot.index];
    if (item?.type !== 'ObjectProperty' || !slot) return;
    const { file } = slot.list;
    const code = `${keyCode(key)}: ${textOf({ file, node: item.value })}`;
    yield /^\w+$/.test(key) && !item.shorthand && !item.computed
      ? replaceSpan(file, spanOf(item.key), key)
      : replaceSpan(file, spanOf(item), property(code));
  }

  /** A plain literal stays a literal, and an enum member stays an enum member. */
  private scalarAt(site: Site, path: Path): Edit[] {
    const value = getIn(this.after, path) ?? null;
    const isPlain = site.node.type !== 'MemberExpression' && isScalar(value);
    return replace(
      site,
      isPlain ? dataCode(value) : this.subject.context.printer.values.at(this.after, path),
    );
  }

  private *replaced(path: Path, slot: Slot | undefined, old: Json): Generator<Edit[]> {
    const { values } = this.subject.context.printer;
    const whole = valueIn(slot);
    const site = whole && { ...whole, node: bare(whole.node) };
    if (isScalar(old)) {
      if (site && spelledValue(site.node) === old) {
        yield this.scalarAt(site, path);
        return;
      }
      for (const place of literalsGiving(this.subject, path, old, site))
        yield this.scalarAt(place, path);
    }
    if (!slot || !site || !usesNoLocalVariables(site) || this.isSetByStructureFunction(path))
      return;
    yield replaceValue(
      slot,
      isName(site)
        ? values.derived(textOf(site), old, this.after, path)
        : values.at(this.after, path),
    );
  }

  /** Whether a structure function sets this field of the node. It is not edited there for one node. */
  private isSetByStructureFunction(path: Path): boolean {
    const { calls, trace, traced } = this.subject;
    return path.length === 1 && calls.length > 1 && trace.sdkCallOf(traced) !== undefined;
  }

  private *added(owner: unknown, key: string, path: Path): Generator<Edit[]> {
    const { trace, context } = this.subject;
    const call = trace.sdkCallOf(owner);
    const isOfChoices =
      key === 'configuration' && choicesGiven(this.subject, [...path, 'allowedInput']);
    if (
      this.isSetByStructureFunction(path) ||
      isOfChoices ||
      (call && signatureOf(call).fields.includes(key))
    )
      return;
    if (call?.site && call.given.length === signatureOf(call).rest)
      yield insertIn(endOf(call.site), {
        code: expression(`{ ${keyCode(key)}: ${context.printer.values.at(this.after, path)} }`),
      });
    // For a node's own field, skip the objects that the node was copied from, unless the SDK made the node.
    const holders = trace
      .selfAndAncestors(owner)
      .slice(0, path.length === 1 && !call ? 1 : undefined);
    for (const { site, spreads } of holders.flatMap((each) => trace.literalOf(each) ?? [])) {
      const { file, node } = site;
      if (node.type !== 'ObjectExpression' || onlyForwardsArguments(site) || isDefaultValue(site))
        continue;
      // Replacing this property would leave its function with an unused parameter.
      const written = node.properties.find((each) => keyOf(each) === key);
      if (
        written?.type === 'ObjectProperty' &&
        !usesNoLocalVariables({ file, node: written.value })
      )
        continue;
      const [spread, inherited] =
        [...spreads].findLast(([, each]) => fieldOf(each, key) !== undefined) ?? [];
      const name =
        spread?.type === 'SpreadElement' && key !== 'value'
          ? memberCode(textOf({ file, node: spread.argument }), key)
          : undefined;
      const code = context.printer.values.derived(
        name ?? '',
        name && toJson(fieldOf(inherited, key)),
        this.after,
        path,
      );
      yield this.withProperty({ file, node }, key, code, path);
    }
  }

  private withProperty(
    holder: Site<ObjectExpression>,
    key: string,
    code: string,
    path: Path,
  ): Edit[] {
    const { parent, context } = this.subject;
    if (parent || path.length > 1 || context.printer.values.isClassic)
      return setProperties(holder, [[key, code]]);
    const [typeName] = WIRING.get(key) ?? [];
    if (typeName && !namesDeclaredBy(holder.file.program).has(key))
      return [
        ...declareAbove(holder, `const ${key}: ${sdk(typeName)}[] = ${code};`),
        ...setProperties(holder, [[key, key]]),
      ];
    if (typeName) return setProperties(holder, [[key, `${code} as ${sdk(typeName)}[]`]]);
    // The SDK's type lacks a page's fields, but TypeScript only refuses them in a literal passed directly.
    const isChecked =
      nodesAround(holder.file, spanOf(holder.node)).at(-2)?.type === 'CallExpression';
    return isChecked && !Object.hasOwn(ATTRIBUTES.shape, key)
      ? insertIn(endOf(holder), { code: property(`...{ ${keyCode(key)}: ${code} }`) })
      : setProperties(holder, [[key, code]]);
  }
}

/** Candidate edits, smallest first: the value itself, then each object that contains it. */
export function* editsAtOrigin(subject: Subject, change: FieldChange): Generator<Edit[]> {
  const { fields } = subject.placed.node;
  const { path } = change;
  const after = withChanges(fields, [change]);
  const editor = new FieldEditor(subject, after);
  const needsCast = !subject.context.printer.values.isClassic && breaksType(fields, after, path);
  // A ref is a name within one prefab, so a new one must not go in a file that other prefabs may use.
  const staysInPlace = (edits: Edit[]): boolean =>
    !path.includes('ref') ||
    getIn(fields, path) !== undefined ||
    edits.every(({ file }) => file.path === subject.context.path);
  yield* editor.withoutOverride(path);
  if (change.kind !== 'set' && !needsCast) yield* itemEdits(subject, change, after);
  const least = path[0] === 'options' && subject.parent ? 2 : 1;
  for (let depth = needsCast ? typedPartOf(path).length : path.length; depth >= least; depth--)
    for (const edits of editor.edits(path.slice(0, depth))) if (staysInPlace(edits)) yield edits;
}
