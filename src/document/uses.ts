// Where a set's prefabs use a component or a global interaction.
import { nodeKind, objectsIn, optionsOf, prefabName } from '../prefab/fields';
import { holdsTemplates } from '../prefab/option-types';
import type { CodeRole } from '../set/files/code-files';
import type { DocReader } from './doc';
import type { NodeRecord, PrefabRecord } from './records';
import { descendantsOf, prefabsOf } from './tree';

export const nodesOfComponent = (doc: DocReader, name: string): NodeRecord[] =>
  doc
    .set()
    .children.flatMap((id) => descendantsOf(doc, id))
    .filter(({ fields }) => nodeKind(fields) === 'COMPONENT' && fields.name === name);

export interface Use {
  readonly prefab: PrefabRecord;
  /** Empty for an interaction, or if only a child template uses the component. */
  readonly nodes: readonly NodeRecord[];
}

const offersAsChild = ({ fields }: NodeRecord, name: string): boolean =>
  optionsOf(fields).some(
    (option) =>
      holdsTemplates(option) &&
      JSON.stringify(option.value ?? null).includes(`"name":${JSON.stringify(name)}`),
  );

/** Sorted by prefab name. */
export function usesOf(doc: DocReader, role: CodeRole, name: string): Use[] {
  const all = role === 'component' ? nodesOfComponent(doc, name) : [];
  return prefabsOf(doc)
    .map((prefab) => ({ prefab, nodes: all.filter(({ prefabId }) => prefabId === prefab.id) }))
    .filter(({ prefab, nodes }) =>
      role === 'component'
        ? nodes.length > 0 ||
          descendantsOf(doc, prefab.id).some((node) => offersAsChild(node, name))
        : objectsIn(prefab.fields.interactions).some(
            (each) => each.type === 'Global' && each.name === name,
          ),
    )
    .sort((a, b) => prefabName(a.prefab.fields).localeCompare(prefabName(b.prefab.fields)));
}
