// Evaluates a set's source again and again, each time only what depends on the files that changed.
import { packJson, unpackJson } from '../../prefab/common/packed-json';
import {
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../set/evaluate/source-types';
import { joinOutputs, standsApart } from '../input/evaluate-apart';
import { giveWay } from './give-way';
import type { IncrementalModules, OnProgress } from './incremental-modules';
import { IncrementalParts } from './incremental-parts';
import type { SourceCache } from './source-cache';

/** Any file can change the objects of any other as it runs, so they count only all together. */
function keyOf({ files, entries }: SourceRequest): string[] {
  const texts = files.flatMap(({ path, text, fault = '' }) => [path, text, fault]);
  return ['modules', JSON.stringify(entries), ...texts];
}

export class IncrementalSource {
  private readonly parts: IncrementalParts;
  private modules: IncrementalModules | undefined;
  /** The prefabs of the last run, while they stand in for running the same files again. */
  private recalled: { readonly text: string; readonly output: SourceOutput } | undefined;
  private mayRecall = true;

  constructor(private readonly cache: SourceCache) {
    this.parts = new IncrementalParts(cache);
  }

  /** Whether the prefabs came from the cache, and their source has yet to run. */
  get isRecalled(): boolean {
    return this.recalled !== undefined;
  }

  /** The next evaluation then runs the source. That makes later ones quick, and shows any use of the clock. */
  stopRecalling(): void {
    this.mayRecall = false;
  }

  /** One call at a time. An unchanged file must be the same object as last time. */
  async evaluate({ files, entries }: SourceRequest, onProgress: OnProgress): Promise<SourceOutput> {
    const parts = this.parts.evaluate({ files, entries: entries.filter(standsApart) });
    const request = { files, entries: entries.filter((entry) => !standsApart(entry)) };
    const [own, others] = await Promise.all([
      giveWay().then(() => this.recall(request) ?? this.run(request, onProgress)),
      parts,
    ]);
    await giveWay();
    return joinOutputs([own, ...others]);
  }

  private recall(request: SourceRequest): SourceOutput | undefined {
    const text = this.mayRecall ? this.cache.find(keyOf(request)) : undefined;
    if (text === undefined) return undefined;
    if (text !== this.recalled?.text)
      this.recalled = { text, output: sourceOutputSchema.parse(unpackJson(JSON.parse(text))) };
    return this.recalled.output;
  }

  private async run(request: SourceRequest, onProgress: OnProgress): Promise<SourceOutput> {
    const isFirstRun = this.modules === undefined;
    this.mayRecall = false;
    this.recalled = undefined;
    // Loaded on demand, so that the editor's address need not wait for the compiler.
    const { IncrementalModules } = await import('./incremental-modules');
    this.modules ??= new IncrementalModules(this.cache.remember);
    const output = await this.modules.evaluate(request, onProgress);
    // A file may have failed only because the machine was busy.
    if (isFirstRun && !output.problems.some(({ rule }) => rule === 'broken-file'))
      this.cache.keep(keyOf(request), JSON.stringify(packJson(output)));
    return output;
  }
}
