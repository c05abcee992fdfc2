import { getIn, isList, type JsonObject, sameJson } from '../prefab/common/json';
import type { NodeFields, PrefabFields } from '../prefab/views';
import { childKeyOf } from './convert';
import type { Draft } from './doc';
import type { Id } from './records';

/** Changes a node's or prefab's own fields. Writes nothing if they stay the same. */
export function updateFields(
  draft: Draft,
  id: Id,
  change: (fields: NodeFields & PrefabFields) => JsonObject,
): void {
  const record = draft.content(id);
  const fields = change(record.fields);
  if (sameJson(fields, record.fields)) return;
  // A pop-up's source or design is valid only for the code that was made from it.
  const isStale = record.kind === 'prefab' && fields.beforeCreate !== record.fields.beforeCreate;
  draft.put({
    ...record,
    fields,
    stray: undefined,
    ...(isStale && { popupSource: undefined, popupDesign: undefined }),
  });
}

/** Replaces all fields with what the user typed, except the children, which the tree owns. */
export function replaceFields(draft: Draft, id: Id, typed: JsonObject): void {
  const record = draft.content(id);
  const childKey = childKeyOf(record);
  const holdsChildren = record.children.length > 0 || isList(typed[childKey]);
  updateFields(draft, id, () => (holdsChildren ? { ...typed, [childKey]: [] } : typed));
}

export function setChildren(draft: Draft, id: Id, children: readonly Id[]): void {
  const record = draft.content(id);
  const childKey = childKeyOf(record);
  const fields = isList(getIn(record.fields, [childKey]))
    ? record.fields
    : { ...record.fields, [childKey]: [] };
  draft.put({ ...record, fields, stray: undefined, children });
}
