import { asText } from '../../prefab/json';
import { uniqueName } from '../../prefab/names';
import { referencesIn } from '../../prefab/references';
import type { DocReader } from '../doc';
import type { Id } from '../records';
import { descendantsOf } from '../tree';

/**
 * Hands out ref names that the prefab does not use yet. Names that are only pointed at, or only
 * in the pop-up, count as used: taking one would wire things together by accident.
 */
export function refNamer(doc: DocReader, prefabId: Id): (wish: string) => string {
  const prefab = doc.prefab(prefabId);
  const inFields = [prefab, ...descendantsOf(doc, prefabId)].flatMap(({ fields }) =>
    referencesIn(fields),
  );
  const taken = new Set([
    ...inFields.map(({ name }) => name),
    ...(asText(prefab.fields.beforeCreate).match(/#[\w-]+/g) ?? []),
  ]);
  return (wish) => {
    const name = uniqueName(wish, taken);
    taken.add(name);
    return name;
  };
}
