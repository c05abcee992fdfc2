// A set's folder, read and kept current while the editor is open on it.
import { EventEmitter, once } from 'node:events';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';
import pLimit from 'p-limit';
import { type ComponentSet, ReadError } from '../../set/files/component-set';
import { decodeFile } from '../../set/files/decode-text';
import type { LegacyEncoding } from '../../set/files/encodings';
import { writesFor } from '../../set/files/file-fix';
import { isCodeFile, type SetSource } from '../../set/files/set-source';
import {
  type DiskEntry,
  type FolderState,
  type Progress,
  type RequestOf,
  type ResponseOf,
  ServerError,
} from '../../set/folder-protocol';
import { nameOfSourceIn, readSet } from '../../set/read/read-set';
import { sourceCacheFor } from './cache-place';
import { AssetsHasher, diskEntriesOf, hashOf } from './disk-entries';
import { FolderFiles } from './folder-files';
import { FolderWatcher } from './folder-watcher';
import { IncrementalSource } from './incremental-source';
import { saveFiles, saveSource } from './save-files';
import type { SourceCache } from './source-cache';

function sameSource(a: SetSource | undefined, b: SetSource | undefined): boolean {
  const texts = new Map(b?.files.map(({ path, text }) => [path, text]));
  return (
    texts.size === (a?.files.length ?? 0) &&
    (a?.files ?? []).every(({ path, text }) => texts.get(path) === text)
  );
}

const RUN_AFTER_MS = 3000;

interface Settings {
  readonly encoding?: LegacyEncoding;
  /** For a base set, which is never written to, not even a cache. */
  readonly cacheFor?: (root: string) => SourceCache;
}

export class LinkedFolder {
  private readonly files: FolderFiles;
  private readonly name: string;
  private readonly cache: SourceCache;
  private readonly source: IncrementalSource;
  private readonly assetsHasher = new AssetsHasher();
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private readonly watcher = new FolderWatcher();
  private readonly queue = pLimit(1);
  private current:
    { set: ComponentSet; entries: Map<string, DiskEntry>; state: FolderState } | undefined;
  private setName = '';
  /** Most members need this to have resolved. It rejects with a `ReadError` if the set cannot be opened. */
  firstRead: Promise<void> = Promise.resolve();
  private watching: Promise<void> = Promise.resolve();
  /** The progress of the first read. Undefined once that has finished. */
  progress: Progress | undefined;

  constructor(
    private readonly picked: string,
    { encoding, cacheFor = (root) => sourceCacheFor(root, root) }: Settings = {},
  ) {
    const stats = statSync(picked, { throwIfNoEntry: false });
    if (!stats?.isDirectory())
      throw new ReadError(
        picked,
        stats ? 'it is a file, and only a folder can be linked.' : 'there is no such folder.',
      );
    this.files = new FolderFiles(picked, encoding);
    this.name = basename(this.files.root);
    this.cache = cacheFor(this.root);
    this.source = new IncrementalSource(this.cache);
  }

  /**
   * Starts reading the folder, and resolves once it is known to be a set. For source that is at once, since a
   * fault there only loses its own file. Throws a `ReadError` for a folder that is not a set.
   */
  async begin(): Promise<void> {
    const files = this.files.list(this.name);
    const name = nameOfSourceIn(this.picked, files);
    // A turn later, so that the caller can start listening first.
    this.firstRead = this.queue(() => nextTurn().then(() => this.read(files)));
    this.watching = this.firstRead.then(() => this.watch());
    this.watching.catch(() => undefined);
    if (name === undefined) await this.firstRead;
    this.setName = name ?? this.state.name;
  }

  /** Resolves once it has been read, and is being watched. */
  async open(): Promise<void> {
    await this.begin();
    await this.watching;
  }

  get link(): Pick<FolderState, 'id' | 'name'> {
    return { id: hashOf(this.root), name: this.setName };
  }

