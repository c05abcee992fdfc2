// Nodes on the clipboard, as JSON text that another prefab, set or tab can take.
import { z } from 'zod';
import { type JsonObject, jsonObjectSchema } from '../../prefab/common/json';
import { objectsIn, refIdOf, walkNodes, type WiringList } from '../../prefab/fields';
import { namesDeclaredBy, referencesIn } from '../../prefab/references';
import { type NodeFields, type PrefabFields, viewVariable } from '../../prefab/views';
import type { DocReader } from '../doc';
import type { Id } from '../records';
import { prefabOf } from '../tree';
import { fragmentOfNodes } from './structure';

const list = z.array(jsonObjectSchema);

const clipSchema = z.object({
  prefabEditorNodes: z.literal(1),
  /** The prefab that they were copied from. */
  from: z.string(),
  structure: list.min(1),
  interactions: list,
  actions: list,
  variables: list,
});

export type Clip = z.infer<typeof clipSchema>;

const namesIn = (owner: JsonObject, declares: boolean): string[] =>
  referencesIn(owner)
    .filter((mention) => mention.declares === declares)
    .map(({ name }) => name);

/** The actions and variables that the nodes use, and those that these use in turn. */
function wiringUsedBy(
  nodes: readonly NodeFields[],
  prefab: PrefabFields,
): Pick<Clip, 'actions' | 'variables'> {
  const all = (['actions', 'variables'] as const).flatMap((kind) =>
    objectsIn(prefab[kind]).map((item) => ({ kind, item, owner: { [kind]: [item] } })),
  );
  const used = new Set<JsonObject>();
  const names = new Set(nodes.flatMap((node) => namesIn(node, false)));
  for (const name of names) {
    for (const { item, owner } of all) {
      // A variable may belong to an action without being named by it.
      if (![...namesIn(owner, true), viewVariable(item).ref.json.actionId].includes(name)) continue;
      used.add(item);
      for (const other of namesIn(owner, false)) names.add(other);
    }
  }
  const usedIn = (kind: WiringList): JsonObject[] =>
    objectsIn(prefab[kind]).filter((item) => used.has(item));
  return { actions: usedIn('actions'), variables: usedIn('variables') };
}

export function clipText(doc: DocReader, ids: readonly Id[]): string {
  const prefab = prefabOf(doc, ids[0] ?? '');
  const fragment = fragmentOfNodes(doc, ids);
  const wiring = wiringUsedBy([...walkNodes(fragment.structure)], prefab.fields);
  return JSON.stringify({ prefabEditorNodes: 1, from: prefab.id, ...fragment, ...wiring });
}

export function parseClip(text: string): Clip | undefined {
  try {
    return clipSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** The fragment to paste. Within its own prefab a copy shares the actions; elsewhere they are copied too. */
export function fragmentOfClip(doc: DocReader, clip: Clip, prefabId: Id): JsonObject {
  const isSamePrefab = clip.from === prefabId;
  const inner = new Set([...walkNodes(clip.structure)].flatMap(namesDeclaredBy));
  const present = new Set(isSamePrefab ? namesIn(doc.prefab(prefabId).fields, true) : []);
  const missing = (kind: 'actions' | 'variables'): JsonObject[] =>
    clip[kind].filter((item) => !present.has(refIdOf(item)));
  // In another prefab, a ref to a node outside the copy would point at the wrong node, or at none.
  const interactions = clip.interactions.filter((interaction) =>
    namesIn({ interactions: [interaction] }, false).every(
      (name) => inner.has(name) || (isSamePrefab && doc.nodesNamed(prefabId, name).length > 0),
    ),
  );
  return {
    structure: clip.structure,
    interactions,
    actions: missing('actions'),
    variables: missing('variables'),
  };
}
