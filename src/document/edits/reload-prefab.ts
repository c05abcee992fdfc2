import { pairNodes } from '../../prefab/changes/pairing';
import { asList, asObject, isList, isObject, type Json } from '../../prefab/common/json';
import { objectsIn, type PrefabEntry } from '../../prefab/fields';
import { assemble, childKeyOf, putNode } from '../convert';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { descendantsOf, prefabOf } from '../tree';

function reloadRecord(draft: Draft, id: Id, value: Json): void {
  const record = draft.content(id);
  const childKey = childKeyOf(record);
  const fields = asObject(value);
  const wanted = asList(fields[childKey]);
  const idsByValue = new Map(record.children.map((child) => [assemble(draft, child), child]));
  const origins = [...pairNodes(objectsIn([...idsByValue.keys()]), objectsIn(wanted)).origins];
  const children = wanted.map((child) => {
    const origin = isObject(child) ? origins.shift() : undefined;
    const keptId = origin && idsByValue.get(origin);
    if (keptId === undefined) return putNode(draft, child, prefabOf(draft, id).id, id);
    reloadRecord(draft, keptId, child);
    return keptId;
  });
  for (const gone of record.children.filter((child) => !children.includes(child))) {
    for (const node of descendantsOf(draft, gone)) draft.remove(node.id);
    draft.remove(gone);
  }
  const content = {
    fields: isList(fields[childKey]) ? { ...fields, [childKey]: [] } : fields,
    stray: isObject(value) ? undefined : { value },
    children: children.join() === record.children.join() ? record.children : children,
  };
  const before = [record.fields, record.stray, record.children];
  if (JSON.stringify(Object.values(content)) !== JSON.stringify(before))
    draft.put({ ...record, ...content });
}

/** Gives a prefab new content. Nodes that are still there keep their ids, and so their selection. */
export function reloadPrefab(
  draft: Draft,
  id: Id,
  { prefab, isPartial, file, popupSource }: PrefabEntry,
  keepsDesign: boolean,
): void {
  const { popupDesign } = draft.prefab(id);
  reloadRecord(draft, id, prefab);
  draft.put({
    ...draft.prefab(id),
    isPartial,
    file,
    popupSource,
    popupDesign: keepsDesign ? popupDesign : undefined,
  });
}
