// A set's prefabs and styles, which import each other's files. Only the files that a change affects run again.
import type { FileProblem } from '../../prefab/checks/file-problem';
import { SourceEvaluation } from '../../set/evaluate/evaluate';
import { ModuleLoader } from '../../set/evaluate/modules';
import type { Remember } from '../../set/evaluate/remember';
import { importCandidates, importsIn } from '../../set/evaluate/resolve-import';
import { Runner } from '../../set/evaluate/runner';
import { SharedWatch } from '../../set/evaluate/shared-watch';
import type {
  SourceEntry,
  SourceFile,
  SourceOutput,
  SourceRequest,
} from '../../set/evaluate/source-types';
import { isPrefabEntry } from '../../set/files/set-source';
import type { Progress } from '../../set/folder-protocol';
import { joinOutputs } from '../input/evaluate-in-worker';
import { readGuarded, evaluatesInTime } from '../input/evaluate-in-thread';
import { yieldIfBusy } from './yield-if-busy';

export type OnProgress = (progress: Progress) => void;

const importedPaths = new WeakMap<SourceFile, string[]>();

/** Every path that a file's imports could resolve to, in lower case. A new file can change which one wins. */
function pathsWantedBy(file: SourceFile): string[] {
  const paths =
    importedPaths.get(file) ??
    importsIn(file.text).flatMap((specifier) =>
      importCandidates(file.path, specifier).map((path) => path.toLowerCase()),
    );
  importedPaths.set(file, paths);
  return paths;
}

export class IncrementalModules {
  /** Guarding loops takes a second parse, so it is only turned on after something has hung. */
  private guardsLoops = false;
  private loader: ModuleLoader;
  private files = new Map<string, SourceFile>();
  private readonly prefabs = new Map<string, SourceOutput['prefabs'][number] | null>();
  /** The build's refusals of files that we could read. Kept here, because those files are not read again. */
  private refusals: FileProblem[] = [];
  private readonly styles = new Map<string, SourceOutput>();

  constructor(private readonly remember: Remember) {
    this.loader = this.createLoader();
  }

  async evaluate(request: SourceRequest, onProgress: OnProgress): Promise<SourceOutput> {
    const isFirstTime = this.files.size === 0;
    const stale = this.staleAfter(request.files);
    this.loader.update(request.files, stale);
    for (const path of stale) for (const cache of [this.prefabs, this.styles]) cache.delete(path);

    const unread = request.entries.filter(
      (entry) => isPrefabEntry(entry) && !this.prefabs.has(entry.path),
    );
    const evaluation = this.evaluationOf(request);
    for (const [index, entry] of unread.entries()) {
      onProgress({ done: index, total: unread.length, file: entry.path });
      if (isFirstTime) await this.compileImportsOf(entry.path);
      if (!this.read(evaluation, entry)) return this.startAgainGuarded(request, onProgress);
      await yieldIfBusy();
    }
    const fresh = evaluation.finish();
    const styles = this.readStyles(request);
    if (!styles) return this.startAgainGuarded(request, onProgress);

    for (const prefab of fresh.prefabs) this.prefabs.set(prefab.file, prefab);
    const withRule = (rule: FileProblem['rule']): FileProblem[] =>
      fresh.problems.filter((each) => each.rule === rule);
    this.refusals = [
      ...this.refusals.filter(({ file }) => !stale.has(file)),
      ...withRule('refused-file'),
    ];
    // A file that gave no prefab is a helper. If anything was broken, it is read again next time instead.
    for (const { path } of withRule('broken-file').length > 0 ? [] : unread)
      if (!this.prefabs.has(path)) this.prefabs.set(path, null);
    const prefabs = request.entries.flatMap(({ path }) => this.prefabs.get(path) ?? []);
    const problems = [...withRule('broken-file'), ...this.refusals, ...withRule('changes-shared')];
    return joinOutputs([{ ...fresh, prefabs, problems }, ...styles]);
  }

  private createLoader(): ModuleLoader {
    const hooks = { watch: new SharedWatch(), remember: this.remember };
    return new ModuleLoader([], new Runner(this.guardsLoops), hooks);
  }

  private startAgainGuarded(request: SourceRequest, onProgress: OnProgress): Promise<SourceOutput> {
    this.guardsLoops = true;
    this.loader = this.createLoader();
    this.files = new Map();
    this.refusals = [];
    return this.evaluate(request, onProgress);
  }

  private evaluationOf(request: SourceRequest): SourceEvaluation {
    const { guardsLoops } = this;
    return new SourceEvaluation({ ...request, guardsLoops, keepsPopupSources: true }, this.loader);
  }

  /** Returns false if the entry hung, and must be read again with loop guards. */
  private read(evaluation: SourceEvaluation, entry: SourceEntry): boolean {
    if (!this.guardsLoops) return evaluatesInTime(evaluation, [entry]);
    readGuarded(evaluation, [entry]);
    return true;
  }

  /** Returns undefined if a style's file hung. */
  private readStyles(request: SourceRequest): SourceOutput[] | undefined {
    const outputs: SourceOutput[] = [];
    for (const entry of request.entries.filter((each) => !isPrefabEntry(each))) {
      let output = this.styles.get(entry.path);
      if (!output) {
        const evaluation = this.evaluationOf(request);
        if (!this.read(evaluation, entry)) return undefined;
        this.styles.set(entry.path, (output = evaluation.partialOutput()));
      }
      outputs.push(output);
    }
    return outputs;
  }

  /** Compiles imports one by one, as the first prefab may import hundreds, which would block the server. */
  private async compileImportsOf(path: string): Promise<void> {
    const file = this.files.get(path);
    const reached = new Set(file && [file]);
    for (const each of reached) {
      if (!this.loader.compileAhead(each)) continue;
      for (const specifier of importsIn(each.text)) {
        const imported = this.loader.resolve(each.path, specifier);
        if (imported) reached.add(imported);
      }
      await yieldIfBusy();
    }
  }

  private importersOf(path: string): string[] {
    return [...this.files.values()]
      .filter((file) => pathsWantedBy(file).includes(path.toLowerCase()))
      .map((file) => file.path);
  }

  /** The paths that were changed, added or removed, and all files that import them. */
  private staleAfter(files: readonly SourceFile[]): Set<string> {
    const before = this.files;
    this.files = new Map(files.map((file) => [file.path, file]));
    const stale = new Set(
      [...before.keys(), ...this.files.keys()].filter(
        (path) => before.get(path) !== this.files.get(path),
      ),
    );
    if (before.size > 0)
      for (const path of stale) for (const importer of this.importersOf(path)) stale.add(importer);
    return stale;
  }
}
