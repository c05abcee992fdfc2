// Evaluates a set's source again and again, each time only what depends on the files that changed.
import { packJson, unpackJson } from '../../prefab/common/packed-json';
import {
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../set/evaluate/source-types';
import { joinOutputs, importsNothing } from '../input/evaluate-in-worker';
import { yieldIfBusy } from './yield-if-busy';
import type { IncrementalModules, OnProgress } from './incremental-modules';
import { IncrementalParts } from './incremental-parts';
import type { SourceCache } from './source-cache';

/** Any file can change another's objects as it runs, so the cache key covers all files together. */
function keyOf({ files, entries }: SourceRequest): string[] {
  const texts = files.flatMap(({ path, text, fault = '' }) => [path, text, fault]);
  return ['modules', JSON.stringify(entries), ...texts];
}

export class IncrementalSource {
  private readonly parts: IncrementalParts;
  private modules: IncrementalModules | undefined;
  /** The prefabs from the cache, while they are used instead of running the same files again. */
  private cached: { readonly text: string; readonly output: SourceOutput } | undefined;
  private mayUseCache = true;

  constructor(private readonly cache: SourceCache) {
    this.parts = new IncrementalParts(cache);
  }

  /** Whether the prefabs came from the cache, and their source has yet to run. */
  get isFromCache(): boolean {
    return this.cached !== undefined;
  }

  /** Makes the next evaluation run the source. That speeds up later ones, and updates time-dependent values. */
  stopUsingCache(): void {
    this.mayUseCache = false;
  }

  /** One call at a time. An unchanged file must be the same object as last time. */
  async evaluate({ files, entries }: SourceRequest, onProgress: OnProgress): Promise<SourceOutput> {
    const parts = this.parts.evaluate({ files, entries: entries.filter(importsNothing) });
    const request = { files, entries: entries.filter((entry) => !importsNothing(entry)) };
    const [own, others] = await Promise.all([
      yieldIfBusy().then(() => this.fromCache(request) ?? this.run(request, onProgress)),
      parts,
    ]);
    await yieldIfBusy();
    return joinOutputs([own, ...others]);
  }

  private fromCache(request: SourceRequest): SourceOutput | undefined {
    const text = this.mayUseCache ? this.cache.find(keyOf(request)) : undefined;
    if (text === undefined) return undefined;
    if (text !== this.cached?.text)
      this.cached = { text, output: sourceOutputSchema.parse(unpackJson(JSON.parse(text))) };
    return this.cached.output;
  }

  private async run(request: SourceRequest, onProgress: OnProgress): Promise<SourceOutput> {
    const isFirstRun = this.modules === undefined;
    this.mayUseCache = false;
    this.cached = undefined;
    // Loaded on demand, so that the editor's address need not wait for the compiler.
    const { IncrementalModules } = await import('./incremental-modules');
    this.modules ??= new IncrementalModules(this.cache.remember);
    const output = await this.modules.evaluate(request, onProgress);
    // Do not cache a failure, because a file may have failed only because the machine was busy.
    if (isFirstRun && !output.problems.some(({ rule }) => rule === 'broken-file'))
      this.cache.keep(keyOf(request), JSON.stringify(packJson(output)));
    return output;
  }
}
