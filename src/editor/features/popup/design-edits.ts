import type { DesignField, PopupDesign } from '../../../document/popup-design';
import { updateDesign, updateField } from '../../../document/popup/edits';
import type { Id } from '../../../document/records';
import { gestureFor } from '../../state/field-edits';
import { useSession } from '../../state/hooks';

/** With `typedInto`, the keys typed in one input form one undo step. */
export type Updater<Value> = (change: (value: Value) => Value, typedInto?: string) => void;

export function useDesignChanger(prefabId: Id): Updater<PopupDesign> {
  const session = useSession();
  return (change, typedInto) =>
    session.edit(
      'Change the pop-up',
      (draft) => updateDesign(draft, prefabId, change),
      gestureFor(Boolean(typedInto), prefabId, typedInto ?? ''),
    );
}

export function useFieldChanger(prefabId: Id, fieldId: string): Updater<DesignField> {
  const session = useSession();
  return (change, typedInto) =>
    session.edit(
      'Change a field of the pop-up',
      (draft) => updateField(draft, prefabId, fieldId, change),
      gestureFor(Boolean(typedInto), fieldId, typedInto ?? ''),
    );
}
