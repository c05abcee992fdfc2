// Builds each job once. The result stays on disk, and then needs neither npm nor permission to install.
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

/** Increase this when bundles are made differently, so that older cached ones are not used. */
const FORMAT = 1;

const hashOf = (text: string): string =>
  createHash('sha256').update(`${FORMAT} ${text}`).digest('hex').slice(0, 24);

export class PackageCache {
  /** Jobs that are running, or whose failure has not been reported yet. */
  private readonly jobs = new Map<string, Build>();
  private readonly updates = new EventEmitter().setMaxListeners(0);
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
      await once(this.updates, key, { signal }).catch(() => undefined);
    const known = this.jobs.get(key) ?? this.cached(key);
    // Forget a failure once it is reported, so that the next request tries again.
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
      // A missing or damaged build is built again.
      return undefined;
    }
  }

  private start(key: string, job: Job, takesStandIn: boolean): Build {
    const setBuild = (build: Build | undefined): void => {
      if (build) this.jobs.set(key, build);
      else this.jobs.delete(key);
      this.updates.emit(key);
    };
    const waiting: Build = { state: 'working', text: WAITING };
    setBuild(waiting);
    this.queue(async () => {
      this.prepare();
      mkdirSync(this.locate(), { recursive: true });
      const bundled = await this.bundle(job, takesStandIn, (text) =>
        setBuild({ state: 'working', text }),
      );
      const draft = join(this.locate(), `${key}.${process.pid}.tmp`);
      writeFileSync(draft, JSON.stringify({ state: 'ready', ...bundled }), { flag: 'wx' });
      renameSync(draft, join(this.locate(), `${key}.json`));
      setBuild(undefined);
    }).catch((error: unknown) => {
      const text =
        error instanceof PackageError
          ? error.message
          : `The packages could not be built: ${error instanceof Error ? error.message : String(error)}`;
      const hasStandIn =
        error instanceof PackageError && error.lacking !== undefined && !('entry' in job);
      setBuild({ state: 'failed', text, hasStandIn });
    });
    return waiting;
  }

  private async bundle(
    job: Job,
    takesStandIn: boolean,
    report: (text: string) => void,
  ): Promise<Bundled & { text?: string }> {
    const specs =
      'entry' in job ? await packagesOfEntry(tmpdir(), job.entry) : job.packages.map(specOf);
    const subject = 'entry' in job ? `the packages of ${job.entry.path}` : titlesOf(specs);
    // An entry is rebuilt after each edit, so its installed packages are kept. A component's never change.
    const kept = join(this.locate(), hashOf(titlesOf(specs)));
    // Do not follow a link here: the set could have supplied one that leads the bundler to the user's other
    // files.
    const isKept = lstatSync(kept, { throwIfNoEntry: false })?.isDirectory();
    const folder =
      'entry' in job && isKept ? kept : mkdtempSync(join(this.locate(), 'installing-'));
    const installing = {
      signal: this.closing.signal,
      onProgress: (count: number) => report(`Installing, ${count} fetched: ${subject}`),
    };
    let standIns: string[] = [];
    try {
      if (folder !== kept && specs.length > 0) {
        report(`Installing ${subject}…`);
        if (takesStandIn && !('entry' in job))
          standIns = await installWithStandIns(folder, specs, installing);
        else await install(folder, specs, installing);
      }
      report(`Bundling ${subject}…`);
      if (!('entry' in job))
        return { ...(await bundlePackages(folder, specs)), text: standIns.join(' ') || undefined };
      if (folder !== kept) renameSync(folder, kept);
      return await bundleEntry(kept, job.entry);
    } finally {
      if (folder !== kept) await rm(folder, { recursive: true, force: true });
    }
  }
}
