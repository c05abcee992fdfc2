import { type ReactElement, useEffect, useState } from 'react';
import { placeOf } from '../../document/tree';
import { nodeLabel } from '../../prefab/fields';
import { useDisplayedSession } from '../state/mode-store';
import type { Session } from '../state/session';

function describePosition({ doc: { read }, view }: Session): string {
  const { nodeId } = view.getState();
  if (nodeId === undefined) return '';
  const { parentId, index } = placeOf(read, nodeId);
  const { kind, fields, children } = read.content(parentId);
  return ` ${nodeLabel(read.node(nodeId).fields)} is ${index + 1} of ${children.length} in ${kind === 'node' ? nodeLabel(fields) : 'the prefab'}.`;
}

/** Tells screen readers what an edit, undo or redo did to the tree. They already announce edits in fields. */
export function Announcer(): ReactElement {
  const session = useDisplayedSession();
  const [text, setText] = useState('');
  useEffect(() => {
    let { tree } = session.status;
    return session.history.subscribe((step) => {
      const hasMoved = tree !== session.status.tree;
      ({ tree } = session.status);
      if (!step) return;
      const { label, how } = step;
      if (hasMoved || how !== 'Done')
        setText(`${how}: ${label}.${hasMoved ? describePosition(session) : ''}`);
    });
  }, [session]);
  return (
    <div className="unseen" aria-live="polite">
      {text}
    </div>
  );
}
