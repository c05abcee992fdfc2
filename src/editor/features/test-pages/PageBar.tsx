import {
  Cable,
  CopyPlus,
  Ellipsis,
  LayoutTemplate,
  LoaderCircle,
  Pencil,
  Trash2,
} from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useStore } from 'zustand';
import { deleteTestPage, putTestPage, testPagesOf } from '../../../document/edits/test-pages';
import { quote } from '../../../prefab/common/quoting';
import { isBeingRead } from '../../state/base-set';
import { showToast } from '../../state/feedback';
import { useDocValue, useSession, useSetValue } from '../../state/hooks';
import type { TestPageStage } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import { IconButton } from '../../widgets/IconButton';
import { DraftInput } from '../../widgets/inputs';
import { Menu, MenuItem } from '../../widgets/Menu';
import { keepAsTestPage } from '../library/test-pages';
import { snapshotBefore } from '../workspace/workspace';
import { AddressPicker } from './AddressPicker';

export function PageBar({
  building: { page, pageId, adding },
}: {
  readonly building: TestPageStage;
}): ReactElement {
  const { root } = useSession();
  const replaying = useStore(page.follower.state, (state) => state.replaying);
  const isFrozen = useStore(page.session.view, (view) => view.isFrozen);
  const base = useDocValue(({ status }) => status.base);
  const record = useSetValue(({ testPages }) => testPages?.find(({ id }) => id === pageId));
  const [isRenaming, setRenaming] = useState(false);
  if (!record) return <div className="stage-bar mode" />;

  const status = (): string => {
    if (adding) return `Dropping ${quote(adding.drop.prefab)}, against the sample app.`;
    if (base && isBeingRead(base)) return `Reading the base set ${quote(base.name)}…`;
    if (replaying) return `Dropping ${quote(replaying)} again…`;
    return isFrozen
      ? 'This page cannot be edited until it is whole again.'
      : 'You are the builder here. The page follows its prefabs.';
  };
  const isTaken = (name: string): boolean =>
    testPagesOf(root.setDoc).some(
      (other) => other !== record && other.name.toLowerCase() === name.toLowerCase(),
    );
  const deletePage = async (): Promise<void> => {
    if (!(await snapshotBefore(`the test page ${quote(record.name)} was deleted`))) return;
    root.edit('Delete test page', (draft) => deleteTestPage(draft, pageId));
    showToast(`Deleted the test page ${quote(record.name)}. Undo brings it back.`);
  };
  return (
    <div className="stage-bar mode">
      {replaying ? <LoaderCircle className="turning" /> : <LayoutTemplate />}
      {isRenaming ? (
        <DraftInput
          label="Name of the test page"
          value={record.name}
          autoFocus
          whyRefused={(name) =>
            name === ''
              ? 'A page needs a name.'
              : isTaken(name)
                ? 'Another test page has this name.'
                : undefined
          }
          onCommit={(name) =>
            root.edit('Rename test page', (draft) =>
              putTestPage(draft, { ...record, name, file: undefined }),
            )
          }
          onDone={() => setRenaming(false)}
        />
      ) : (
        <span className="grow truncate" role="status">
          {status()}
        </span>
      )}
      {adding ? (
        <button
          type="button"
          className="button small"
          onClick={() => changeMode({ type: 'addToPage', pending: undefined })}
        >
          Back to the page
        </button>
      ) : (
        <>
          <AddressPicker testPage={record} />
          <button
            type="button"
            className="button small"
            onClick={() => page.session.select(page.recordId)}
          >
            <Cable />
            Interactions
          </button>
          <Menu trigger={<IconButton icon={Ellipsis} label="Test page actions" />}>
            <MenuItem
              icon={Pencil}
              label="Rename test page"
              movesFocus
              onSelect={() => setRenaming(true)}
            />
            <MenuItem
              icon={CopyPlus}
              label="Duplicate test page"
              onSelect={() => void keepAsTestPage(page, `${record.name} copy`)}
            />
            <MenuItem icon={Trash2} label="Delete test page" onSelect={() => void deletePage()} />
          </Menu>
        </>
      )}
    </div>
  );
}
