import { statSync } from 'node:fs';
import type { TrialSet } from '../../document/trial-protocol';
import { jobsIn } from '../../set/files/package-jobs';
import { keyOfJob } from '../../set/files/packages';
import { printToStderr } from '../input/printable';
import { packageCacheFor } from '../server/cache-place';
import type { Subject } from './subject';

/** Cached builds are always used. Installing packages needs permission, given by `mayInstall`. */
export async function buildPackages(
  { path, set, base }: Subject,
  mayInstall: boolean,
): Promise<TrialSet['builds']> {
  const cache = packageCacheFor(statSync(path).isDirectory() ? path : undefined);
  const { signal } = new AbortController();
  const builds: TrialSet['builds'] = {};
  for (const { job, owners } of jobsIn(set.assets, base?.set.assets)) {
    let build = await cache.buildOf({ job, mayInstall }, signal);
    if (build.state === 'working')
      printToStderr(`Installing the packages of: ${owners.join(', ')}`);
    while (build.state === 'working')
      build = await cache.buildOf({ job, mayInstall: false, after: build.text }, signal);
    builds[keyOfJob(job)] = build;
  }
  return builds;
}
