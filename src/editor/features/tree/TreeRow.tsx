import { ChevronRight, Lock } from 'lucide-react';
import { memo } from 'react';
import type { Row } from '../../../document/drops/tree-rows';
import type { Id } from '../../../document/records';
import { nodeLabel, nodeTypeName } from '../../../prefab/fields';
import { contentOf } from '../../../prefab/node-content';
import { viewNode } from '../../../prefab/views';
import { textSetter } from '../../state/field-edits';
import { useNode, useOwnProblems, useSession, useView } from '../../state/hooks';
import { NodeGlyph } from '../../widgets/glyphs';
import { DraftInput } from '../../widgets/inputs';
import { ProblemBadge } from '../../widgets/ProblemBadge';
import { COMMANDS } from '../commands/commands';
import { useDropState } from '../drag/drag-store';
import { useDragSource } from '../drag/DragProvider';
import { INDENT, ROW_HEIGHT, rowElementId } from './metrics';

interface TreeRowProps {
  readonly row: Row;
  readonly top: number;
  readonly onLabelled: () => void;
  readonly onRange: (id: Id) => void;
}

export const TreeRow = memo(function TreeRow({ row, top, onLabelled, onRange }: TreeRowProps) {
  const { id, depth, isOpen, childCount } = row;
  const session = useSession();
  const node = useNode(id);
  const isSelected = useView(({ nodeId, otherIds }) => nodeId === id || otherIds.includes(id));
  const isLabelling = useView(({ labellingId }) => labellingId === id);
  const problems = useOwnProblems(node);
  const isLocked = useView(() => session.isLocked(id));
  const dropState = useDropState(id);
  const dragSource = useDragSource({ kind: 'node', nodeId: id });
  if (!node) return null;

  const label = node.stray ? 'Not a node' : nodeLabel(node.fields);
  const typeName = nodeTypeName(node.fields);
  return (
    <div
      {...(!isLabelling && dragSource)}
      id={rowElementId(id)}
      className="tree-row"
      role="treeitem"
      aria-label={label}
      aria-level={depth + 1}
      aria-posinset={row.place.index + 1}
      aria-setsize={row.siblingCount}
      aria-selected={isSelected}
      aria-expanded={childCount > 0 ? isOpen : undefined}
      data-drop={dropState}
      style={{ top, height: ROW_HEIGHT, paddingLeft: depth * INDENT }}
      onClick={({ shiftKey, ctrlKey, metaKey }) =>
        shiftKey
          ? onRange(id)
          : ctrlKey || metaKey
            ? session.toggleSelected(id)
            : session.select(id)
      }
      onContextMenu={() => isSelected || session.select(id)}
      onDoubleClick={() => COMMANDS.label.prepare(session)?.()}
    >
      <span
        className="tree-toggle"
        onClick={(event) => {
          if (childCount === 0 || isLocked) return;
          event.stopPropagation();
          session.setOpen(id, !isOpen);
        }}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {isLocked ? (
          <Lock className="lock" />
        ) : (
          childCount > 0 && <ChevronRight className="twisty" />
        )}
      </span>
      <NodeGlyph node={node.fields} />
      {isLabelling ? (
        <DraftInput
          label="Label"
          value={viewNode(node.fields).label}
          placeholder={typeName}
          autoFocus
          onCommit={textSetter(session, id, ['label'], 'label')}
          onDone={onLabelled}
        />
      ) : (
        <>
          <span className="tree-label truncate">{label}</span>
          <span className="tree-type grow truncate">
            {!node.stray && (label === typeName ? contentOf(node.fields) : typeName)}
          </span>
          <ProblemBadge problems={problems} />
        </>
      )}
    </div>
  );
});
