import { Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../widgets/IconButton';
import type { FileChange } from './file-changes';

interface FileRowProps {
  readonly change: FileChange;
  readonly isShown: boolean;
  readonly isTicked: boolean;
  readonly isBlocked: boolean;
  readonly onTick: (isTicked: boolean) => void;
  readonly onShow: () => void;
  readonly onRevert: () => void;
}

export function FileRow({
  change: { title, write },
  isShown,
  isTicked,
  isBlocked,
  onTick,
  onShow,
  onRevert,
}: FileRowProps): ReactElement {
  const statusText = write.text === null ? 'deleted' : write.expected === null ? 'new' : 'changed';
  return (
    <li>
      <div className="nav-link" aria-current={isShown}>
        <input
          type="checkbox"
          aria-label={`Save ${title}`}
          checked={isTicked}
          onChange={({ target }) => onTick(target.checked)}
        />
        <button type="button" className="grow truncate" title={write.path} onClick={onShow}>
          {title}
        </button>
        <span className={isBlocked ? 'chip blocked' : 'chip'}>
          {isBlocked ? 'cannot be saved' : statusText}
        </span>
        <IconButton
          icon={Undo2}
          label={`Revert ${title}`}
          tip="Revert this file"
          onClick={onRevert}
        />
      </div>
    </li>
  );
}
