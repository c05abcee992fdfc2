import { setIn } from '../../prefab/common/json';
import type { Draft, Edit } from '../doc';
import type { Id } from '../records';
import { generatePopup } from './generate';

function regenerate(draft: Draft, prefabId: Id): void {
  const prefab = draft.find(prefabId);
  if (prefab?.kind !== 'prefab' || !prefab.popupDesign) return;
  const fields = setIn(
    prefab.fields,
    ['beforeCreate'],
    generatePopup(draft, prefabId, prefab.popupDesign),
  );
  if (fields !== prefab.fields) draft.put({ ...prefab, fields, popupSource: undefined });
}

/** Wraps an edit so that it also regenerates the designed pop-up of each prefab that it touches. */
export function keepingPopupsCurrent<Result>(edit: Edit<Result>): Edit<Result> {
  return (draft) => {
    const result = edit(draft);
    const prefabIds = draft.touched().map((id) => {
      const record = draft.find(id);
      return record?.kind === 'node' ? record.prefabId : id;
    });
    for (const id of new Set(prefabIds)) regenerate(draft, id);
    return result;
  };
}
