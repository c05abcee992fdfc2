// Components and interactions import nothing, so a second core can read them beside the prefabs.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { z } from 'zod';
import {
  type SourceEntry,
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../set/evaluate/source-types';

/** For less source than this, starting a thread takes longer than it saves. */
const MIN_CHARACTERS_FOR_WORKER = 200_000;

export const importsNothing = ({ role, path }: SourceEntry): boolean =>
  role === 'interaction' || (role === 'component' && !/\.tsx?$/i.test(path));

async function evaluateInWorker(workerData: SourceRequest): Promise<SourceOutput[]> {
  const worker = new Worker(new URL(/* @vite-ignore */ './evaluate-worker.js', import.meta.url), {
    workerData,
  });
  const messages: unknown[] = await once(worker, 'message');
  void worker.terminate();
  return z.array(sourceOutputSchema).parse(messages[0]);
}

/** Resolves to an output for each entry. Returns undefined if the source is too small for a thread to pay. */
export function evaluateInWorkerIfLarge({
  files,
  entries,
}: SourceRequest): Promise<SourceOutput[]> | undefined {
  const paths = new Set(entries.map(({ path }) => path));
  const own = files.filter(({ path }) => paths.has(path));
  const size = own.reduce((sum, { text }) => sum + text.length, 0);
  return size > MIN_CHARACTERS_FOR_WORKER ? evaluateInWorker({ files: own, entries }) : undefined;
}

export const joinOutputs = (parts: readonly SourceOutput[]): SourceOutput => ({
  prefabs: parts.flatMap(({ prefabs }) => prefabs),
  components: parts.flatMap(({ components }) => components),
  interactions: parts.flatMap(({ interactions }) => interactions),
  styles: parts.flatMap(({ styles }) => styles),
  origins: parts.flatMap(({ origins }) => origins),
  problems: parts.flatMap(({ problems }) => problems),
});
