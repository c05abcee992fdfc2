import { asText } from '../../prefab/common/json';
import { objectsIn } from '../../prefab/fields';
import type { SetAssets } from './component-set';
import { type Job, jobOf, keyOfJob } from './packages';

export interface NamedJob {
  readonly job: Job;
  /** The components that need it, or the entry's file. */
  readonly owners: readonly string[];
}

/** The set's own bundle is built only if it came without one. */
export const entryJobOf = (assets: SetAssets | undefined): Job | undefined =>
  assets?.script === null && assets.entry ? { entry: assets.entry } : undefined;

/** The build jobs of a set and its base. A component of the set hides the base's one of the same name. */
export function jobsIn(own: SetAssets, base: SetAssets | undefined): NamedJob[] {
  const jobs = new Map<string, NamedJob>();
  const add = (job: Job, owner: string): unknown =>
    jobs.set(keyOfJob(job), { job, owners: [...(jobs.get(keyOfJob(job))?.owners ?? []), owner] });
  const upper = objectsIn(own.components);
  const lower = objectsIn(base?.components).filter(
    ({ name }) => !upper.some((each) => each.name === name),
  );
  for (const component of [...upper, ...lower])
    if (jobOf(component).packages.length > 0) add(jobOf(component), asText(component.name));
  for (const assets of [own, base]) {
    const job = entryJobOf(assets);
    if (job) add(job, assets === own ? 'The set’s bundle' : 'The base set’s bundle');
  }
  return [...jobs.values()];
}
