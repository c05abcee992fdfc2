import { type Remote, wrap } from 'comlink';
import { once } from '../../../prefab/common/once';
import type { SourceWriter } from './source-writer.worker';

/** In a worker, since formatting a large set takes seconds. */
export const sourceWriter = once((): Remote<SourceWriter> =>
  wrap(new Worker(new URL('./source-writer.worker.ts', import.meta.url), { type: 'module' })),
);
