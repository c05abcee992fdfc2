// Evaluates a source set again and again, each time only what depends on the files that changed.
import type { FileProblem } from '../../prefab/checks/file-problem';
import { SourceEvaluation } from '../../set/evaluate/evaluate';
import { ModuleLoader } from '../../set/evaluate/modules';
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
import { readGuarded } from '../input/evaluate-in-thread';

const importedPaths = new WeakMap<SourceFile, string[]>();

/** Every path that its imports could mean, in lower case. A new file can change which one they do. */
function pathsWantedBy(file: SourceFile): string[] {
  const paths =
    importedPaths.get(file) ??
    importsIn(file.text).flatMap((specifier) =>
      importCandidates(file.path, specifier).map((path) => path.toLowerCase()),
    );
  importedPaths.set(file, paths);
  return paths;
}

export class IncrementalSource {
  private readonly loader = new ModuleLoader([], new Runner(true), { watch: new SharedWatch() });
  private files = new Map<string, SourceFile>();
  private readonly prefabs = new Map<string, SourceOutput['prefabs'][number] | null>();
  /** Of prefabs that were read all the same, and so are not read again. */
  private refusals: FileProblem[] = [];
  private readonly others = new Map<string, SourceOutput>();

  private importersOf(path: string): string[] {
    return [...this.files.values()]
      .filter((file) => pathsWantedBy(file).includes(path.toLowerCase()))
      .map((file) => file.path);
  }

  /** An unchanged file must be the same object as last time. */
  readonly evaluate = (request: SourceRequest): Promise<SourceOutput> => {
    const stale = this.staleAfter(request.files);
    this.loader.update(request.files, stale);
    for (const path of stale) for (const cache of [this.prefabs, this.others]) cache.delete(path);
    const read = (entries: SourceEntry[]): SourceOutput => {
      const evaluation = new SourceEvaluation(
        { ...request, entries, guardsLoops: true, keepsPopupSources: true },
        this.loader,
      );
      readGuarded(evaluation, entries);
      return evaluation.finish();
    };

    const unread = request.entries.filter(
      (entry) => isPrefabEntry(entry) && !this.prefabs.has(entry.path),
    );
    const fresh = read(unread);
    for (const prefab of fresh.prefabs) this.prefabs.set(prefab.file, prefab);
    const withRule = (rule: FileProblem['rule']): FileProblem[] =>
      fresh.problems.filter((each) => each.rule === rule);
    this.refusals = [
      ...this.refusals.filter(({ file }) => !stale.has(file)),
      ...withRule('refused-file'),
    ];
    // A file that gave nothing is a helper, unless something broke: then it is tried again.
    for (const { path } of withRule('broken-file').length > 0 ? [] : unread)
      if (!this.prefabs.has(path)) this.prefabs.set(path, null);

    const parts = [fresh];
    for (const entry of request.entries.filter((each) => !isPrefabEntry(each))) {
      const output = this.others.get(entry.path) ?? read([entry]);
      this.others.set(entry.path, output);
      parts.push(output);
    }
    return Promise.resolve({
      prefabs: request.entries.flatMap(({ path }) => this.prefabs.get(path) ?? []),
      components: parts.flatMap(({ components }) => components),
      interactions: parts.flatMap(({ interactions }) => interactions),
      styles: parts.flatMap(({ styles }) => styles),
      origins: parts.flatMap(({ origins }) => origins),
      problems: [
        ...withRule('broken-file'),
        ...this.refusals,
        ...withRule('changes-shared'),
        ...parts
          .slice(1)
          .flatMap(({ problems }) => problems.filter(({ rule }) => rule !== 'changes-shared')),
      ],
    });
  };

  /** The paths that changed, came or went, and all that import those. */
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
