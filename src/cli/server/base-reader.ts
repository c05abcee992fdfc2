// Reads the base set for the editor, and follows it. Nothing here can write to it.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pLimit from 'p-limit';
import { placeOfProblem } from '../../prefab/checks/file-problem';
import { countOf } from '../../prefab/common/names';
import type { ComponentSet } from '../../set/files/component-set';
import type { LegacyEncoding } from '../../set/files/encodings';
import type { RequestOf, ResponseOf } from '../../set/folder-protocol';
import { openPath } from '../input/open-path';
import { sourceCacheFor } from './cache-place';
import { LinkedFolder } from './linked-folder';
import type { SourceCache } from './source-cache';

/** A watcher misses a folder that is deleted and made again, so its path is also polled this often. */
const POLL_INTERVAL_MS = 250;

interface Reading {
  /** Changes when the folder at this path is replaced, or the file is changed. */
  readonly stamp: string;
  readonly folder?: LinkedFolder;
  readonly set?: ComponentSet;
  readonly failure?: string;
}

function stampAt(path: string): string {
  try {
    const stats = statSync(path);
    return [path, stats.ino, stats.isFile() ? stats.mtimeMs : stats.birthtimeMs].join();
  } catch {
    return path;
  }
}

function describeBrokenFiles({ fileProblems }: ComponentSet): string | undefined {
  const broken = fileProblems.filter(({ rule }) => rule === 'broken-file');
  const [first] = broken;
  return (
    first &&
    `${countOf(broken.length, 'file')} of it cannot be read. ${placeOfProblem(first)}: ${first.message}`
  );
}

export class BaseReader {
  private readonly queue = pLimit(1);
  private reading: Reading = { stamp: '' };
  private seen: readonly unknown[] = [];
  private version = 0;

  constructor(
    /** Relative paths start at this folder or, without one, at the working folder. */
    private readonly linkedRoot: string | undefined,
    /** The path given with `--base`. */
    readonly givenPath?: string,
    private readonly encoding?: LegacyEncoding,
  ) {}

  /** Why the `--base` path cannot be read at all, or undefined if it can. */
  async whyUnusable(): Promise<string | undefined> {
    return this.givenPath === undefined
      ? undefined
      : (await this.currentReading(this.givenPath, true)).failure;
  }

  async read({ path, after }: RequestOf<'base'>, signal: AbortSignal): Promise<ResponseOf<'base'>> {
    for (let isFirst = true; ; isFirst = false) {
      const { folder, ...reading } = await this.completeReading(path, isFirst);
      const failure = reading.failure ?? folder?.state.failure;
      const now = [reading.stamp, folder?.state.version, failure];
      if (now.some((part, index) => part !== this.seen[index])) this.version++;
      this.seen = now;
      const { version } = this;
      const set = failure === undefined ? (folder?.set ?? reading.set) : undefined;
      if (version !== after) {
        if (!set) return { version, failure };
        const prefabs = set.prefabs.map(({ prefab, isPartial }) => ({ prefab, isPartial }));
        return {
          version,
          set: { name: set.name, prefabs, assets: set.assets },
          failure: describeBrokenFiles(set),
        };
      }
      if (signal.aborted) return { version };
      await delay(POLL_INTERVAL_MS);
    }
  }

  async close(): Promise<void> {
    await this.queue(() => this.reading.folder?.close());
  }

  private async completeReading(path: string, retries: boolean): Promise<Reading> {
    const reading = await this.currentReading(path, retries);
    try {
      await reading.folder?.firstRead;
      return reading;
    } catch (error) {
      const failed = this.failed(reading.stamp, path, error);
      if (this.reading === reading) this.reading = failed;
      return failed;
    }
  }

  private failed(stamp: string, path: string, error: unknown): Reading {
    const message = error instanceof Error ? error.message : String(error);
    return { stamp, failure: message.replaceAll(resolve(this.linkedRoot ?? '', path), path) };
  }

  /** A path that exists but held no set has no watcher, so it is tried again with each request. */
  private currentReading(path: string, retries: boolean): Promise<Reading> {
    const diskPath = resolve(this.linkedRoot ?? '', path);
    return this.queue(async () => {
      const last = this.reading;
      const stamp = stampAt(diskPath);
      if (stamp === last.stamp && !(retries && last.failure)) return last;
      await last.folder?.close();
      this.reading = await this.open(diskPath, stamp).catch((error: unknown) =>
        this.failed(stamp, path, error),
      );
      return this.reading;
    });
  }

  private async open(diskPath: string, stamp: string): Promise<Reading> {
    const { encoding, linkedRoot } = this;
    if (!statSync(diskPath, { throwIfNoEntry: false })?.isDirectory())
      return { stamp, set: await openPath(diskPath, false, encoding) };
    const cacheFor = (root: string): SourceCache => sourceCacheFor(root, linkedRoot);
    const folder = new LinkedFolder(diskPath, { encoding, cacheFor });
    await folder.begin();
    return { stamp, folder };
  }
}