  get wholeSet(): ResponseOf<'start'> {
    const { entries, set, state } = this.opened;
    const { assetsHash, fileProblems } = state;
    return { entries: [...entries.values()], assets: set.assets, assetsHash, fileProblems };
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  get root(): string {
    return this.files.root;
  }

  get set(): ComponentSet {
    return this.opened.set;
  }

  get state(): FolderState {
    return this.opened.state;
  }

  async laterThan(version: number, signal: AbortSignal): Promise<FolderState> {
    if (this.state.version <= version)
      await once(this.changes, 'change', { signal }).catch(() => undefined);
    return this.state;
  }

  contents({ keys, withAssets }: RequestOf<'read'>): ResponseOf<'read'> {
    const { entries, set } = this.opened;
    return {
      entries: keys.flatMap((key) => entries.get(key) ?? []),
      assets: withAssets ? set.assets : undefined,
    };
  }

  get setSource(): SetSource {
    const { source } = this.opened.set;
    if (!source)
      throw new ServerError('The folder holds a bundle, and only source can be saved to.', 403);
    return source;
  }

  /** Where on disk one of the source's files is. */
  locateSource(path: string): string {
    if (!this.setSource.files.some((file) => file.path === path))
      throw new ServerError(`${path} is not part of the set’s source.`, 403);
    return this.files.locate(path);
  }

  async save({ writes, sourceVersion }: RequestOf<'save'>): Promise<ResponseOf<'save'>> {
    await this.refresh();
    if (sourceVersion !== this.state.sourceVersion)
      throw new ServerError('The source has changed on disk meanwhile. Nothing was written.', 409);
    const backupFolder = saveSource(
      this.files,
      this.setSource.folder,
      writes,
      this.state.shared?.folder,
    );
    await this.refresh();
    return { folder: this.state, backupFolder };
  }

  /** The editor only names the problem, so that it cannot make the server write anything but that fix. */
  async fixFile({
    file: path,
    line,
    message,
  }: RequestOf<'fixFile'>): Promise<ResponseOf<'fixFile'>> {
    await this.refresh();
    const { fix } =
      this.state.fileProblems.find(
        (each) => each.file === path && each.line === line && each.message === message,
      ) ?? {};
    const bytes = fix && this.files.read(path);
    if (!bytes)
      throw new ServerError(`${path} has changed on disk meanwhile. Nothing was written.`, 409);
    const writes = writesFor({ path, ...decodeFile(path, bytes, this.files.encoding) }, fix);
    const taken = writes.find((write) => write.expected === null && this.files.read(write.path));
    if (taken) throw new ServerError(`${taken.path} is there already. Nothing was written.`, 409);
    const backupFolder = saveFiles(this.files, writes);
    await this.refresh();
    return { backupFolder };
  }

  private get opened(): NonNullable<LinkedFolder['current']> {
    if (!this.current) throw new Error('The folder has not been opened');
    return this.current;
  }

  private inner(path: string): string {
    return path.slice(this.name.length + 1);
  }

  /** Cached prefabs are used at first. Their source is run after a delay, once the editor has loaded. */
  private async completeCache(): Promise<void> {
    if (this.source.isFromCache) {
      await delay(RUN_AFTER_MS, undefined, { ref: false });
      if (this.watcher.isClosed) return;
      this.source.stopUsingCache();
      await this.refresh();
    }
    this.cache.finish();
  }

  private async watch(): Promise<void> {
    void this.completeCache();
    await this.watcher.start(this.root, () => void this.refresh());
    if (!this.watcher.isClosed) await this.refresh();
  }

  /** Reads the folder again, one read at a time. If that fails, the last state is kept. */
  private refresh(): Promise<void> {
    return this.queue(() =>
      this.read().catch((error: unknown) =>
        this.publish({
          ...this.opened,
          state: { ...this.state, failure: error instanceof Error ? error.message : String(error) },
        }),
      ),
    );
  }

  private async read(files = this.files.list(this.name)): Promise<void> {
    this.watcher.add(this.files.outside);
    const set = await readSet(this.picked, files, (request) =>
      this.source.evaluate(request, (progress) => {
        if (!this.current) this.progress = progress;
      }),
    );
    const sourceFolder = set.source?.folder ?? null;
    const { sourceVersion = 0 } = this.current?.state ?? {};
    const entries = await diskEntriesOf(set);
    const state = {
      id: this.link.id,
      name: set.name,
      version: this.current?.state.version ?? 0,
      sourceFolder,
      sourceVersion: sourceVersion + (sameSource(set.source, this.current?.set.source) ? 0 : 1),
      prefabs: Array.from(entries.values(), ({ key, hash, popupHash }) => ({
        key,
        hash,
        popupHash,
      })),
      paths: files
        .map(({ path }) => this.inner(path))
        .filter((path) => /(^|\/)prefabs\/(partials\/)?[^/]+$/i.test(path) && isCodeFile(path)),
      assetsHash: this.assetsHasher.hashOf(set.assets),
      fileProblems: set.fileProblems,
      hasOwnBuild: set.hasOwnBuild,
      shared: set.shared,
    };
    this.progress = undefined;
    this.publish({ set, entries, state });
  }

  private publish(next: NonNullable<LinkedFolder['current']>): void {
    if (JSON.stringify(next.state) === JSON.stringify(this.current?.state)) return;
    this.current = { ...next, state: { ...next.state, version: next.state.version + 1 } };
    this.changes.emit('change');
  }
}
