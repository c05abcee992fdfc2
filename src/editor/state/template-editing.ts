// Editing a child template as a tree: in a document of its own, written back on every change.
import { create } from 'zustand';
import { assemble, createDoc } from '../../document/convert';
import { optionAt, updateOption } from '../../document/edits/options';
import type { Id } from '../../document/records';
import { asFragment, fromFragment, templatesIn } from '../../prefab/child-templates';
import { asObject, setIn } from '../../prefab/common/json';
import { nodeLabel, optionLabel } from '../../prefab/fields';
import { useLayout } from './layout-store';
import { Session } from './session';

interface OpenTemplate {
  readonly session: Session;
  /** Whose template it is, as in "Add tab on Tabs". */
  readonly owner: string;
}

/** A stack, since a template's nodes can have templates of their own. */
export const useTemplateEditing = create<{ stack: readonly OpenTemplate[] }>(() => ({ stack: [] }));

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
  const session = new Session(doc, parent.assets, { role: 'template', from: parent });
  session.select(doc.read.prefab(prefabId).children[0]);
  doc.subscribe(() => {
    const template = fromFragment(asObject(assemble(doc.read, prefabId)), original);
    parent.edit(
      'Edit child template',
      (draft) =>
        updateOption(draft, nodeId, optionIndex, (each) =>
          setIn(each, ['value', 'children', position], template),
        ),
      { gesture: session.id },
    );
  });
  const owner = `${optionLabel(option)} on ${nodeLabel(parent.doc.read.node(nodeId).fields)}`;
  useTemplateEditing.setState(({ stack }) => ({ stack: [...stack, { session, owner }] }));
  useLayout.setState({ libraryTab: 'palette' });
}

export function closeTemplate(): void {
  useTemplateEditing.setState(({ stack }) => ({ stack: stack.slice(0, -1) }));
}

export function closeAllTemplates(): void {
  if (useTemplateEditing.getState().stack.length > 0) useTemplateEditing.setState({ stack: [] });
}
