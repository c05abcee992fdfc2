// A small CommonJS loader for SDK source. Types are stripped, never checked.
import { transform, type Transform } from 'sucrase';
import type { FileProblem } from '../../prefab/checks/file-problem';
import { quote } from '../../prefab/common/quoting';
import { packageNamed } from './packages';
import { type Remember, rememberNothing } from './remember';
import { importCandidates, isRelative } from './resolve-import';
import type { Runner } from './runner';
import type { SharedWatch } from './shared-watch';
import { SourceError, type SourceFile } from './source-types';

export interface Module {
  readonly file: SourceFile;
  exports: unknown;
  code?: string;
  error?: SourceError;
  /** The error of a module that this one imports, directly or not. */
  brokenImport?: SourceError;
}

function compile({ path, text }: SourceFile, remember: Remember): string {
  if (/\.json$/i.test(path)) return `module.exports = JSON.parse(${JSON.stringify(text)})`;
  // In a .ts file, `<T>value` is a cast and not JSX.
  const transforms: Transform[] = /\.ts$/i.test(path)
    ? ['typescript', 'imports']
    : ['typescript', 'jsx', 'imports'];
  // Without downlevelling, no helper call ends up inside a pop-up, which is stored as its own text.
  const settings = { transforms, production: true, disableESTransforms: true };
  return remember([transforms.join(), text], () => transform(text, settings).code);
}

interface Compiled {
  readonly runner: Runner;
  readonly code: string;
  readonly run: (module: Module, exports: unknown, require: (name: string) => unknown) => unknown;
}

/** Cached, because proving a save runs the set several times, and only changed files need compiling. */
const compiledFiles = new WeakMap<SourceFile, Compiled>();

function compiledOnce(file: SourceFile, { runner, remember }: ModuleLoader): Compiled {
  const known = compiledFiles.get(file);
  if (known?.runner === runner) return known;
  const code = compile(file, remember);
  const run = runner.prepare(file.path, code, ['module', 'exports', 'require']);
  compiledFiles.set(file, { runner, code, run });
  return { runner, code, run };
}

function lineOf(text: string, specifier: string): number | undefined {
  const index = text
    .split('\n')
    .findIndex((line) => line.includes(`'${specifier}'`) || line.includes(`"${specifier}"`));
  return index < 0 ? undefined : index + 1;
}

/**
 * Makes a broken module fail only the files that use it, not all that import it through an index file. Reading
 * a missing export throws, since `undefined` could be spread unnoticed.
 */
function throwingOnMissingExports(exports: unknown, error: SourceError): object {
  return new Proxy(typeof exports === 'object' && exports !== null ? exports : {}, {
    get(target, key): unknown {
      if (key in target) return Reflect.get(target, key);
      if (key === '__esModule') return true;
      throw error;
    },
  });
}

export interface LoaderHooks {
  /** The file to run instead. It must keep the line numbers, and be the same object for the same file. */
  readonly rewrite?: (file: SourceFile) => SourceFile;
  /** Returns the exports to use in place of a package's own. */
  readonly wrapPackage?: (exports: object) => object;
  readonly watch?: SharedWatch;
  readonly remember?: Remember;
}

export class ModuleLoader {
  /** In the order in which they finished, imports first. */
  finished: Module[] = [];
  private readonly modules = new Map<SourceFile, Module>();
  private byPath = new Map<string, SourceFile>();
  private byLowerCasePath = new Map<string, SourceFile>();

  constructor(
    files: readonly SourceFile[],
    readonly runner: Runner,
    private readonly hooks: LoaderHooks = {},
  ) {
    this.update(files, new Set());
  }

  get remember(): Remember {
    return this.hooks.remember ?? rememberNothing;
  }

  /** Takes the files as they are now, and forgets the modules that are stale or broken. */
  update(files: readonly SourceFile[], stale: ReadonlySet<string>): void {
    this.byPath = new Map(files.map((file) => [file.path, file]));
    this.byLowerCasePath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
    for (const [file, { error, brokenImport }] of this.modules) {
      if (stale.has(file.path) || error || brokenImport) this.modules.delete(file);
    }
    this.finished = this.finished.filter(({ file }) => this.modules.has(file));
  }

  /** Returns whether it compiled anything. A syntax error is left for `load` to report. */
  compileAhead(file: SourceFile): boolean {
    if (!/\.tsx?$/i.test(file.path) || compiledFiles.get(file)?.runner === this.runner)
      return false;
    try {
      compiledOnce(file, this);
      return true;
    } catch {
      return false;
    }
  }

  /** Never throws: a failure is kept on the module. */
  load(file: SourceFile): Module {
    const known = this.modules.get(file);
    if (known) return known;
    const module: Module = { file, exports: {} };
    this.modules.set(file, module);
    try {
      if (file.fault) throw new SourceError(file.path, file.faultLine, file.fault);
      const { code, run } = compiledOnce(this.hooks.rewrite?.(file) ?? file, this);
      module.code = code;
      run(module, module.exports, (specifier) => this.require(module, specifier));
      this.hooks.watch?.note(file, module.exports);
    } catch (error) {
      module.error = this.runner.locate(error, file.path);
      this.runner.restartClock();
    }
    this.finished.push(module);
    return module;
  }

  sharedChanges(): FileProblem[] {
    return this.hooks.watch?.problems(this.finished.map(({ file }) => file)) ?? [];
  }

  /** Marks unfinished modules as failed, so that their partial exports are not used. */
  abandon(error: SourceError): void {
    for (const module of this.modules.values()) {
      if (!this.finished.includes(module)) module.error ??= error;
    }
  }

  /** The file that a relative import means. */
  resolve(importer: string, specifier: string): SourceFile | undefined {
    const candidates = importCandidates(importer, specifier);
    return (
      candidates.map((each) => this.byPath.get(each)).find(Boolean) ??
      // Sets made on Windows or macOS can have imports in the wrong case, which work there.
      candidates.map((each) => this.byLowerCasePath.get(each.toLowerCase())).find(Boolean)
    );
  }

  private require(importer: Module, specifier: string): unknown {
    const { path, text } = importer.file;
    const fail = (message: string): SourceError =>
      new SourceError(path, lineOf(text, specifier), message);
    if (!isRelative(specifier)) {
      const found = packageNamed(specifier);
      if (found) return this.hooks.wrapPackage?.(found) ?? found;
      throw fail(
        `It imports the package ${quote(specifier)}. Only the component SDK and React are available.`,
      );
    }
    const file = this.resolve(path, specifier);
    if (!file) throw fail(`It imports ${quote(specifier)}, which is not among the opened files.`);

    const { exports, error, brokenImport } = this.load(file);
    const cause = error ?? brokenImport;
    if (!cause) return exports;
    importer.brokenImport ??= cause;
    return throwingOnMissingExports(error ? {} : exports, cause);
  }
}
