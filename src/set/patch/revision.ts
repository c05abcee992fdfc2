// One version of a set's source, in memory. It is read by the same code that opens a set.
import { placeOfProblem } from '../../prefab/checks/file-problem';
import type { PrefabEntry } from '../../prefab/fields';
import { SourceEvaluation } from '../evaluate/evaluate';
import { ModuleLoader } from '../evaluate/modules';
import { importsIn } from '../evaluate/resolve-import';
import { Runner } from '../evaluate/runner';
import type { SourceEntry, SourceFile } from '../evaluate/source-types';
import { entriesAmong, isPrefabEntry } from '../files/set-source';
import { isClassic, Trace, Tracer } from './trace/tracer';

/** The result of running a file in `prefabs/`. A helper file has neither an entry nor an error. */
export interface Reading {
  readonly entry?: PrefabEntry;
  readonly error?: string;
}

/** State that is kept from one revision to the next, including all compiled files. */
export class BuildCache {
  readonly runner = new Runner(true);
  readonly tracer = new Tracer();
  /** Set when a prefab's file changes what a later one imports, so that none can be read alone. */
  readsInOrder = false;

  /** `onWork` is called often, to show that the patcher has not hung. */
  constructor(readonly onWork: () => void) {}
}

const specifiers = new WeakMap<SourceFile, string[]>();

function specifiersIn(file: SourceFile): string[] {
  const found = specifiers.get(file) ?? importsIn(file.text);
  specifiers.set(file, found);
  return found;
}

export class Revision {
  readonly entries: readonly SourceEntry[];
  readonly loader: ModuleLoader;
  private importers: Map<string, string[]> | undefined;
  private traced: Trace | undefined;

  constructor(
    readonly cache: BuildCache,
    readonly folder: string,
    readonly files: ReadonlyMap<string, SourceFile>,
    private readonly readings = new Map<string, Reading>(),
  ) {
    this.entries = entriesAmong([...files.keys()], folder).filter(isPrefabEntry);
    this.loader = new ModuleLoader([...files.values()], cache.runner);
  }

  get modulePaths(): string[] {
    return this.entries.map(({ path }) => path).filter((path) => !isClassic(path));
  }

  get trace(): Trace {
    if (this.traced) return this.traced;
    this.traced = new Trace(this.cache.tracer, this.files);
    return this.cache.readsInOrder ? this.wholeTrace : this.traced;
  }

  /** The trace after running every module. Classic files are skipped, since they import and share nothing. */
  get wholeTrace(): Trace {
    const { trace } = this;
    for (const path of this.modulePaths) {
      this.cache.onWork();
      trace.prefabIn(path);
    }
    return trace;
  }

  read(path: string): Reading {
    const reading = this.readings.get(path) ?? this.evaluate(path, false);
    this.readings.set(path, reading);
    return reading;
  }

  /** Slower than `read`, as it also finds the pop-up as its author wrote it. */
  readWithPopupSource(path: string): Reading {
    const { entry } = this.read(path);
    if (!entry || isClassic(path)) return this.read(path);
    return { entry: { ...entry, popupSource: this.evaluate(path, true).entry?.popupSource } };
  }

  /** A revision with files written, or deleted by null. Only the files that import them are read again. */
  with(texts: ReadonlyMap<string, string | null>): Revision {
    const files = new Map(this.files);
    for (const [path, text] of texts) {
      if (text === null) files.delete(path);
      else files.set(path, { path, text });
    }
    const stale = this.dependentsOf([...texts.keys()]);
    const kept = [...this.readings].filter(([path]) => !stale.has(path));
    return new Revision(this.cache, this.folder, files, new Map(kept));
  }

  /** The same files, with no module run yet. */
  withNothingRun(): Revision {
    const kept = [...this.readings].filter(([path]) => isClassic(path));
    return new Revision(this.cache, this.folder, this.files, new Map(kept));
  }

  /** Like `withNothingRun`, but what has been read is not read again. */
  withModulesUnrun(): Revision {
    return new Revision(this.cache, this.folder, this.files, new Map(this.readings));
  }

  readonly resolve = (importer: string, specifier: string): string | undefined =>
    this.loader.resolve(importer, specifier)?.path;

  importersOf(path: string): readonly string[] {
    if (!this.importers) {
      this.importers = new Map();
      for (const file of this.files.values()) {
        for (const specifier of specifiersIn(file)) {
          const target = this.resolve(file.path, specifier) ?? '';
          if (!this.importers.get(target)?.push(file.path)) this.importers.set(target, [file.path]);
        }
      }
    }
    return this.importers.get(path) ?? [];
  }

  /** These files and all that import them, directly or not. */
  dependentsOf(paths: readonly string[]): Set<string> {
    const found = new Set(paths);
    for (const path of found) for (const importer of this.importersOf(path)) found.add(importer);
    return found;
  }

  private evaluate(path: string, keepsPopupSources: boolean): Reading {
    const { cache, loader, files } = this;
    const [file, entry] = [files.get(path), this.entries.find((each) => each.path === path)];
    if (!file || !entry) return {};
    cache.onWork();
    if (cache.readsInOrder && !isClassic(path))
      for (const each of this.modulePaths.flatMap((other) => files.get(other) ?? []))
        loader.load(each);
    const evaluation = new SourceEvaluation(
      { files: [file], entries: [entry], guardsLoops: true, keepsPopupSources },
      loader,
    );
    evaluation.read(entry);
    const { prefabs, problems } = evaluation.finish();
    const [problem] = problems;
    if (prefabs.length > 0) return { entry: prefabs[0] };
    return { error: problem && `${placeOfProblem(problem)}: ${problem.message}` };
  }
}
