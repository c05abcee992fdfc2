// What has been built from npm packages for the open set, by job.
import { create } from 'zustand';
import type { SetAssets } from '../../../set/files/component-set';
import type { Build, Job } from '../../../set/files/packages';

export const useBuilds = create<Record<string, Build | undefined>>(() => ({}));

/** The set's own bundle is built only if it came without one. */
export const entryJobOf = (assets: SetAssets | undefined): Job | undefined =>
  assets?.script === null && assets.entry ? { entry: assets.entry } : undefined;
