// A set's components and global interactions. Each file is read by itself, and only when it has changed.
import {
  type SourceEntry,
  type SourceFile,
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../set/evaluate/source-types';
import { viewComponent } from '../../prefab/views';
import { evaluateInWorkerIfLarge } from '../input/evaluate-in-worker';
import type { SourceCache } from './source-cache';

const keyOf = ({ role, path }: SourceEntry, { text }: SourceFile): string[] => [role, path, text];

const countNondeterministicNames = (code: string): number =>
  code.match(/\b(Date|random|crypto|performance|Intl|global(This)?|eval|Function)\b|toLocale/g)
    ?.length ?? 0;

/** The code around a component's `jsx` and `styles` is run, so its result could depend on time or randomness. */
function isCacheable({ text }: SourceFile, { components, problems }: SourceOutput): boolean {
  const keptAsText = components.map(viewComponent).map(({ jsx, styles }) => `${jsx} ${styles}`);
  return (
    !problems.some(({ rule }) => rule === 'broken-file') &&
    keptAsText.every(
      (code) => countNondeterministicNames(code) === countNondeterministicNames(text),
    )
  );
}

export class IncrementalParts {
  private readonly outputs = new WeakMap<SourceFile, SourceOutput>();

  constructor(private readonly cache: SourceCache) {}

  /** An output for each entry. An unchanged file must be the same object as last time. */
  async evaluate({ files, entries }: SourceRequest): Promise<SourceOutput[]> {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const all = entries.flatMap((entry) => {
      const file = byPath.get(entry.path);
      return file ? [{ entry, file }] : [];
    });
    const unread = all.filter(({ entry, file }) => {
      const kept = this.outputs.has(file) ? undefined : this.cache.find(keyOf(entry, file));
      if (kept !== undefined) this.outputs.set(file, sourceOutputSchema.parse(JSON.parse(kept)));
      return !this.outputs.has(file);
    });
    const apart = await evaluateInWorkerIfLarge({
      files,
      entries: unread.map(({ entry }) => entry),
    });
    for (const [index, { entry, file }] of unread.entries()) {
      const output =
        apart?.[index] ??
        (await import('../input/evaluate-in-thread')).evaluateInThread({
          files: [file],
          entries: [entry],
        });
      this.outputs.set(file, output);
      if (isCacheable(file, output)) this.cache.keep(keyOf(entry, file), JSON.stringify(output));
    }
    return all.flatMap(({ file }) => this.outputs.get(file) ?? []);
  }
}
