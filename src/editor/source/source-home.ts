// Where the open set's source is: in a linked folder, or kept in the browser.
import type { SetSource } from '../../component-set/set-source';
import type { Id } from '../../document/records';
import type { PrefabEntry } from '../../prefab/fields';
import type { AnswerTo, Plan, Question, RequestFor } from '../../source-patch/protocol';
import type { Session } from '../session/session';
import { PatcherClient } from './patcher-client';
import type { Ties } from './ties';

export interface VersionedSource {
  readonly source: SetSource;
  readonly version: number;
}

/** The ids of its outcomes are those of the prefabs. */
export interface ProvedPlan extends Plan {
  /** Of the source that it was proved on. */
  readonly version: number;
}

export abstract class SourceHome {
  abstract readonly ties: Pick<Ties, 'of' | 'get' | 'isEdited' | 'unsaved'>;
  /** Absent unless it is a folder on disk. */
  readonly openInEditor?: (path: string, line: number) => Promise<unknown>;
  /** Edits that are still on their way into the set, which a list of changes waits for. */
  pending: Promise<unknown> = Promise.resolve();
  private client: PatcherClient | undefined;
  private loaded: VersionedSource | undefined;
  private readonly entries = new Map<string, AnswerTo<'read'>[number]>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly session: Session) {}

  abstract get version(): number;

  /** Whether a question can be answered without first running the whole source. */
  get isLoaded(): boolean {
    return this.loaded !== undefined && this.loaded.version >= this.version;
  }

  abstract get isLinked(): boolean;

  /** Takes the plan's writes as made, and gives a sentence that says so. */
  abstract commit(plan: ProvedPlan): Promise<string>;

  /** For a prefab that turns out not to differ from its source. */
  abstract agree(prefabId: Id): Promise<void>;

  /** Why a prefab cannot be saved here now, whatever its edits are. */
  abstract obstacleTo(prefabId: Id): string | undefined;

  protected abstract fetch(): Promise<VersionedSource>;

  /** A question whose `signal` aborts while it waits for its turn is never asked. */
  ask<Name extends Question>(
    name: Name,
    request: RequestFor<Name>,
    signal?: AbortSignal,
  ): Promise<AnswerTo<Name>> {
    return this.inTurn((client) => client.ask(name, request), signal);
  }

  plan(request: RequestFor<'plan'>, signal: AbortSignal): Promise<ProvedPlan> {
    return this.inTurn(
      async (client, { version }) => ({ ...(await client.ask('plan', request)), version }),
      signal,
    );
  }

  source(): Promise<SetSource> {
    return this.inTurn((_, { source }) => Promise.resolve(source));
  }

  /** What a file gives now. */
  read(path: string): Promise<{ entry?: PrefabEntry; error?: string }> {
    return this.inTurn(async (client) => {
      const reading =
        this.entries.get(path) ?? (await client.ask('read', { paths: [path] }))[0] ?? {};
      this.entries.set(path, reading);
      return reading;
    });
  }

  close(): void {
    this.client?.stop('Another set was opened.');
  }

  private inTurn<Result>(
    work: (client: PatcherClient, source: VersionedSource) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const done = this.queue.then(async () => {
      signal?.throwIfAborted();
      if (!this.client || this.client.failure)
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
    this.queue = done.catch(() => undefined);
    return done;
  }
}
