// One attempt to do all the tasks of a save.
import { withCopiesUpdated } from '../../../prefab/changes/embedded';
import { matchNodes } from '../../../prefab/changes/match-nodes';
import { hasSamePopup } from '../../../prefab/changes/same-popup';
import { sameTree, treeOf } from '../../../prefab/changes/tree';
import type { PrefabEntry } from '../../../prefab/fields';
import { writePrefabSource } from '../../write/write-source';
import {
  anchorFor,
  deletedFile,
  keepVersionForImporters,
  movedFile,
  newFile,
} from '../propose/files';
import { newStructure } from '../propose/new-structure';
import type { Formatting } from '../render';
import type { Revision } from '../revision';
import { changeDefinitions } from '../steps/definitions';
import { overrideFields } from '../steps/overrides';
import { changePopup } from '../steps/popup';
import { NoPatchError, Progress } from '../steps/progress';
import { type ProofRules, Prover } from '../steps/prover';
import { changeStructure } from '../steps/structure';
import type { Patch } from '../text/edit';
import { isClassic } from '../trace/tracer';
import type { Task } from './tasks';

const gives =
  (wanted: PrefabEntry | undefined) =>
  (entry: PrefabEntry | undefined): boolean =>
    wanted && entry
      ? sameTree(treeOf(wanted.prefab), treeOf(entry.prefab)) && hasSamePopup(wanted, entry)
      : wanted === entry;

/** Deletes the modules that an earlier save made for a prefab, once nothing imports them. */
function withoutOrphans(base: Revision, revision: Revision): Revision {
  const isOurs = (path: string): boolean =>
    /^(prefab-parts|prefabs\/popups)\//.test(path.slice(base.folder.length));
  const orphans = [...revision.files.keys()].filter(
    (path) =>
      isOurs(path) && base.importersOf(path).length > 0 && revision.importersOf(path).length === 0,
  );
  return orphans.length > 0
    ? withoutOrphans(base, revision.with(new Map(orphans.map((path) => [path, null]))))
    : revision;
}

export class Attempt {
  readonly prover: Prover;
  private readonly progress: Progress;
  /** The wanted prefabs by file. Undefined for a prefab that is to be deleted. */
  private readonly wanted: Map<string, PrefabEntry | undefined>;

  constructor(
    private readonly base: Revision,
    formatting: Formatting,
    private readonly tasks: readonly Task[],
    private readonly rules: ProofRules,
  ) {
    this.prover = new Prover(base, formatting, rules);
    this.progress = new Progress(this.prover);
    this.wanted = new Map(tasks.map(({ to, entry }) => [to, entry]));
  }

  /** The files of other prefabs that changed as a side effect. */
  get followers(): string[] {
    return [...new Set([...this.prover.holders, ...this.progress.followers])].filter(
      (path) => !this.wanted.has(path),
    );
  }

  /** Throws a `NoPatchError` for the first prefab for which no patch is found. */
  async run(): Promise<void> {
    const { base, prover, tasks } = this;
    const inPlace = tasks.filter(
      ({ path, model, rewriteReason }) =>
        (path ?? model) !== undefined && rewriteReason === undefined,
    );
    for (const task of inPlace) await this.prepareFile(task);
    const edited = inPlace.filter(({ entry }) => entry);
    for (const task of edited) this.setWantedTree(task);

    const embedded = edited.filter(
      ({ holders, keepsOriginal }) => holders.length > 0 && !keepsOriginal,
    );
    await this.converge(embedded);
    for (const { path = '', to } of embedded) {
      const [before = null, after = null] = [base.read(path), prover.revision.read(to)].map(
        ({ entry }) => entry?.prefab,
      );
      for (const task of tasks.filter((each) => !embedded.includes(each))) {
        const entry = this.wanted.get(task.to);
        const prefab = entry && withCopiesUpdated(entry.prefab, before, after);
        if (!entry || !prefab || prefab === entry.prefab) continue;
        this.wanted.set(task.to, { ...entry, prefab });
        if (edited.includes(task)) this.setWantedTree(task);
      }
    }
    await this.converge(edited.filter((task) => !embedded.includes(task)));

    for (const task of tasks.filter((each) => !inPlace.includes(each))) await this.writeWhole(task);
    await this.preventSkippingByBuild();
    prover.revision = withoutOrphans(base, prover.revision);
  }

