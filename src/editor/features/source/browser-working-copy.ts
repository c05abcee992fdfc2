// The source of a set that was opened in the browser. Its edits are downloaded as a patch.
import { editAt } from '../../../document/code-edit';
import { rebaseCode } from '../../../document/edits/code';
import { setFileProblems } from '../../../document/edits/prefabs';
import { reloadPrefab } from '../../../document/edits/reload-prefab';
import type { Id } from '../../../document/records';
import { type SetSource, withWrites } from '../../../set/files/set-source';
import type { KeptSource } from '../../storage/kept-source';
import { keepSource } from '../workspace/kept-sources';
import { type OpenSet, replaceAssets } from '../workspace/workspace';
import { applySaved } from './apply-saved';
import { assetsAfter, type FileChange } from './file-changes';
import { hashOfTarget } from './last-save';
import { describeSaved } from './describe-saved';
import { publishWorkingCopy, useSource } from './source-store';
import { COUNT_AFTER_MS, TrackedFiles } from './tracked-files';
import { type ProvedPlan, type VersionedSource, WorkingCopy } from './working-copy';

export class BrowserWorkingCopy extends WorkingCopy {
  readonly trackedFiles: TrackedFiles;
  readonly isInFolder = false;
  version = 0;
  private kept: SetSource;

  constructor(
    private readonly open: OpenSet,
    { source, ties }: KeptSource,
  ) {
    super(open.session);
    this.kept = source;
    this.trackedFiles = new TrackedFiles(open.session.doc, ties);
    let timer: number | undefined;
    open.session.doc.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => this.publish(), COUNT_AFTER_MS);
    });
  }

  whyCannotSave(): undefined {
    return undefined;
  }

  protected async commit(
    { writes, outcomes, followers, targets }: ProvedPlan,
    files: readonly FileChange[],
  ): Promise<string> {
    const { trackedFiles, session } = this;
    const saved = outcomes.filter(({ obstacle }) => obstacle === undefined);
    this.kept = withWrites(this.kept, writes);
    this.version++;
    for (const { id, path } of saved) {
      const { entry } = await this.read(path);
      trackedFiles.delete(trackedFiles.of(id)?.key ?? '');
      const target = targets.find((each) => each.id === id);
      if (!entry || !target) continue;
      const tracked = {
        key: path,
        prefabId: id,
        ownHash: hashOfTarget(target),
        nodeIds: target.nodeIds,
      };
      trackedFiles.set(path, tracked);
      // Edits made after the patch was downloaded stay unsaved, for the next patch.
      if (trackedFiles.isEdited(tracked)) continue;
      applySaved(session.doc, id, entry);
      trackedFiles.markSynced(tracked);
    }
    for (const tracked of followers
      .flatMap((path) => trackedFiles.get(path) ?? [])
      .filter((each) => !trackedFiles.isEdited(each))) {
      const { entry } = await this.read(tracked.key);
      if (entry)
        session.history.applyExternal((draft) =>
          reloadPrefab(draft, tracked.prefabId, entry, true),
        );
      trackedFiles.markSynced(tracked);
    }
    if (files.length > 0) await this.takeCode(files);
    await this.store();
    return `${describeSaved(saved.length, files)} marked as applied. The next patch starts from here.`;
  }

  async markSynced(prefabId: Id): Promise<void> {
    const tracked = this.trackedFiles.of(prefabId);
    if (tracked) this.trackedFiles.markSynced(tracked);
    await this.store();
  }

  protected fetch(): Promise<VersionedSource> {
    return Promise.resolve({ source: this.kept, version: this.version });
  }

  /** Marks code files as saved. Code typed after the patch was downloaded stays for the next patch. */
  private takeCode(files: readonly FileChange[]): Promise<void> {
    const assets = assetsAfter(this.session.status.readAssets, files);
    const storing = replaceAssets(this.open, assets);
    const saved = files.flatMap(({ code }) => code ?? []);
    this.session.history.applyExternal((draft) => {
      for (const { path } of saved) {
        const edit = editAt(draft.set().code, path);
        if (edit) rebaseCode(draft, assets, path, edit.text);
      }
      const others = draft.set().fileProblems.filter(({ file }) => !editAt(saved, file));
      setFileProblems(draft, [...others, ...saved.flatMap(({ problems = [] }) => problems)]);
    });
    return storing;
  }

  private publish(): void {
    if (useSource.getState().workingCopy === this) publishWorkingCopy(this);
  }

  private async store(): Promise<void> {
    this.publish();
    await this.open.autosave?.flush();
    await keepSource(this.open.id, {
      source: this.kept,
      ties: [...this.trackedFiles.values()],
    });
  }
}
