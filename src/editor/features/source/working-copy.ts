// Where the open set's source is: in a linked folder, or kept in the browser.
import pLimit from 'p-limit';
import type { Id } from '../../../document/records';
import type { PrefabEntry } from '../../../prefab/fields';
import type { SetSource } from '../../../set/files/set-source';
import type { AnswerTo, Plan, Question, RequestFor, Target } from '../../../set/patch/protocol';
import type { Session } from '../../state/session';
import type { SharedSync } from '../shared-files/shared-sync';
import { codeChanges, type FileChange } from './file-changes';
import { type LastSave, planToUndoLastSave } from './last-save';
import { PatcherClient } from './patcher-client';
import type { TrackedFiles } from './tracked-files';

export interface VersionedSource {
  readonly source: SetSource;
  readonly version: number;
}

/** The ids of its outcomes are those of the prefabs. */
export interface ProvedPlan extends Plan, VersionedSource {
  /** The prefabs as they were when the plan was proved. */
  readonly targets: readonly Target[];
}

export interface Saving {
  readonly plan: ProvedPlan;
  readonly files: readonly FileChange[];
}

export abstract class WorkingCopy {
  abstract readonly trackedFiles: Pick<TrackedFiles, 'of' | 'get' | 'isEdited' | 'unsaved'>;
  /** Set only for a linked folder. */
  readonly openInEditor?: (path: string, line: number) => Promise<unknown>;
  /** Set only for a linked folder. */
  readonly shared?: SharedSync;
  /** Resolves when the edits that are still being applied have been made. A list of changes waits for it. */
  pending: Promise<unknown> = Promise.resolve();
  /** A patch that was downloaded, until it is marked as applied. */
  downloaded: Saving | undefined;
  private lastSave: LastSave | undefined;
  private client: PatcherClient | undefined;
  private loaded: VersionedSource | undefined;
  private readonly entries = new Map<string, AnswerTo<'read'>[number]>();
  private readonly queue = pLimit(1);

  constructor(readonly session: Session) {}

  abstract get version(): number;

  /** Whether a question can be answered without first running the whole source. */
  get isLoaded(): boolean {
    return this.loaded !== undefined && this.loaded.version >= this.version;
  }

  abstract get isInFolder(): boolean;

  /** For a prefab that turns out not to differ from its source. */
  abstract markSynced(prefabId: Id): Promise<void>;

  /** Why a prefab cannot be saved here now, whatever its edits are. */
  abstract whyCannotSave(prefabId: Id): string | undefined;

  protected abstract fetch(): Promise<VersionedSource>;

  protected abstract commit(plan: ProvedPlan, files: readonly FileChange[]): Promise<string>;

  unsavedFiles(): FileChange[] {
    const { shared } = this;
    return [
      ...codeChanges(this.session),
      ...(shared?.unsaved().map((each) => ({ ...each, revert: shared.revert(each.path) })) ?? []),
    ];
  }

  noteDownload(saving: Saving): void {
    this.downloaded = saving;
  }

  /** Writes the plan's files, or marks a patch as applied. Returns a message for the user. */
  async save({ plan, files }: Saving): Promise<string> {
    const saved = plan.outcomes.filter(({ obstacle }) => obstacle === undefined);
    const trackedFiles = new Map(saved.map(({ id }) => [id, this.trackedFiles.of(id)]));
    const sentence = await this.commit(plan, files);
    if (saved.length > 0) this.lastSave = { before: plan.source, plan, trackedFiles };
    this.downloaded = undefined;
    return sentence;
  }

  /** A question whose `signal` aborts while it waits for its turn is never asked. */
  ask<Name extends Question>(
    name: Name,
    request: RequestFor<Name>,
    signal?: AbortSignal,
  ): Promise<AnswerTo<Name>> {
    return this.enqueue((client) => client.ask(name, request), signal);
  }

  plan(request: RequestFor<'plan'>, signal: AbortSignal): Promise<ProvedPlan> {
    const { targets } = request;
    return this.enqueue(async (client, loaded) => {
      const back = this.lastSave && planToUndoLastSave(this.lastSave, targets, loaded.source);
      return { ...(back ?? (await client.ask('plan', request))), ...loaded, targets };
    }, signal);
  }

  source(): Promise<SetSource> {
    return this.enqueue((_, { source }) => Promise.resolve(source));
  }

  /** The prefab that a file of the source gives now. */
  read(path: string): Promise<{ entry?: PrefabEntry; error?: string }> {
    return this.enqueue(async (client) => {
      const reading =
        this.entries.get(path) ?? (await client.ask('read', { paths: [path] }))[0] ?? {};
      this.entries.set(path, reading);
      return reading;
    });
  }

  close(): void {
    this.client?.sandbox.dispose('Another set was opened.');
  }

  private enqueue<Result>(
    work: (client: PatcherClient, source: VersionedSource) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    return this.queue(async () => {
      signal?.throwIfAborted();
      if (!this.client || this.client.sandbox.isGone)
        [this.client, this.loaded] = [new PatcherClient(), undefined];
      const { client } = this;
      if (!this.loaded || !this.isLoaded) {
        const fetched = await this.fetch();
        await client.ask('load', fetched.source);
        this.loaded = fetched;
        this.entries.clear();
      }
      return work(client, this.loaded);
    });
  }
}
