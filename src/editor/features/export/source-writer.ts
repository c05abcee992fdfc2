import { type Remote, wrap } from 'comlink';
import type { SourceWriter } from './source-writer.worker';

let writer: Remote<SourceWriter> | undefined;

/** In a worker, since formatting a large set takes seconds. */
export function sourceWriter(): Remote<SourceWriter> {
  return (writer ??= wrap(
    new Worker(new URL('./source-writer.worker.ts', import.meta.url), { type: 'module' }),
  ));
}
