// Editing a child template as a tree: in a document of its own, written back on every change.
import { assemble, createDoc } from '../../document/convert';
import { optionAt, updateOption } from '../../document/edits/options';
import type { Id } from '../../document/records';
import { asFragment, fromFragment, templatesIn } from '../../prefab/child-templates';
import { setIn } from '../../prefab/common/json';
import { nodeLabel, optionLabel } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { changeMode } from './mode-store';
import { Session } from './session';

export function editTemplate(
  parent: Session,
  nodeId: Id,
  optionIndex: number,
  position: number,
): void {
  const option = optionAt(parent.doc.read, nodeId, optionIndex);
  const original = templatesIn(option.value)[position] ?? {};
  const doc = createDoc('Template', [{ prefab: asFragment(original), isPartial: false }]);
  const [prefabId = ''] = doc.read.set().children;
  const session = new Session(doc, parent.assets, { parent });
  session.select(doc.read.prefab(prefabId).children[0]);
  doc.subscribe(() => {
    const template = fromFragment(viewPrefab(assemble(doc.read, prefabId)).json, original);
    parent.edit(
      'Edit child template',
      (draft) =>
        updateOption(draft, nodeId, optionIndex, (each) =>
          setIn(each, ['value', 'children', position], template),
        ),
      { gesture: session.status.id },
    );
  });
  const owner = `${optionLabel(option)} on ${nodeLabel(parent.doc.read.node(nodeId).fields)}`;
  changeMode({ type: 'openTemplate', template: { session, owner } });
}
