import { Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Edit } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { countOf } from '../../../prefab/common/names';
import { IconButton } from '../../widgets/IconButton';
import type { PrefabChanges } from './prefab-changes';

interface ChangeRowsProps {
  readonly prefab: PrefabChanges;
  readonly isShown: boolean;
  /** Whether its changes are listed. */
  readonly isOpen: boolean;
  readonly isTicked: boolean;
  readonly isBlocked: boolean;
  readonly onTick: (isTicked: boolean) => void;
  readonly onShow: () => void;
  readonly onGoTo: (recordId: Id) => void;
  /** Absent while the list is being refreshed. */
  readonly onRevert?: (edit: Edit<void>) => void;
}

const MAX_LISTED = 100;

export function ChangeRows({
  prefab,
  isShown,
  isOpen,
  isTicked,
  isBlocked,
  onTick,
  onShow,
  onGoTo,
  onRevert,
}: ChangeRowsProps): ReactElement {
  const { name, key, isDeleted, changes } = prefab;
  const revertButton = (label: string, tip: string, edit: Edit<void> | undefined): ReactElement => (
    <IconButton
      icon={Undo2}
      label={label}
      tip={tip}
      disabled={!edit}
      onClick={() => edit && onRevert?.(edit)}
    />
  );
  const statusText = isDeleted
    ? 'deleted'
    : key === undefined
      ? 'new'
      : countOf(changes.length, 'change');
  return (
    <li>
      <div className="nav-link" aria-current={isShown}>
        <input
          type="checkbox"
          aria-label={`Save ${name}`}
          checked={isTicked}
          onChange={({ target }) => onTick(target.checked)}
        />
        <button type="button" className="grow truncate" title={key} onClick={onShow}>
          {name}
        </button>
        <span className={isBlocked ? 'chip blocked' : 'chip'}>
          {isBlocked ? 'cannot be saved' : statusText}
        </span>
        {revertButton(`Revert ${name}`, 'Revert this prefab', prefab.revert)}
      </div>
      {isOpen && changes.length > 0 && (
        <ul className="change-rows" aria-label={`Changes to ${name}`}>
          {changes.slice(0, MAX_LISTED).map(({ subject, text, recordId, revert }, index) => (
            <li key={index}>
              <button
                type="button"
                className="grow"
                title="Show in the editor"
                onClick={() => onGoTo(recordId)}
              >
                {subject !== undefined && <strong>{subject}: </strong>}
                {text}
              </button>
              {revertButton(`Revert: ${text}`, 'Revert this change', revert)}
            </li>
          ))}
          {changes.length > MAX_LISTED && (
            <li className="faint">And {changes.length - MAX_LISTED} more.</li>
          )}
        </ul>
      )}
    </li>
  );
}
