import { assemble } from '../../../document/convert';
import type { Doc, Draft } from '../../../document/doc';
import { putTree } from '../../../document/edits/put-tree';
import type { Id } from '../../../document/records';
import { nodeIdsIn } from '../../../document/tree';
import { sameShape, treeOf } from '../../../prefab/changes/tree';
import { sameJson, setIn } from '../../../prefab/common/json';
import type { PrefabEntry } from '../../../prefab/fields';
import { viewPrefab } from '../../../prefab/views';

/** Gives a prefab the pop-up that its source has, as written there. */
export function takePopup(draft: Draft, id: Id, { prefab, popupSource }: PrefabEntry): void {
  const record = draft.prefab(id);
  const { beforeCreate } = viewPrefab(prefab).json;
  if (sameJson(beforeCreate, record.fields.beforeCreate) && popupSource === record.popupSource)
    return;
  draft.put({
    ...record,
    fields: setIn(record.fields, ['beforeCreate'], beforeCreate),
    popupSource,
    popupDesign: undefined,
  });
}

/**
 * After a save, gives a prefab the key order and code layout of its source, so that its hashes match the
 * build's. This adds no undo step, and the earlier steps can still be undone.
 */
export function applySaved(doc: Doc, id: Id, saved: PrefabEntry): void {
  const tree = treeOf(saved.prefab, nodeIdsIn(doc, id));
  if (!sameShape(tree, treeOf(assemble(doc.read, id)))) return;
  doc.change((draft) => {
    if (!draft.prefab(id).popupDesign) takePopup(draft, id, saved);
    putTree(draft, id, tree);
    if (draft.prefab(id).file !== saved.file) draft.put({ ...draft.prefab(id), file: saved.file });
  });
}
