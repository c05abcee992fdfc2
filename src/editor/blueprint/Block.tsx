import { memo, type MouseEvent, useEffect, useRef } from 'react';
import { isContainer } from '../../document/drops/rules';
import type { Id } from '../../document/records';
import { componentOf } from '../../prefab/catalog';
import { nodeKind, nodeLabel } from '../../prefab/fields';
import { useDropState } from '../drag/drag-store';
import { useDragSource } from '../drag/DragProvider';
import { useNode, useSession, useView } from '../session/hooks';
import { NodeGlyph } from '../widgets/glyphs';
import { summaryOf } from './summary';

export const Block = memo(function Block({ id }: { readonly id: Id }) {
  const session = useSession();
  const node = useNode(id);
  const isSelected = useView(({ nodeId }) => nodeId === id);
  const dropState = useDropState(id);
  const dragSource = useDragSource({ kind: 'node', nodeId: id });
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isSelected)
      element.current?.firstElementChild?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isSelected]);
  if (!node) return null;

  const select = (event: MouseEvent): void => {
    // The innermost block answers; the event goes on to the menu around the blueprint.
    if (event.target instanceof Element && event.target.closest('.block') === element.current)
      session.select(id);
  };
  const summary = summaryOf(node.fields, session);
  const holdsNodes = isContainer(session.catalog, node);
  return (
    <div
      ref={element}
      className="block"
      data-id={id}
      data-kind={nodeKind(node.fields)}
      data-container={holdsNodes}
      data-beside={componentOf(session.catalog, node.fields)?.orientation === 'VERTICAL'}
      data-selected={isSelected}
      data-drop={dropState}
      onClick={select}
      onContextMenu={select}
    >
      <div {...dragSource} className="block-head">
        <span className="block-title">
          <NodeGlyph node={node.fields} />
          <span className="truncate">{nodeLabel(node.fields)}</span>
        </span>
        {summary && <span className="block-summary">{summary}</span>}
      </div>
      {holdsNodes && (
        <div className="block-children">
          {node.children.map((child) => (
            <Block key={child} id={child} />
          ))}
        </div>
      )}
    </div>
  );
});