  private setWantedTree({ to, nodeIds, sourceNodeIds }: Task): void {
    const wanted = treeOf(this.wanted.get(to)?.prefab ?? null, nodeIds);
    this.progress.wanted.set(to, wanted);
    this.progress.current.set(
      to,
      matchNodes(this.prover.revision.read(to).entry?.prefab ?? null, wanted, sourceNodeIds),
    );
  }

  private async converge(tasks: readonly Task[]): Promise<void> {
    const { progress } = this;
    const { changesShared = false } = this.rules;
    // Change definitions first, so that new code can build on them.
    await changeDefinitions(
      progress,
      tasks.map(({ to }) => to),
      changesShared,
    );
    for (const { to } of tasks) {
      await changeStructure(progress, to);
      await overrideFields(progress, to);
      await changePopup(progress, to, this.wanted, changesShared);
    }
  }

  /** Deletes, moves, copies or splits a prefab's file, as its task requires. */
  private async prepareFile({ path, model, to, entry, keepsOriginal }: Task): Promise<void> {
    const { prover } = this;
    const from = path ?? model ?? '';
    const { entry: old } = prover.revision.read(from);
    const take = async (patch: Patch, gave: PrefabEntry | undefined): Promise<void> => {
      if (await prover.applyFirstProved([patch], () => ({ path: from, isRight: gives(gave) })))
        return;
      throw new NoPatchError(
        to,
        `${entry ? 'changes' : 'removes'} this prefab, and not what imports it,`,
      );
    };
    if (keepsOriginal)
      await take(keepVersionForImporters(prover.revision, from, !entry), entry && old);
    if (!entry)
      return keepsOriginal ? undefined : take(deletedFile(prover.revision, from), undefined);
    if (from === to) return;
    if (
      !prover.applyIfProved(new Map([[to, movedFile(prover.revision, from, to)]]), {
        path: to,
        isRight: gives(old),
      })
    )
      throw new NoPatchError(to, `moves it to ${to}`);
    if (path !== undefined) await take(deletedFile(prover.revision, path, to), undefined);
  }

  private async writeWhole({ path, to, rewriteReason }: Task): Promise<void> {
    const entry = this.wanted.get(to);
    if (!entry) return;
    const { prover } = this;
    const claim = { path: to, isRight: gives(entry) };
    if (rewriteReason === undefined) {
      const context = prover.contextFor(to);
      const patches = [newStructure(context, entry) ?? [], newFile(context, entry)].flat();
      if (await prover.applyFirstProved(patches, () => claim)) return;
    }
    const texts = new Map<string, string | null>(await writePrefabSource(entry, to));
    if (path !== undefined && path !== to) texts.set(path, null);
    if (!prover.applyIfProved(texts, claim)) throw new NoPatchError(to, 'gives this prefab');
  }

  /** Adds the import of `anchorFor` if needed, preferably in a file that changes anyway. */
  private async preventSkippingByBuild(): Promise<void> {
    const { base, prover, wanted } = this;
    for (const role of ['prefab', 'partial']) {
      const paths = prover.revision.entries
        .filter((entry) => entry.role === role && !isClassic(entry.path))
        .map(({ path }) => path);
      const path = paths.find((each) => wanted.has(each)) ?? paths[0] ?? '';
      const patch = anchorFor(base, prover.revision, path);
      if (!patch) continue;
      const isRight = gives(prover.revision.read(path).entry);
      await prover.applyFirstProved([patch], () => ({ path, isRight }));
    }
  }

  /**
   * Runs the whole set, since a module can change another's objects, and each step ran only the importers of
   * its files. Throws a `NoPatchError`.
   */
  proveWhole(): void {
    const { base, prover, wanted, followers } = this;
    const whole = prover.revision.withNothingRun();
    for (const path of new Set([...whole.modulePaths, ...wanted.keys()])) {
      const { entry, error } = whole.read(path);
      if (wanted.has(path)) {
        if (!gives(wanted.get(path))(entry)) throw new NoPatchError(path, 'makes these changes');
        continue;
      }
      const before = (followers.includes(path) ? prover.revision : base).read(path);
      if (before.error === undefined && (error !== undefined || !gives(before.entry)(entry)))
        throw new NoPatchError(
          this.tasks.at(-1)?.to ?? path,
          `leaves ${path} as it is, makes these changes`,
        );
    }
  }
}
