import type { Id } from '../../document/records';
import { updateFields } from '../../document/update-fields';
import { type Json, type JsonObject, type Path, setOrPrune } from '../../prefab/common/json';
import type { Session } from './session';

/** How a control reports a value. `isTyping` merges the change into the undo step of the previous keys. */
export type OnChange<Value = Json> = (value: Value, isTyping?: boolean) => void;

export const gestureFor = (isTyping: boolean | undefined, ...place: Path): { gesture?: string } =>
  isTyping ? { gesture: place.join('/') } : {};

/** A handler that writes to one field of a node or prefab. `undefined` removes the field. */
export function fieldSetter(
  session: Session,
  id: Id,
  path: Path,
  label: string,
): OnChange<Json | undefined> {
  return (value, isTyping) => {
    const change = (fields: JsonObject): JsonObject => setOrPrune(fields, path, value);
    session.edit(
      `Change ${label}`,
      (draft) => updateFields(draft, id, change),
      gestureFor(isTyping, id, ...path),
    );
  };
}

/** A `fieldSetter` for optional text. It removes the field when the text is empty, which the build refuses. */
export function textSetter(session: Session, id: Id, path: Path, label: string): OnChange<string> {
  const set = fieldSetter(session, id, path, label);
  return (text, isTyping) => set(text === '' ? undefined : text, isTyping);
}
