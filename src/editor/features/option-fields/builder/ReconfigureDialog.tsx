import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { deleteNode, moveNode } from '../../../../document/edits/structure';
import { templatesIn } from '../../../../prefab/child-templates';
import { isTrue } from '../../../../prefab/common/json';
import { nodeLabel } from '../../../../prefab/fields';
import { useLiveDoc, useSession } from '../../../state/hooks';
import { IconButton } from '../../../widgets/IconButton';
import { Modal } from '../../../widgets/Modal';
import { SortableItem, SortableList } from '../../../widgets/SortableList';
import { AddChildDialog } from './AddChildDialog';
import { type DialogProps, optionsWithin } from './marked-options';

export function ReconfigureDialog({
  title,
  parentId,
  value,
  OptionField,
  onClose,
}: DialogProps): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const [isAdding, setAdding] = useState(false);
  const children = [...doc.node(parentId).children];
  if (isAdding)
    return (
      <AddChildDialog
        title="Add a child"
        parentId={parentId}
        value={value}
        OptionField={OptionField}
        onClose={() => setAdding(false)}
      />
    );

  const move = (from: number, to: number): void =>
    session.edit('Reorder', (draft) =>
      moveNode(draft, children[from] ?? '', { parentId, index: to > from ? to + 1 : to }),
    );
  const footer = (
    <>
      <button
        type="button"
        className="button"
        disabled={templatesIn(value).length === 0}
        onClick={() => setAdding(true)}
      >
        <Plus /> Add a child
      </button>
      <span className="grow" />
      <button type="button" className="button primary" onClick={onClose}>
        Done
      </button>
    </>
  );
  return (
    <Modal title={title} size="medium" onClose={onClose} footer={footer}>
      {children.length === 0 && <p className="hint">There are no children yet.</p>}
      <SortableList ids={children} onMove={move}>
        {children.map((id, position) => {
          const label = `${position + 1}. ${nodeLabel(doc.node(id).fields)}`;
          return (
            <SortableItem key={id} id={id} label={label} className="child-card fields roomy">
              {(handle) => (
                <>
                  <div className="row tight">
                    {handle}
                    <strong className="grow truncate">{label}</strong>
                    <IconButton
                      icon={Trash2}
                      label={`Remove ${label}`}
                      onClick={() => session.edit('Remove child', (draft) => deleteNode(draft, id))}
                    />
                  </div>
                  {optionsWithin(doc, id, ({ showInReconfigure }) => isTrue(showInReconfigure)).map(
                    ({ node, index }) => (
                      <OptionField key={`${node.id} ${index}`} node={node} index={index} isBare />
                    ),
                  )}
                </>
              )}
            </SortableItem>
          );
        })}
      </SortableList>
    </Modal>
  );
}
