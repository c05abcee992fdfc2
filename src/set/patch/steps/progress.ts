// Tracks how far the source of existing prefabs has been patched towards their wanted state.
import { type FieldChange, fieldChanges } from '../../../prefab/changes/field-changes';
import { nodeIdsOf, placesIn, sameTree, type Tree, treeOf } from '../../../prefab/changes/tree';
import type { PrefabEntry } from '../../../prefab/fields';
import { Subject } from '../propose/subject';
import type { Edit } from '../text/edit';
import { asPatches, keepsPopup, type Proved, type Prover } from './prover';

/** No patch could be proved. The message names the change, and is fit to show. */
export class NoPatchError extends Error {
  constructor(
    readonly path: string,
    what: string,
  ) {
    super(`No edit of its source could be found that ${what} and nothing else.`);
  }
}

export class Progress {
  /** By file: what the source gives now, with the ids that its nodes have in `wanted`. */
  current = new Map<string, Tree>();
  readonly wanted = new Map<string, Tree>();
  /** The unedited prefabs that changed along with a shared definition. */
  readonly followers = new Set<string>();
  private readonly sources = new WeakMap<Tree, PrefabEntry | undefined>();

  constructor(readonly prover: Prover) {}

  treeAt(path: string): Tree {
    const [known, { entry }] = [this.current.get(path), this.prover.revision.read(path)];
    // A prefab that holds a copy of another can change without a step of its own, so its tree may be stale.
    if (known && (!this.prover.holders.has(path) || this.sources.get(known) === entry))
      return known;
    const tree = treeOf(entry?.prefab ?? null, known && nodeIdsOf(known));
    this.current.set(path, tree);
    this.sources.set(tree, entry);
    return tree;
  }

  /** The wanted tree of an unedited prefab is its current tree. */
  wantedAt(path: string): Tree {
    return this.wanted.get(path) ?? this.treeAt(path);
  }

  subject(path: string, id: string): Subject {
    const placed = placesIn(this.treeAt(path)).get(id);
    if (!placed) throw new RangeError(`${path} has no node ${id}`);
    return new Subject(this.prover.contextFor(path), placed);
  }

  /** Empty for a node that is still to be added, or is to be removed. */
  changesOf(path: string, id: string, tree = this.treeAt(path)): FieldChange[] {
    const [now, wanted] = [tree, this.wantedAt(path)].map(
      (each) => placesIn(each).get(id)?.node.fields,
    );
    return now && wanted ? fieldChanges(now, wanted) : [];
  }

  /** Takes the first candidate that gives exactly this tree, and changes no other prefab. */
  async reach(path: string, tree: Tree, candidates: Iterable<Edit[]>): Promise<Proved | undefined> {
    const { entry: old } = this.prover.revision.read(path);
    const isRight = (entry: PrefabEntry | undefined): boolean =>
      old !== undefined &&
      entry !== undefined &&
      keepsPopup(old, entry) &&
      sameTree(treeOf(entry.prefab), tree);
    const proved = await this.prover.applyFirstProved(asPatches(candidates), () => ({
      path,
      isRight,
    }));
    if (proved) this.current.set(path, tree);
    return proved;
  }
}
