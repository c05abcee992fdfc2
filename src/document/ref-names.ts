import { setIn } from '../prefab/common/json';
import { camelCase, uniqueName } from '../prefab/common/names';
import { nodeLabel, refIdOf } from '../prefab/fields';
import { referencesIn } from '../prefab/references';
import { viewPrefab } from '../prefab/views';
import type { DocReader, Draft } from './doc';
import type { Id } from './records';
import { descendantsOf } from './tree';
import { updateFields } from './update-fields';

/**
 * Hands out ref names that the prefab does not use yet. Names that are only pointed at, or only
 * in the pop-up, count as used: taking one would wire things together by accident.
 */
export function refNamer(doc: DocReader, prefabId: Id): (preferred: string) => string {
  const prefab = doc.prefab(prefabId);
  const inFields = [prefab, ...descendantsOf(doc, prefabId)].flatMap(({ fields }) =>
    referencesIn(fields),
  );
  const taken = new Set([
    ...inFields.map(({ name }) => name),
    ...(viewPrefab(prefab.fields).beforeCreate.match(/#[\w-]+/g) ?? []),
  ]);
  return (preferred) => {
    const name = uniqueName(preferred, taken);
    taken.add(name);
    return name;
  };
}

/** A node's ref, after making one if it has none of its own. */
export function nameNode(draft: Draft, id: Id): string {
  const { fields, prefabId } = draft.node(id);
  const current = refIdOf(fields);
  // If an earlier node has the same ref, that ref would point at the earlier node.
  if (current && draft.nodesNamed(prefabId, current)[0]?.id === id) return current;
  const name = refNamer(draft, prefabId)(`#${camelCase(nodeLabel(fields)) || 'node'}`);
  updateFields(draft, id, (node) => setIn(node, ['ref', 'id'], name));
  return name;
}
