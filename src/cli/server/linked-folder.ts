// A set's folder, read and kept current while the editor is open on it.
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { statSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { uniqueName } from '../../prefab/common/names';
import { type PrefabEntry, prefabName } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { type ComponentSet, ReadError } from '../../set/files/component-set';
import { decodeFile } from '../../set/files/decode-text';
import type { LegacyEncoding } from '../../set/files/encodings';
import { writesFor } from '../../set/files/file-fix';
import { isIgnoredName } from '../../set/files/paths';
import { isCodeFile, type SetSource } from '../../set/files/set-source';
import {
  type DiskEntry,
  type FolderState,
  type RequestOf,
  type ResponseOf,
  ServerError,
} from '../../set/folder-protocol';
import { readSet } from '../../set/read/read-set';
import { FolderFiles } from './folder-files';
import { IncrementalSource } from './incremental-source';
import { saveFiles, saveSource } from './save-files';

const hashOf = (text: string): string => createHash('sha1').update(text).digest('hex');

const hashes = new WeakMap<object, string>();

/** What was not read again is the same object, and is not hashed again. */
function contentHash(value: unknown): string {
  if (typeof value !== 'object' || value === null) return hashOf(JSON.stringify(value ?? null));
  const hash = hashes.get(value) ?? hashOf(JSON.stringify(value));
  hashes.set(value, hash);
  return hash;
}

function sameSource(a: SetSource | undefined, b: SetSource | undefined): boolean {
  const texts = new Map(b?.files.map(({ path, text }) => [path, text]));
  return (
    texts.size === (a?.files.length ?? 0) &&
    (a?.files ?? []).every(({ path, text }) => texts.get(path) === text)
  );
}

/** Editors save in several steps, and a pull changes many files at once. */
const SETTLE_MS = 15;

export class LinkedFolder {
  private readonly files: FolderFiles;
  private readonly name: string;
  private readonly source = new IncrementalSource();
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private watcher: FSWatcher | undefined;
  private readonly watchedOutside = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private reading: Promise<unknown> = Promise.resolve();
  private current:
    { set: ComponentSet; entries: Map<string, DiskEntry>; state: FolderState } | undefined;
  private script: { text: string | null; hash: string } | undefined;

  constructor(
    private readonly picked: string,
    encoding?: LegacyEncoding,
  ) {
    const stats = statSync(picked, { throwIfNoEntry: false });
    if (!stats?.isDirectory())
      throw new ReadError(
        picked,
        stats ? 'it is a file, and only a folder can be linked.' : 'there is no such folder.',
      );
    this.files = new FolderFiles(picked, encoding);
    this.name = basename(this.files.root);
  }

  /** Throws a `ReadError` for a folder that is no set. */
  async open(): Promise<void> {
    const { root } = this.files;
    await this.read();
    this.watcher = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      atomic: false,
      ignored: (path) => relative(root, path).split(sep).some(isIgnoredName),
    });
    // The watcher drops an event that follows another within moments, so it is looked at once more.
    const changed = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.refresh(), SETTLE_MS);
    };
    this.watcher
      .on('all', changed)
      .on('raw', changed)
      .on('error', (error) => console.error(`Watching the folder failed: ${String(error)}`));
    // Not `once`, which would fail on an error: a folder that cannot be watched can still be used.
    await new Promise<void>((resolve) => this.watcher?.once('ready', resolve));
    await this.refresh();
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await this.watcher?.close();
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

  /** The editor only names the problem, so that it cannot have anything else written. */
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

  /** One at a time. A folder that cannot be read for now keeps its last state. */
  private refresh(): Promise<unknown> {
    this.reading = this.reading
      .then(() => this.read())
      .catch((error: unknown) =>
        this.publish({
          ...this.opened,
          state: { ...this.state, failure: error instanceof Error ? error.message : String(error) },
        }),
      );
    return this.reading;
  }

  private async read(): Promise<void> {
    const files = this.files.list(this.name);
    for (const folder of this.files.outside)
      if (this.watcher && !this.watchedOutside.has(folder)) {
        this.watchedOutside.add(folder);
        this.watcher.add(folder);
      }
    const set = await readSet(this.picked, files, this.source.evaluate);
    const sourceFolder = set.source?.folder ?? null;
    const { sourceVersion = 0 } = this.current?.state ?? {};
    const entries = new Map<string, DiskEntry>();
    const keyOf = ({ file = '', prefab }: PrefabEntry): string =>
      sourceFolder === null ? uniqueName(`${file} ${prefabName(prefab)}`, entries.keys()) : file;
    for (const entry of set.prefabs) {
      const key = keyOf(entry);
      const popupHash = contentHash(
        entry.popupSource ?? viewPrefab(entry.prefab).json.beforeCreate,
      );
      entries.set(key, { ...entry, key, popupHash, hash: contentHash(entry.prefab) + popupHash });
    }
    const { components, interactions, styles, script, codeFiles = [], entry } = set.assets;
    if (this.script?.text !== script) this.script = { text: script, hash: hashOf(script ?? '') };
    const state = {
      id: hashOf(this.files.root),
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
      assetsHash: hashOf(
        [...(components ?? []), ...interactions, ...styles, codeFiles, entry]
          .map(contentHash)
          .join() + this.script.hash,
      ),
      fileProblems: set.fileProblems,
      hasOwnBuild: set.hasOwnBuild,
      shared: set.shared,
    };
    this.publish({ set, entries, state });
  }

  private publish(next: NonNullable<LinkedFolder['current']>): void {
    if (JSON.stringify(next.state) === JSON.stringify(this.current?.state)) return;
    this.current = { ...next, state: { ...next.state, version: next.state.version + 1 } };
    this.changes.emit('change');
  }
}
