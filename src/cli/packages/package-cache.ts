// Builds each job once. What is built stays on disk, and from then on needs neither npm nor leave to install.
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { type Build, buildSchema, type Job, keyOfJob, WAITING } from '../../set/files/packages';
import type { RequestOf } from '../../set/folder-protocol';
import { type Bundled, bundleEntry, bundlePackages, packagesOfEntry } from './bundle';
import { install, installWithStandIns } from './install';
import { PackageError, specOf, titlesOf } from './package-specs';

/** Raise it when bundles are made differently, and the older ones are left unused. */
const FORMAT = 1;

const hashOf = (text: string): string =>
  createHash('sha256').update(`${FORMAT} ${text}`).digest('hex').slice(0, 24);

export class PackageCache {
  /** Jobs that are under way, or have failed and not been told yet. */
  private readonly jobs = new Map<string, Build>();
  private readonly news = new EventEmitter().setMaxListeners(0);
  private readonly closing = new AbortController();
  private readonly queue = pLimit(1);

  /** `locate` gives the cache's folder, which need not exist. `prepare` runs before anything is written there. */
  constructor(
    private readonly locate: () => string,
    private readonly prepare: () => void = () => undefined,
  ) {}

  async buildOf(
    { job, mayInstall, takesStandIn = false, after }: RequestOf<'packages'>,
    signal: AbortSignal,
  ): Promise<Build> {
    const key = hashOf(keyOfJob(job));
    const running = this.jobs.get(key);
    if (running?.state === 'working' && running.text === after)
      await once(this.news, key, { signal }).catch(() => undefined);
    const known = this.jobs.get(key) ?? this.cached(key);
    // Asking again is trying again.
    if (known?.state === 'failed') this.jobs.delete(key);
    return known ?? (mayInstall ? this.start(key, job, takesStandIn) : { state: 'absent' });
  }

  close(): void {
    this.closing.abort();
  }

  private cached(key: string): Build | undefined {
    try {
      const build = buildSchema.parse(
        JSON.parse(readFileSync(join(this.locate(), `${key}.json`), 'utf8')),
      );
      return build.state === 'ready' ? build : undefined;
    } catch {
      // One that is damaged is built again.
      return undefined;
    }
  }

  private start(key: string, job: Job, takesStandIn: boolean): Build {
    const tell = (build: Build | undefined): void => {
      if (build) this.jobs.set(key, build);
      else this.jobs.delete(key);
      this.news.emit(key);
    };
    const waiting: Build = { state: 'working', text: WAITING };
    tell(waiting);
    this.queue(async () => {
      this.prepare();
      mkdirSync(this.locate(), { recursive: true });
      const bundled = await this.bundle(job, takesStandIn, (text) =>
        tell({ state: 'working', text }),
      );
      const draft = join(this.locate(), `${key}.${process.pid}.tmp`);
      writeFileSync(draft, JSON.stringify({ state: 'ready', ...bundled }), { flag: 'wx' });
      renameSync(draft, join(this.locate(), `${key}.json`));
      tell(undefined);
    }).catch((error: unknown) => {
      const text =
        error instanceof PackageError
          ? error.message
          : `The packages could not be built: ${error instanceof Error ? error.message : String(error)}`;
      const hasStandIn =
        error instanceof PackageError && error.lacking !== undefined && !('entry' in job);
      tell({ state: 'failed', text, hasStandIn });
    });
    return waiting;
  }

  private async bundle(
    job: Job,
    takesStandIn: boolean,
    say: (text: string) => void,
  ): Promise<Bundled & { text?: string }> {
    const specs =
      'entry' in job ? await packagesOfEntry(tmpdir(), job.entry) : job.packages.map(specOf);
    const subject = 'entry' in job ? `the packages of ${job.entry.path}` : titlesOf(specs);
    // An entry is built again whenever it is edited, so its packages stay. A component's never change.
    const kept = join(this.locate(), hashOf(titlesOf(specs)));
    // A link, which the set could have brought along, would lead the bundler to the user's other files.
    const isKept = lstatSync(kept, { throwIfNoEntry: false })?.isDirectory();
    const folder =
      'entry' in job && isKept ? kept : mkdtempSync(join(this.locate(), 'installing-'));
    const installing = {
      signal: this.closing.signal,
      onProgress: (count: number) => say(`Installing, ${count} fetched: ${subject}`),
    };
    let standIns: string[] = [];
    try {
      if (folder !== kept && specs.length > 0) {
        say(`Installing ${subject}…`);
        if (takesStandIn && !('entry' in job))
          standIns = await installWithStandIns(folder, specs, installing);
        else await install(folder, specs, installing);
      }
      say(`Bundling ${subject}…`);
      if (!('entry' in job))
        return { ...(await bundlePackages(folder, specs)), text: standIns.join(' ') || undefined };
      if (folder !== kept) renameSync(folder, kept);
      return await bundleEntry(kept, job.entry);
    } finally {
      if (folder !== kept) await rm(folder, { recursive: true, force: true });
    }
  }
}
