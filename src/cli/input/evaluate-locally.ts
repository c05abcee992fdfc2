import type { SourceOutput, SourceRequest } from '../../set/evaluate/source-types';
import { evaluateInWorkerIfLarge, joinOutputs, importsNothing } from './evaluate-in-worker';

export async function evaluateLocally(
  { files, entries }: SourceRequest,
  keepsPopupSources: boolean,
): Promise<SourceOutput> {
  const apart = evaluateInWorkerIfLarge({ files, entries: entries.filter(importsNothing) });
  // Loaded on demand: a bundle needs no compiler.
  const { evaluateInThread } = await import('./evaluate-in-thread');
  const own = evaluateInThread(
    { files, entries: apart ? entries.filter((entry) => !importsNothing(entry)) : entries },
    keepsPopupSources,
  );
  return apart ? joinOutputs([own, ...(await apart)]) : own;
}
