// A list's items, added, removed and moved where the list is written.
import type { FieldChange } from '../../../prefab/changes/field-changes';
import { asObject, getIn, isObject, type JsonObject } from '../../../prefab/common/json';
import { viewOption } from '../../../prefab/views';
import { dataCode, keyCode } from '../../write/literals';
import { sdk } from '../../write/modules';
import { WIRING } from '../../write/sdk-types';
import { blockCode } from '../print/values';
import { functionsAround } from '../syntax/names';
import { spanOf } from '../../../js/typed-syntax';
import { nodesAround, textOf } from '../syntax/parsed-file';
import { type Edit, expression, property } from '../text/edit';
import { endOf, insertIn, type Item, itemAt, removeFrom } from '../text/lists';
import { itemsIn, type ListSite, type Slot, valueIn } from '../trace/provenance';
import { fieldOf, isReference, itemsOf } from '../trace/recorder';
import type { Trace } from '../trace/tracer';
import { isDefaultValue, type Subject, tracedAt } from './subject';

/** The places in source where an item could be inserted before the item at `to`. */
export function placesFor(
  trace: Trace,
  owner: unknown,
  keys: readonly (string | number)[],
  to: number,
): Slot[] {
  const [previous, next] = [keys[to - 1], keys[to]];
  const own = trace.literalOf(owner)?.site;
  return [
    ...(previous === undefined ? [] : trace.slotsOf(owner, previous)).map(({ list, index }) => ({
      list,
      index: index + 1,
    })),
    ...(next === undefined ? [] : trace.slotsOf(owner, next)),
    ...(own && keys.length === 0 ? [endOf(own)] : []),
  ].filter(
    ({ list, index }, place, all) =>
      !isDefaultValue(list) &&
      all.findIndex((other) => other.list.node === list.node && other.index === index) === place,
  );
}

/** Whether a literal only copies and forwards its function's arguments. */
export const onlyForwardsArguments = (list: ListSite): boolean =>
  functionsAround(list).length > 0 &&
  itemsIn(list).length > 0 &&
  itemsIn(list).every(
    (item) => item?.type === 'SpreadElement' || (item?.type === 'ObjectProperty' && item.shorthand),
  );

/** The choices of a button group or dropdown, as the pairs that its helper was given. */
export function choicesGiven({ trace, traced }: Subject, path: FieldChange['path']): unknown {
  const call = trace.sdkCallOf(tracedAt(traced, path.slice(0, -2)));
  const isChoice = call?.name === 'buttongroup' || call?.name === 'dropdown';
  return isChoice && path.at(-1) === 'allowedInput' ? call.given[1] : undefined;
}

/** In a list without a declared type, an enum's member widens until the SDK's types refuse it. */
function needsCast({ file, node }: ListSite): boolean {
  const declarator = nodesAround(file, spanOf(node)).findLast(
    (each) => each.type === 'VariableDeclarator',
  );
  return declarator?.id.type === 'Identifier' && !declarator.id.typeAnnotation;
}

/** Prints a classic option in its neighbour's key order, and on one line if the neighbour is. */
function printLikeNeighbour(
  { trace, context }: Subject,
  option: JsonObject,
  neighbour: unknown,
): string {
  const keys = new Set([
    ...Object.keys(isReference(neighbour) ? neighbour : {}),
    ...Object.keys(option),
  ]);
  const properties = [...keys]
    .filter((key) => option[key] !== undefined)
    .map((key) => `${keyCode(key)}: ${context.printer.values.at(option, [key])}`);
  const site = trace.literalOf(neighbour)?.site;
  return site && !textOf(site).includes('\n')
    ? `{ ${properties.join(', ')} }`
    : blockCode(properties);
}

function newItem(
  subject: Subject,
  change: FieldChange & { kind: 'insert' },
  after: JsonObject,
  list: ListSite,
): Item {
  const { values } = subject.context.printer;
  const { path, to, value } = change;
  const item = asObject(value);
  if (choicesGiven(subject, path))
    return { code: expression(dataCode([item.name ?? null, item.value ?? null])) };
  if (values.isClassic && path.join() === 'options' && isObject(value)) {
    const neighbour = tracedAt(subject.traced, ['options', Math.max(to - 1, 0)]);
    return { code: expression(printLikeNeighbour(subject, value, neighbour)) };
  }
  const [typeName] = (path.length === 1 && !values.isClassic && WIRING.get(String(path[0]))) || [];
  const code = values.at(after, [...path, to]);
  return {
    code: expression(
      typeName && needsCast(list) && !code.endsWith(' as any')
        ? `${code} as ${sdk(typeName)}`
        : code,
    ),
  };
}

export function* itemEdits(
  subject: Subject,
  change: Exclude<FieldChange, { kind: 'set' }>,
  after: JsonObject,
): Generator<Edit[]> {
  const { trace, traced, context } = subject;
  const list = choicesGiven(subject, change.path) ?? tracedAt(traced, change.path);
  const record = trace.recordOf(list);
  const owner = record ?? list;
  const keys = itemsOf(list).map((item, index) => (record ? String(fieldOf(item, 'key')) : index));
  const size = ({ list: site }: Slot): number =>
    itemsIn(site).filter((item) => item?.type !== 'SpreadElement').length;
  // Options go where most of the others are defined.
  const placesAt = (to: number): Slot[] =>
    placesFor(trace, owner, keys, to)
      .filter((slot) => !onlyForwardsArguments(slot.list))
      .sort((a, b) => (record ? size(b) - size(a) : 0));

  if (change.kind === 'insert') {
    const option = asObject(getIn(after, [...change.path, change.to]));
    const { key } = viewOption(option);
    for (const place of placesAt(change.to)) {
      if (!record) yield insertIn(place, newItem(subject, change, after, place.list));
      else if (!(isReference(record) && key in record))
        yield insertIn(place, {
          code: property(`${keyCode(key)}: ${context.printer.values.producer(option)}`),
        });
    }
    return;
  }
  const slot = trace.slotsOf(owner, keys[change.index] ?? '').at(-1);
  if (!slot || !valueIn(slot)) return;
  if (change.kind === 'remove') yield removeFrom(slot);
  else
    for (const place of placesAt(change.to).filter(
      ({ list: site }) => site.file === slot.list.file,
    ))
      yield [...removeFrom(slot), ...insertIn(place, itemAt(slot))];
}
