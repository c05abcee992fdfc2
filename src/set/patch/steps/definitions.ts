// Changes values where they are defined, provided that the other nodes made from there need that change.
import { type FieldChange, fieldChanges, overlaps } from '../../../prefab/changes/field-changes';
import {
  flatten,
  nodeIdsOf,
  placesIn,
  ROOT,
  sameShape,
  type Tree,
  treeOf,
} from '../../../prefab/changes/tree';
import { asObject, getIn, type JsonObject } from '../../../prefab/common/json';
import { optionsOf, type PrefabEntry } from '../../../prefab/fields';
import { editsAtOrigin } from '../propose/at-origin';
import type { Progress } from './progress';
import { asPatches, type ExpectedResult, keepsPopup } from './prover';

const fieldsIn = (tree: Tree, id: string): JsonObject => placesIn(tree).get(id)?.node.fields ?? {};

/** Claims that a patch brings one node closer to its wanted state, and changes nothing that should stay. */
class DefinitionClaim implements ExpectedResult {
  /** By file: the new trees of the prefabs that the patch changed. */
  readonly trees = new Map<string, Tree>();
  private changed = 0;
  private improved = 0;

  constructor(
    private readonly progress: Progress,
    readonly path: string,
    private readonly id: string,
    private readonly changesShared: boolean,
  ) {}

  /** The number of nodes that the patch was for. */
  get count(): number {
    return this.changesShared ? this.changed : this.improved;
  }

  isRight(entry: PrefabEntry | undefined): boolean {
    return (
      entry !== undefined &&
      this.mayChange(this.path, entry) &&
      this.hasFewerChangesLeft(this.path, this.id)
    );
  }

  mayChange(path: string, entry: PrefabEntry): boolean {
    const { progress } = this;
    const [{ entry: old }, before] = [progress.prover.revision.read(path), progress.treeAt(path)];
    const after = treeOf(entry.prefab, nodeIdsOf(before));
    if (!old || !keepsPopup(old, entry) || !sameShape(before, after)) return false;
    this.trees.set(path, after);
    const staying = flatten(after).filter(({ id }) => placesIn(progress.wantedAt(path)).has(id));
    return staying.every(({ id, fields }) => {
      const made = fieldChanges(fieldsIn(before, id), fields);
      if (made.length === 0) return true;
      this.changed++;
      if (this.hasFewerChangesLeft(path, id)) this.improved++;
      const asked = progress.changesOf(path, id);
      return (
        this.changesShared || made.every((each) => asked.some((other) => overlaps(each, other)))
      );
    });
  }

  /** Most changed nodes must improve. So two nodes that are to differ both override their shared definition. */
  holds(): boolean {
    return this.changesShared || this.improved * 2 > this.changed;
  }

  private hasFewerChangesLeft(path: string, id: string): boolean {
    const { progress, trees } = this;
    return (
      progress.changesOf(path, id, trees.get(path)).length < progress.changesOf(path, id).length
    );
  }
}

/** A name for the option, or else the field, that a change is about. */
function partOf(fields: JsonObject, { path: [key, index, inner] }: FieldChange): string {
  const isOfOption = key === 'options' && index !== undefined && inner !== 'key';
  return JSON.stringify([key, isOfOption && getIn(fields, [key, index, 'key'])]);
}

/** An option of another type is made by another helper, and so written as a whole. */
function widened(fields: JsonObject, wanted: JsonObject, change: FieldChange): FieldChange {
  const path = change.path.slice(0, 2);
  const old = asObject(
    path[0] === 'options' && path.length === 2 ? getIn(fields, path) : undefined,
  );
  const value = optionsOf(wanted).find(({ key, type }) => key === old.key && type !== old.type);
  return value ? { kind: 'set', path, value } : change;
}

/** Returns the number of nodes that the patch was for, or 0 if no patch was proved. */
async function changeOne(
  progress: Progress,
  path: string,
  id: string,
  change: FieldChange,
  changesShared: boolean,
): Promise<number> {
  const subject = progress.subject(path, id);
  const edits = editsAtOrigin(
    subject,
    widened(subject.placed.node.fields, fieldsIn(progress.wantedAt(path), id), change),
  );
  const claimFor = (): DefinitionClaim => new DefinitionClaim(progress, path, id, changesShared);
  let claim = claimFor();
  if (!(await progress.prover.applyFirstProved(asPatches(edits), () => (claim = claimFor()))))
    return 0;
  for (const [file, tree] of claim.trees) {
    progress.current.set(file, tree);
    if (!progress.wanted.has(file)) progress.followers.add(file);
  }
  return claim.count;
}

/** With `changesShared`, shared definitions always change, and overrides later restore what should stay. */
export async function changeDefinitions(
  progress: Progress,
  paths: readonly string[],
  changesShared: boolean,
): Promise<void> {
  const tasks = paths.flatMap((path) =>
    flatten(progress.treeAt(path)).flatMap(({ id, fields }) => {
      const parts = new Set(progress.changesOf(path, id).map((change) => partOf(fields, change)));
      return Array.from(parts, (part) => ({ path, id, part }));
    }),
  );
  for (const { path, id, part } of tasks) {
    const left = (): FieldChange[] =>
      progress
        .changesOf(path, id)
        .filter((change) => partOf(fieldsIn(progress.treeAt(path), id), change) === part);
    const [rollBack, trees] = [progress.prover.checkpoint(), new Map(progress.current)];
    const failed = new Set<string>();
    const isOpen = (change: FieldChange): boolean => !failed.has(JSON.stringify(change));
    let isShared = false;
    for (let change = left().find(isOpen); change; change = left().find(isOpen)) {
      const count = await changeOne(progress, path, id, change, changesShared);
      if (count === 0) failed.add(JSON.stringify(change));
      isShared ||= count > 1;
    }
    // If the option or field needs an override anyway, roll back, so that the override holds the whole change.
    if (isShared || left().length === 0 || id === ROOT) continue;
    rollBack();
    progress.current = trees;
  }
}
