// The checks that need a parser or long lists of names. A browser loads them after its first screen.
import { loadParser } from '../../js/syntax-error';
import type * as Checks from './deferred-checks';

export const deferred: Partial<typeof Checks> = {};

/** `prepare` runs before the checks come into use. */
export async function loadDeferredChecks(
  prepare?: (checks: typeof Checks) => Promise<void> | undefined,
): Promise<void> {
  const [checks] = await Promise.all([import('./deferred-checks'), loadParser()]);
  await prepare?.(checks);
  Object.assign(deferred, checks);
}

if (import.meta.env.SSR) await loadDeferredChecks();
