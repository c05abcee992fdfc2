// Runs a set's source with a recorder listening. Only what is asked for is parsed and run.
import { readClassic } from '../../evaluate/classic';
import { type Module, ModuleLoader } from '../../evaluate/modules';
import { Runner } from '../../evaluate/runner';
import type { SourceFile } from '../../evaluate/source-types';
import { parseFile, type Site } from '../syntax/parsed-file';
import { instrument, RECORDER_NAME } from './instrument';
import { Provenance } from './provenance';
import { fieldOf, isReference, Recorder } from './recorder';

export const isClassic = (path: string): boolean => /\.jsx?$/i.test(path);

/** Keeps instrumented files from one trace to the next. */
export class Tracer {
  private readonly sites = new Map<number, WeakRef<Site[]>>();
  private readonly instrumented = new WeakMap<SourceFile, { file: SourceFile; sites: Site[] }>();
  readonly recorder = new Recorder((file, index) => this.sites.get(file)?.deref()?.[index]);
  readonly runner = new Runner(true, { [RECORDER_NAME]: this.recorder });

  readonly rewrite = (file: SourceFile): SourceFile => {
    if (/\.json$/i.test(file.path)) return file;
    const known = this.instrumented.get(file);
    if (known) return known.file;
    const id = this.sites.size;
    const { text, sites } = instrument(parseFile(file), id);
    const rewritten = { file: { ...file, text }, sites };
    this.sites.set(id, new WeakRef(sites));
    this.instrumented.set(file, rewritten);
    return rewritten.file;
  };
}

/** A name that a module exports. */
export interface Export {
  readonly path: string;
  readonly name: string;
}

export class Trace extends Provenance {
  private readonly loader: ModuleLoader;
  private readonly classics = new Map<string, unknown>();
  private readonly exports = new Map<unknown, Export[]>();
  private indexed = 0;

  constructor(
    private readonly tracer: Tracer,
    private readonly files: ReadonlyMap<string, SourceFile>,
  ) {
    super(tracer.recorder);
    this.loader = new ModuleLoader([...files.values()], tracer.runner, {
      rewrite: tracer.rewrite,
      wrapPackage: tracer.recorder.wrapPackage,
    });
  }

  /** The object that a prefab's file gives, not a copy. Undefined if the file fails. */
  prefabIn(path: string): unknown {
    const file = this.files.get(path);
    if (!file || !isClassic(path)) return this.exportOf({ path, name: 'default' });
    const { runner, rewrite } = this.tracer;
    if (!this.classics.has(path))
      this.classics.set(
        path,
        this.tryOut(() => readClassic(rewrite(file), ['beforeCreate'], runner).value),
      );
    return this.classics.get(path);
  }

  exportOf({ path, name }: Export): unknown {
    const file = this.files.get(path);
    return file && this.tryOut(() => fieldOf(this.loader.load(file).exports, name));
  }

  /** The modules that have run so far, imports first. */
  get modules(): readonly Module[] {
    return this.loader.finished;
  }

  /** By value: the names that objects and functions have in the modules that have run. */
  get exported(): ReadonlyMap<unknown, readonly Export[]> {
    for (const { file, exports } of this.modules.slice(this.indexed)) {
      for (const name of isReference(exports) ? Object.keys(exports) : []) {
        const value = name !== 'default' && this.tryOut(() => fieldOf(exports, name));
        if (isReference(value))
          this.exports.set(value, [...(this.exports.get(value) ?? []), { path: file.path, name }]);
      }
    }
    this.indexed = this.modules.length;
    return this.exports;
  }

  /** Calls one of the set's functions. Returns undefined if it throws. */
  call(callee: unknown, ...given: unknown[]): unknown {
    return this.tryOut(
      () => typeof callee === 'function' && Reflect.apply(callee, undefined, given),
    );
  }

  private tryOut(work: () => unknown): unknown {
    this.tracer.runner.restartClock();
    try {
      return work();
    } catch {
      return undefined;
    }
  }
}
