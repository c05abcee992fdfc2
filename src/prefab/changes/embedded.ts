// A prefab can offer other prefabs as children, and then holds a whole copy of each in an option's value.
import { asList, asObject, type Json, type JsonObject, mapIn } from '../common/json';
import { holdsTemplates } from '../option-types';
import { fieldChanges, overlaps } from './field-changes';

/** Replaces the copies of `before` in `holder` with `after`, except those that have other edits too. */
export function withCopiesUpdated(holder: Json, before: Json, after: Json): Json {
  const [old, next] = [asObject(before), asObject(after)];
  const isCopy = (child: JsonObject): boolean => {
    if (child.structure === undefined || child.name !== old.name) return false;
    const made = fieldChanges(old, next);
    return fieldChanges(old, child).every((own) => made.some((change) => overlaps(own, change)));
  };
  const visit = (owner: JsonObject): JsonObject =>
    ['structure', 'descendants'].reduce(
      (fields, key) => mapIn(fields, [key], visit),
      mapIn(owner, ['options'], (option) =>
        holdsTemplates(option)
          ? mapIn(option, ['value', 'children'], (child) => (isCopy(child) ? next : visit(child)))
          : option,
      ),
    );
  return asList(asObject(holder).structure).length > 0 ? visit(asObject(holder)) : holder;
}

export const holdsCopyOf = (holder: Json, prefab: Json): boolean =>
  withCopiesUpdated(holder, prefab, { ...asObject(prefab) }) !== holder;
