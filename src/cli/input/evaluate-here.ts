import type { SourceOutput, SourceRequest } from '../../set/evaluate/source-types';
import { evaluateApart, joinOutputs, standsApart } from './evaluate-apart';

export async function evaluateHere(
  { files, entries }: SourceRequest,
  keepsPopupSources: boolean,
): Promise<SourceOutput> {
  const apart = evaluateApart({ files, entries: entries.filter(standsApart) });
  // Loaded on demand: a bundle needs no compiler.
  const { evaluateInThread } = await import('./evaluate-in-thread');
  const own = evaluateInThread(
    { files, entries: apart ? entries.filter((entry) => !standsApart(entry)) : entries },
    keepsPopupSources,
  );
  return apart ? joinOutputs([own, ...(await apart)]) : own;
}
