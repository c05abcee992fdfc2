// Converts between nested prefabs and flat records. A round trip loses nothing.
import type { FileProblem } from '../prefab/checks/file-problem';
import { randomId } from '../prefab/common/ids';
import { asList, isList, isObject, type Json } from '../prefab/common/json';
import type { PrefabEntry } from '../prefab/fields';
import { Doc, type DocReader, type Draft } from './doc';
import { DEFAULT_CANVAS, type Id, type NodeRecord, type PrefabRecord, SET_ID } from './records';

type Content = Pick<NodeRecord, 'id' | 'fields' | 'stray' | 'children'>;

export const childKeyOf = ({ kind }: PrefabRecord | NodeRecord): 'structure' | 'descendants' =>
  kind === 'prefab' ? 'structure' : 'descendants';

function flatten(draft: Draft, value: Json, childKey: string, prefabId?: Id): Content {
  const id = randomId().slice(0, 12);
  if (!isObject(value)) return { id, fields: {}, stray: { value }, children: [] };
  const children = asList(value[childKey]).map((child) =>
    putNode(draft, child, prefabId ?? id, id),
  );
  return { id, fields: isList(value[childKey]) ? { ...value, [childKey]: [] } : value, children };
}

/** Adds the records of a nested node. The caller lists it in its parent. */
export function putNode(draft: Draft, node: Json, prefabId: Id, parentId: Id): Id {
  const content = flatten(draft, node, 'descendants', prefabId);
  draft.put({ kind: 'node', prefabId, parentId, ...content });
  return content.id;
}

/** Adds the records of a prefab. The caller lists it in the set. */
export function putPrefab(draft: Draft, { prefab, isPartial, file, popupSource }: PrefabEntry): Id {
  const content = flatten(draft, prefab, 'structure');
  draft.put({ kind: 'prefab', isPartial, file, popupSource, ...content });
  return content.id;
}

export function createDoc(
  name: string,
  entries: readonly PrefabEntry[],
  fileProblems: readonly FileProblem[] = [],
): Doc {
  const doc = new Doc([]);
  doc.change((draft) => {
    const children = entries.map((entry) => putPrefab(draft, entry));
    draft.put({
      kind: 'set',
      id: SET_ID,
      name,
      fileProblems,
      mutedRules: [],
      canvas: DEFAULT_CANVAS,
      children,
    });
  });
  return doc;
}

/** A record's own JSON, without its children. */
export const ownValue = ({ stray, fields }: PrefabRecord | NodeRecord): Json =>
  stray ? stray.value : fields;

/** A node or prefab as nested JSON. */
export function assemble(doc: DocReader, id: Id): Json {
  const record = doc.content(id);
  if (record.children.length === 0) return ownValue(record);
  return {
    ...record.fields,
    [childKeyOf(record)]: record.children.map((child) => assemble(doc, child)),
  };
}

export function entryOf(doc: DocReader, prefabId: Id): PrefabEntry {
  const { isPartial, file, popupSource } = doc.prefab(prefabId);
  return { prefab: assemble(doc, prefabId), isPartial, file, popupSource };
}
