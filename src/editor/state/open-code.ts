import { descendantsOf } from '../../document/tree';
import { objectsIn } from '../../prefab/fields';
import { viewNode } from '../../prefab/views';
import { type CodeRole, listOf } from '../../set/files/code-files';
import type { CodeSpot, Session } from './session';

/** Opens the code panel beside the canvas, or closes it if `code` is undefined. */
export function showCode({ root }: Session, code: CodeSpot | undefined): void {
  root.view.setState({ code });
}

/** Whether the set itself has this component or interaction, and not only its base. */
export function hasOwnCode({ root }: Session, role: CodeRole, name: string): boolean {
  return objectsIn(root.assets[listOf(role)]).some((each) => each.name === name);
}

/** The code of the selected node, or else of the prefab's first node whose component is the set's own. */
export function codeOfSelection(session: Session): CodeSpot {
  const { read } = session.doc;
  const { prefabId, nodeId } = session.view.getState();
  const nodes = [
    ...(nodeId === undefined ? [] : [read.node(nodeId)]),
    ...(prefabId === undefined ? [] : descendantsOf(read, prefabId)),
  ];
  const name = nodes
    .map(({ fields }) => viewNode(fields).name)
    .find((each) => hasOwnCode(session, 'component', each));
  return { role: 'component', name, part: 'jsx' };
}
