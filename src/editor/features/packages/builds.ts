// What has been built from npm packages for the open set, by job.
import { create } from 'zustand';
import type { Build } from '../../../set/files/packages';

export const useBuilds = create<Record<string, Build | undefined>>(() => ({}));
