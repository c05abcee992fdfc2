import { flatten, ROOT, type Tree } from '../../prefab/changes/tree';
import { randomId } from '../../prefab/common/ids';
import { type JsonObject, sameJson, setIn } from '../../prefab/common/json';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { descendantsOf } from '../tree';

/** A tree has no pop-up, so put it back where the SDK puts it: before the structure. */
function withPopup(fields: JsonObject, { beforeCreate }: JsonObject): JsonObject {
  if (beforeCreate === undefined) return fields;
  const entries = Object.entries(fields);
  const place = entries.findIndex(([key]) => key === 'structure');
  return place < 0
    ? setIn(fields, ['beforeCreate'], beforeCreate)
    : Object.fromEntries(entries.toSpliced(place, 0, ['beforeCreate', beforeCreate]));
}

/** Updates a prefab to match a tree whose ids are record ids. Only records that differ are written. */
export function putTree(draft: Draft, prefabId: Id, tree: Tree): void {
  const wanted = new Set(flatten(tree).map(({ id }) => id));
  for (const { id } of descendantsOf(draft, prefabId)) if (!wanted.has(id)) draft.remove(id);
  const visit = (node: Tree, parentId: Id): Id => {
    const found = draft.find(node.id === ROOT ? prefabId : node.id);
    const old =
      found?.kind === 'set' || (found?.kind === 'node' && found.prefabId !== prefabId)
        ? undefined
        : found;
    // A restored node gets its old id back, if that is known and free.
    const id = old?.id ?? (found || node.id.includes(' ') ? randomId().slice(0, 12) : node.id);
    const ids = node.children.map((child) => visit(child, id));
    const children = old && sameJson(ids, old.children) ? old.children : ids;
    const fields = old?.kind === 'prefab' ? withPopup(node.fields, old.fields) : node.fields;
    const isSame =
      children === old?.children &&
      sameJson(fields, old.fields) &&
      (old.kind === 'prefab' || old.parentId === parentId);
    if (!isSame)
      draft.put(
        old?.kind === 'prefab'
          ? { ...old, fields, children }
          : { kind: 'node', id, prefabId, parentId, fields, children },
      );
    return id;
  };
  visit(tree, prefabId);
}
