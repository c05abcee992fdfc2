// A component's npm `dependencies`: a bundle from `prefab-editor`, or else modules from the module service.
import { useSyncExternalStore } from 'react';
import { z } from 'zod';
import type { JsonObject } from '../../prefab/common/json';
import { jobOf, keyOfJob, MODULES_NAME } from '../../set/files/packages';
import { plainMessage } from '../faults/react-errors';
import type { PackageSupply } from '../messages/code-messages';
import { loadFromService } from './module-service';
import { addStyle } from './page-parts';
import { noteBlockedContent } from './remote-content';

/** The packages are still loading if no field is set. */
export interface Loading {
  readonly modules?: readonly unknown[];
  readonly failure?: string;
  /** What the user has yet to allow, as the end of a sentence. */
  readonly waiting?: string;
}

const NO_MODULES: Loading = { modules: [] };
const LOADING: Loading = {};

const loadings = new Map<string, Loading>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function settle(key: string, loading: Loading): void {
  loadings.set(key, loading);
  for (const listener of [...listeners]) listener();
}

function runBundle(script: string, css: string): Loading {
  try {
    const result: unknown = (0, eval)(`(() => { ${script}\nreturn ${MODULES_NAME}.default; })()`);
    if (css) addStyle(css);
    return { modules: z.array(z.unknown()).parse(result) };
  } catch (error) {
    return { failure: `Its packages failed as they started. ${plainMessage(error)}` };
  }
}

/** Applies the editor's answer about a component's packages. */
export function supplyPackages(
  { key, build, canInstall }: PackageSupply,
  packageUrl: string | null,
): void {
  if (build.state === 'ready') return settle(key, runBundle(build.script, build.css));
  if (build.state === 'failed') return settle(key, { failure: build.text });
  if (build.state === 'working') return settle(key, LOADING);
  if (packageUrl === null) {
    if (!canInstall) noteBlockedContent();
    return settle(key, {
      waiting: canInstall
        ? 'which must be installed first'
        : 'which loads once network access is on',
    });
  }
  void loadFromService(z.array(z.string()).parse(JSON.parse(key)), packageUrl).then((loading) => {
    // Keep a bundle that has arrived in the meantime.
    if (!loadings.get(key)?.modules) settle(key, loading);
  });
}

export function usePackages(template: JsonObject): Loading {
  const job = jobOf(template);
  return useSyncExternalStore(subscribe, () =>
    job.packages.length === 0 ? NO_MODULES : (loadings.get(keyOfJob(job)) ?? LOADING),
  );
}
