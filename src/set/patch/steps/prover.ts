// Accepts a patch only after running it has shown that the set is then what it should be.
import { sameCode } from '../../../js/same-code';
import { withCopiesUpdated } from '../../../prefab/changes/embedded';
import { popupCodeOf } from '../../../prefab/changes/same-popup';
import { sameMeaning } from '../../../prefab/changes/sameness';
import type { PrefabEntry } from '../../../prefab/fields';
import { type Conventions, learnConventions } from '../print/conventions';
import { helperFiles } from '../print/helpers';
import { NodePrinter } from '../print/nodes';
import type { Context } from '../propose/subject';
import type { Rules } from '../protocol';
import { type Formatting, render } from '../render';
import type { Revision } from '../revision';
import { type Edit, type Patch, textOfPiece } from '../text/edit';
import { namesModule } from '../text/symbols';
import { isClassic } from '../trace/tracer';

export interface ExpectedResult {
  /** The prefab that the patch is for. */
  readonly path: string;
  /** Receives undefined if the file gives no prefab. */
  readonly isRight: (entry: PrefabEntry | undefined) => boolean;
  /** Whether another prefab may change to `entry`. By default none may change. */
  readonly mayChange?: (path: string, entry: PrefabEntry) => boolean;
  /** A final check, made after all affected prefabs have been read. */
  readonly holds?: () => boolean;
}

export interface ProofRules extends Rules {
  /** Runs the whole set for each patch, and not only what imports its files. */
  readonly isThorough?: boolean;
}

export interface Proved {
  readonly patch: Patch;
  /** The other prefabs that it changed. */
  readonly others: readonly string[];
}

/** In characters. No author would merge more, and a file that large may not open again. */
const LARGEST_PATCH = 10_000_000;

const codeOf = ({ files, edits }: Patch): string =>
  [...(files?.values() ?? []), ...edits.flatMap(({ pieces }) => pieces.map(textOfPiece))].join('');

export const keepsPopup = (before: PrefabEntry, after: PrefabEntry): boolean =>
  sameCode(popupCodeOf(after), popupCodeOf(before));

export function* asPatches(candidates: Iterable<Edit[]>): Generator<Patch> {
  for (const edits of candidates) if (edits.length > 0) yield { edits };
}

export class Prover {
  /** For each prefab's file: the files that were changed for it. */
  touched: ReadonlyMap<string, readonly string[]> = new Map();
  /** The prefabs that hold a copy of another, and changed with it. */
  readonly holders = new Set<string>();
  private conventions: Conventions | undefined;
  private printers = new Map<string, NodePrinter>();

  constructor(
    public revision: Revision,
    private readonly formatting: Formatting,
    private readonly rules: ProofRules = {},
  ) {}

  contextFor(path: string): Context {
    const { revision } = this;
    const conventions = (): Conventions => (this.conventions ??= learnConventions(revision));
    const printer = this.printers.get(path) ?? new NodePrinter(revision, conventions, path);
    this.printers.set(path, printer);
    return { revision, printer, path };
  }

  /** Applies the first patch for which the claim holds. `claimFor` is called again for each patch. */
  async applyFirstProved(
    patches: Iterable<Patch>,
    claimFor: () => ExpectedResult,
  ): Promise<Proved | undefined> {
    for (const patch of patches) {
      this.revision.cache.onWork();
      // Never edit a helper module, though such a patch passes the proof while the helper has one user.
      if (patch.edits.some(({ file }) => helperFiles(this.revision.folder).has(file.path)))
        continue;
      if (codeOf({ edits: patch.edits }).length > LARGEST_PATCH) continue;
      // A guess may not even be valid code.
      const texts = await render(this.revision, this.withHelpers(patch), this.formatting).catch(
        () => undefined,
      );
      const others = texts && this.applyIfProved(texts, claimFor());
      if (others) return { patch, others };
    }
    return undefined;
  }

  /** Writes files if the claim then holds, and returns the other prefabs that changed. */
  applyIfProved(
    texts: ReadonlyMap<string, string | null>,
    claim: ExpectedResult,
  ): string[] | undefined {
    const { revision } = this;
    const alone = revision.with(texts);
    const [old, own] = [revision.read(claim.path).entry, alone.read(claim.path).entry];
    if (!claim.isRight(own)) return undefined;
    const { isThorough = false } = this.rules;
    const dependents = revision.dependentsOf([...texts.keys()]);
    const affected = alone.entries.filter(
      ({ path }) =>
        path !== claim.path && (dependents.has(path) || (isThorough && !isClassic(path))),
    );
    // With circular imports, it matters which module runs first.
    const next = isThorough
      ? alone.withNothingRun()
      : affected.length > 0
        ? alone.withModulesUnrun()
        : alone;
    // Read all modules in the build's order, including the prefab's own file.
    if (isThorough) for (const path of next.modulePaths) next.read(path);
    const holders: string[] = [];
    const others: string[] = [];
    for (const { path } of affected) {
      const [before, after] = [revision.read(path), next.read(path)];
      if (before.error !== undefined) continue;
      if (after.error !== undefined || !before.entry !== !after.entry) return undefined;
      if (!before.entry || !after.entry || sameMeaning(before.entry.prefab, after.entry.prefab))
        continue;
      const followed =
        this.rules.updatesCopies &&
        old &&
        own &&
        withCopiesUpdated(before.entry.prefab, old.prefab, own.prefab);
      if (followed && sameMeaning(followed, after.entry.prefab)) holders.push(path);
      else if (claim.mayChange?.(path, after.entry)) others.push(path);
      else return undefined;
    }
    if (claim.holds?.() === false) return undefined;
    for (const path of holders) this.holders.add(path);
    const touched = [claim.path, ...others].map(
      (path) => [path, [...(this.touched.get(path) ?? []), ...texts.keys()]] as const,
    );
    this.goTo(next, new Map([...this.touched, ...touched]));
    return others;
  }

  /** Returns a function that undoes every patch applied from now on. */
  checkpoint(): () => void {
    const { revision, touched } = this;
    return () => this.goTo(revision, touched);
  }

  private goTo(revision: Revision, touched: Prover['touched']): void {
    this.revision = revision;
    this.touched = touched;
    this.printers = new Map();
  }

  private withHelpers(patch: Patch): Patch {
    const { folder, files } = this.revision;
    const code = codeOf(patch);
    const missing = [...helperFiles(folder)].filter(
      ([path]) => !files.has(path) && namesModule(code, path),
    );
    return { ...patch, files: new Map([...(patch.files ?? []), ...missing]) };
  }
}
