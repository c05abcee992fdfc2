import { ArchiveRestore } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { restorePrefab } from '../../../document/edits/prefabs';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { useSession } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { backToDesign } from '../../state/mode-store';
import { runTask } from '../../state/task';
import {
  listDeletedPrefabs,
  listSnapshots,
  loadSnapshot,
  MAX_KEPT,
  parseDeletedPrefab,
} from '../../storage/backups';
import { type BackupKey, storage } from '../../storage/database';
import { EmptyState } from '../../widgets/form';
import { Modal } from '../../widgets/Modal';
import { openWorkspace } from './open-workspace';
import { useWorkspace } from './workspace';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface BackupListProps {
  readonly title: string;
  readonly keys: readonly BackupKey[];
  readonly action: string;
  readonly showsNote?: boolean;
  readonly onPick: (key: BackupKey) => void;
}

function BackupList({
  title,
  keys,
  action,
  showsNote,
  onPick,
}: BackupListProps): ReactElement | null {
  if (keys.length === 0) return null;
  return (
    <section className="stack" aria-label={title}>
      <h3 className="group-heading">{title}</h3>
      {keys.map((key) => {
        const [, savedAt, name, note] = key;
        return (
          <div key={key.join()} className="row backup">
            <div className="grow">
              <strong>{name}</strong>
              <p className="hint">
                {WHEN.format(savedAt)}
                {showsNote && ` · ${note}`}
              </p>
            </div>
            <button
              type="button"
              className="button small"
              aria-label={`${action}: ${name}`}
              onClick={() => onPick(key)}
            >
              {action}
            </button>
          </div>
        );
      })}
    </section>
  );
}

export function RestoreDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const session = useSession();
  const setId = useWorkspace(({ open }) => open?.id ?? '');
  const [found, setFound] = useState<{ prefabs: BackupKey[]; snapshots: BackupKey[] }>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    storage()
      .then(async (database) =>
        setFound({
          prefabs: await listDeletedPrefabs(
            database,
            setId,
            (id) => session.doc.read.find(id) !== undefined,
          ),
          snapshots: await listSnapshots(database),
        }),
      )
      .catch((error: unknown) => setFailure(describeError(error)));
  }, [session, setId]);

  const bringBack = (key: BackupKey): void => {
    onClose();
    void runTask(key[2], async () => {
      const records = parseDeletedPrefab(await (await storage()).get('backups', key));
      backToDesign();
      session.edit('Restore prefab', (draft) => restorePrefab(draft, records), {
        then: (id) => session.select(id),
      });
      useLayout.setState({ libraryTab: 'prefabs' });
    });
  };
  const openCopy = (key: BackupKey): void => {
    onClose();
    void openWorkspace(key[2], async () => loadSnapshot(await storage(), key));
  };
  const footer = (
    <>
      <span className="grow faint">
        The last {MAX_KEPT.prefabs} deleted prefabs and {MAX_KEPT.snapshots} snapshots are kept.
      </span>
      <button type="button" className="button" onClick={onClose}>
        Done
      </button>
    </>
  );
  return (
    <Modal title="Restore" size="medium" onClose={onClose} footer={footer}>
      {failure && <Notice tone="error">The browser’s storage cannot be read: {failure}</Notice>}
      {found?.prefabs.length === 0 && found.snapshots.length === 0 && (
        <EmptyState icon={ArchiveRestore} title="Nothing to restore">
          A prefab that you delete is kept here, and so is a snapshot of a set before it is deleted
          or prefabs in it are replaced.
        </EmptyState>
      )}
      <BackupList
        title="Deleted from this set"
        keys={found?.prefabs ?? []}
        action="Restore"
        onPick={bringBack}
      />
      <BackupList
        title="Snapshots"
        keys={found?.snapshots ?? []}
        action="Open as a set"
        showsNote
        onPick={openCopy}
      />
    </Modal>
  );
}
