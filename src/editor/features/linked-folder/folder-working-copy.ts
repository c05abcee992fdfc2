import type { Id } from '../../../document/records';
import type { Session } from '../../state/session';
import type { SharedSync } from '../shared-files/shared-sync';
import type { FileChange } from '../source/file-changes';
import { describeSaved } from '../source/describe-saved';
import { type ProvedPlan, type VersionedSource, WorkingCopy } from '../source/working-copy';
import type { FolderSync } from './folder-sync';
import type { Call } from './server-client';

/** The source in the linked folder. */
export class FolderWorkingCopy extends WorkingCopy {
  readonly isInFolder = true;
  readonly trackedFiles: FolderSync['trackedFiles'];

  override readonly shared: SharedSync;

  constructor(
    session: Session,
    private readonly sync: FolderSync,
    private readonly call: Call,
  ) {
    super(session);
    this.trackedFiles = sync.trackedFiles;
    this.shared = sync.shared;
  }

  get version(): number {
    return this.sync.folder.sourceVersion;
  }

  override readonly openInEditor = (path: string, line: number): Promise<unknown> =>
    this.call('open', { path, line });

  whyCannotSave(prefabId: Id): string | undefined {
    return this.sync.conflicts.some(({ tracked }) => tracked.prefabId === prefabId)
      ? 'It has also changed on disk. Close this list, and choose a version in the banner.'
      : undefined;
  }

  protected async commit(
    { writes, outcomes, version }: ProvedPlan,
    files: readonly FileChange[],
  ): Promise<string> {
    // The plan was made for an older source, and would overwrite the newer changes.
    if (version !== this.version)
      throw new Error('The source has changed on disk meanwhile. Nothing was written.');
    const saved = outcomes.filter(({ obstacle }) => obstacle === undefined);
    const backups = await this.sync.save(
      [...writes, ...files.map(({ write }) => write)],
      version,
      saved,
    );
    return `Saved ${describeSaved(saved.length, files)} to the folder.${backups ? ` The files as they were are in ${backups}.` : ''}`;
  }

  markSynced(prefabId: Id): Promise<void> {
    return this.sync.markSynced(prefabId);
  }

  protected async fetch(): Promise<VersionedSource> {
    const { source, sourceVersion } = await this.call('source', {});
    return { source, version: sourceVersion };
  }
}
