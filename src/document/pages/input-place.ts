import type { Json, JsonObject } from '../../prefab/common/json';
import { objectsIn, optionsOf } from '../../prefab/fields';
import type { DocReader } from '../doc';
import type { Place } from '../records';
import { placeAfter } from '../tree';

const isInput = (node: JsonObject): boolean =>
  optionsOf(node).some(({ type }) => type === 'ACTION_JS_VARIABLE');

/** An input that is added at the end of a form goes after the other inputs, and so before the button. */
export function placeAfterOtherInputs(
  doc: DocReader,
  place: Place,
  structure: Json | undefined,
): Place {
  const { children } = doc.content(place.parentId);
  const last = children.findLast((id) => isInput(doc.node(id).fields));
  return last !== undefined && place.index === children.length && objectsIn(structure).some(isInput)
    ? placeAfter(doc, last)
    : place;
}
