import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import {
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../set/evaluate/source-types';

/** Below this much component source, a thread takes longer to start than it saves. */
const WORKER_FROM_BYTES = 200_000;

async function evaluateInWorker(workerData: SourceRequest): Promise<SourceOutput> {
  const worker = new Worker(new URL(/* @vite-ignore */ './evaluate-worker.js', import.meta.url), {
    workerData,
  });
  const messages: unknown[] = await once(worker, 'message');
  void worker.terminate();
  return sourceOutputSchema.parse(messages[0]);
}

/** Components and interactions import nothing, so a second core reads them beside the prefabs. */
export async function evaluateHere(
  { files, entries }: SourceRequest,
  keepsPopupSources: boolean,
): Promise<SourceOutput> {
  const apart = entries.filter(({ role }) => role === 'component' || role === 'interaction');
  const paths = new Set(apart.map(({ path }) => path));
  const apartFiles = files.filter(({ path }) => paths.has(path));
  const isWorthIt =
    apartFiles.reduce((size, { text }) => size + text.length, 0) > WORKER_FROM_BYTES;
  const second = isWorthIt ? evaluateInWorker({ files: apartFiles, entries: apart }) : undefined;

  // Loaded on demand: a bundle needs no compiler.
  const { evaluateInThread } = await import('./evaluate-in-thread');
  if (!second) return evaluateInThread({ files, entries }, keepsPopupSources);
  const first = evaluateInThread(
    { files, entries: entries.filter(({ path }) => !paths.has(path)) },
    keepsPopupSources,
  );
  const { components, interactions, origins, problems } = await second;
  return {
    ...first,
    components,
    interactions,
    origins: [...first.origins, ...origins],
    problems: [...first.problems, ...problems],
  };
}
