// Brings the source of existing prefabs to what is wanted of them, one proved step at a time.
import { describeField } from '../changes/describe';
import { type FieldChange, fieldChanges, overlaps } from '../changes/field-changes';
import { hasSamePopup } from '../changes/same-popup';
import { meantAt } from '../changes/sameness';
import {
  flatten,
  nodeIdsOf,
  placesIn,
  ROOT,
  sameShape,
  sameTree,
  type Tree,
  treeOf,
  updateNode,
} from '../changes/tree';
import { nextTreeStep, type TreeStep, withStep } from '../changes/tree-changes';
import { quote } from '../prefab/checks/wording';
import { nodeLabel, optionsOf, type PrefabEntry } from '../prefab/fields';
import { asObject, getIn, type JsonObject, setIn } from '../prefab/json';
import { editsAtOrigin } from './propose/at-origin';
import { editsAroundCall, editsAtCall } from './propose/overrides';
import { popupPatches } from './propose/popup';
import { insertEdits, moveEdits, removeEdits } from './propose/structure';
import { Subject } from './propose/subject';
import { writtenOut } from './propose/write-out';
import { asPatches, keepsPopup, type Proved, type Prover } from './prover';
import { commentsIn, spanOf } from './syntax/parsed-file';
import { type Edit, textOfPiece } from './text/edit';
import { lengthOf } from './text/symbols';

/** No patch could be proved. The message names the change, and is fit to show. */
export class Stuck extends Error {
  constructor(
    readonly path: string,
    what: string,
  ) {
    super(`No edit of its source could be found that ${what} and nothing else.`);
  }
}

function* chain(...lists: (() => Iterable<Edit[]>)[]): Generator<Edit[]> {
  for (const list of lists) yield* list();
}

/** The comments that a patch took away. */
function commentsLostTo({ patch }: Proved): string[] {
  const written = patch.edits.flatMap(({ pieces }) => pieces.map(textOfPiece)).join('');
  return patch.edits
    .flatMap((edit) =>
      commentsIn(edit.file, edit)
        .map(spanOf)
        .map(({ start, end }) => edit.file.text.slice(start, end)),
    )
    .filter((comment) => !written.includes(comment));
}

/** In characters. A longer node keeps its structure function's call, and gets a helper's around it. */
const LONGEST_WRITTEN_OUT = 500;

const STEP_VERBS = { insert: 'adds', move: 'moves', remove: 'removes' };

export class Convergence {
  /** By file: what the source gives now, with the ids that its nodes have in `wanted`. */
  current = new Map<string, Tree>();
  readonly wanted = new Map<string, Tree>();
  /** The prefabs that are not wanted any way, and changed along with a shared definition. */
  readonly followers = new Set<string>();

  private readonly sources = new WeakMap<Tree, PrefabEntry | undefined>();

  constructor(private readonly prover: Prover) {}

  /**
   * Changes values where they are written, as long as all that is made from there is to change so.
   * With `changesShared` it does so regardless, and `overrideFields` puts back what should have stayed.
   */
  async changeDefinitions(paths: readonly string[], changesShared: boolean): Promise<void> {
    const tasks = paths.flatMap((path) =>
      flatten(this.treeAt(path)).flatMap(({ id }) =>
        [...new Set(this.changesOf(path, id).map((change) => this.partOf(path, id, change)))].map(
          (part) => ({ path, id, part }),
        ),
      ),
    );
    for (const { path, id, part } of tasks) {
      const left = (): FieldChange[] =>
        this.changesOf(path, id).filter((change) => this.partOf(path, id, change) === part);
      const [takeBack, trees] = [this.prover.mark(), new Map(this.current)];
      const tried = new Set<string>();
      const isUntried = (change: FieldChange): boolean => !tried.has(JSON.stringify(change));
      let isShared = false;
      for (let change = left().find(isUntried); change; change = left().find(isUntried)) {
        const count = await this.changeDefinition(
          path,
          id,
          this.widened(path, id, change),
          changesShared,
        );
        if (count === 0) tried.add(JSON.stringify(change));
        isShared ||= count > 1;
      }
      // What needs an override anyway is changed there as a whole.
      if (isShared || left().length === 0 || id === ROOT) continue;
      takeBack();
      this.current = trees;
    }
  }

  async changeStructure(path: string): Promise<void> {
    const next = (): TreeStep | undefined =>
      nextTreeStep(this.treeAt(path), this.wanted.get(path) ?? this.treeAt(path));
    for (let step = next(); step; step = next())
      if (!(await this.takeStep(path, step)))
        throw new Stuck(path, `${STEP_VERBS[step.kind]} ${quote(nodeLabel(step.node.fields))}`);
  }

  /** What is left is each node's own. */
  async overrideFields(path: string): Promise<void> {
    for (const { id, fields: wanted } of flatten(this.wanted.get(path) ?? this.treeAt(path))) {
      for (let [change] = this.changesOf(path, id); change; [change] = this.changesOf(path, id)) {
        const key = String(change.path[0]);
        const { fields } = this.subject(path, id).placed.node;
        const withFields = (next: JsonObject): Tree =>
          updateNode(this.treeAt(path), id, (node) => ({ ...node, fields: next }));
        const [partly, wholly] = [
          withFields(setIn(fields, [key], meantAt(wanted, key))),
          withFields(wanted),
        ];
        const node = this.subject(path, id);
        const around = (): Promise<Proved | undefined> =>
          this.reach(path, partly, key === 'options' ? editsAroundCall(node, wanted) : []);
        const isLong = (): boolean =>
          lengthOf(node.context.printer.spelling(wanted).code([])) > LONGEST_WRITTEN_OUT;
        const isDone =
          (await this.reach(path, partly, editsAtCall(node, wanted, key))) ??
          (key === 'options' && isLong() ? await around() : undefined) ??
          (await this.reach(
            path,
            wholly,
            writtenOut(node, 'node', { current: this.treeAt(path), wanted: wholly }),
          )) ??
          (await around());
        if (!isDone)
          throw new Stuck(
            path,
            `changes ${describeField(fields, change)}${id === ROOT ? '' : ` of ${quote(nodeLabel(fields))}`}`,
          );
      }
    }
  }

  /** A function that several prefabs share changes where it stands if they all want that, or with `changesShared`. */
  async changePopup(
    path: string,
    entries: ReadonlyMap<string, PrefabEntry | undefined>,
    changesShared: boolean,
  ): Promise<void> {
    const [wanted, { entry: old }] = [
      entries.get(path),
      this.prover.revision.readWithPopupSource(path),
    ];
    if (!wanted || !old || hasSamePopup(wanted, old)) return;
    const mayChange = (file: string, entry: PrefabEntry | undefined): boolean => {
      const other = entries.get(file);
      return (
        entry !== undefined &&
        (other ? hasSamePopup(other, entry) : changesShared) &&
        sameTree(treeOf(entry.prefab), this.treeAt(file))
      );
    };
    const patches = popupPatches(this.subject(path, ROOT), old, wanted);
    const proved = await this.prover.first(patches, () => ({
      path,
      mayChange,
      isRight: (entry) => mayChange(path, entry),
    }));
    if (!proved) throw new Stuck(path, 'changes its pop-up');
    for (const file of proved.others.filter((each) => !entries.has(each))) this.followers.add(file);
  }

  treeAt(path: string): Tree {
    const [known, { entry }] = [this.current.get(path), this.prover.revision.read(path)];
    // One that holds a copy of another changes without a step of its own.
    if (known && (!this.prover.holders.has(path) || this.sources.get(known) === entry))
      return known;
    const tree = treeOf(entry?.prefab ?? null, known && nodeIdsOf(known));
    this.current.set(path, tree);
    this.sources.set(tree, entry);
    return tree;
  }

  private subject(path: string, id: string): Subject {
    const placed = placesIn(this.treeAt(path)).get(id);
    if (!placed) throw new RangeError(`${path} has no node ${id}`);
    return new Subject(this.prover.contextFor(path), placed);
  }

  /** Nothing for a node that is yet to come, or is to go. */
  private changesOf(path: string, id: string, tree = this.treeAt(path)): FieldChange[] {
    const [now, wanted] = [tree, this.wanted.get(path) ?? this.treeAt(path)].map(
      (each) => placesIn(each).get(id)?.node.fields,
    );
    return now && wanted ? fieldChanges(now, wanted) : [];
  }

  /** A name for the option, or else the field, that a change is about. */
  private partOf(path: string, id: string, change: FieldChange): string {
    const [key, index] = change.path;
    const isOfOption = key === 'options' && index !== undefined && change.path[2] !== 'key';
    const fields = placesIn(this.treeAt(path)).get(id)?.node.fields;
    return JSON.stringify([key, isOfOption && getIn(fields, [key, index, 'key'])]);
  }

  /** An option of another type is made by another helper, and so written as a whole. */
  private widened(path: string, id: string, change: FieldChange): FieldChange {
    const at = change.path.slice(0, 2);
    const [now = {}, wanted = {}] = [this.current, this.wanted].map(
      (trees) => placesIn(trees.get(path) ?? this.treeAt(path)).get(id)?.node.fields,
    );
    const old = asObject(at[0] === 'options' && at.length === 2 ? getIn(now, at) : undefined);
    const value = optionsOf(wanted).find(({ key, type }) => key === old.key && type !== old.type);
    return value ? { kind: 'set', path: at, value } : change;
  }

  /** Gives the number of nodes that it was for. */
  private async changeDefinition(
    path: string,
    id: string,
    change: FieldChange,
    changesShared: boolean,
  ): Promise<number> {
    let trees = new Map<string, Tree>();
    let [nearer, changed] = [0, 0];
    const proved = await this.prover.first(
      asPatches(editsAtOrigin(this.subject(path, id), change)),
      () => {
        trees = new Map();
        [nearer, changed] = [0, 0];
        const mayChange = (file: string, entry: PrefabEntry): boolean => {
          const { entry: old } = this.prover.revision.read(file);
          if (!old || !keepsPopup(old, entry)) return false;
          const before = this.treeAt(file);
          const after = treeOf(entry.prefab, nodeIdsOf(before));
          trees.set(file, after);
          if (!sameShape(before, after)) return false;
          const isToStay = (node: Tree): boolean =>
            placesIn(this.wanted.get(file) ?? before).has(node.id);
          return flatten(after)
            .filter(isToStay)
            .every((node) => {
              const made = fieldChanges(
                placesIn(before).get(node.id)?.node.fields ?? {},
                node.fields,
              );
              if (made.length === 0) return true;
              const asked = this.changesOf(file, node.id);
              changed++;
              if (this.changesOf(file, node.id, after).length < asked.length) nearer++;
              return (
                changesShared || made.every((each) => asked.some((other) => overlaps(each, other)))
              );
            });
        };
        const isRight = (entry: PrefabEntry | undefined): boolean =>
          entry !== undefined &&
          mayChange(path, entry) &&
          this.changesOf(path, id, trees.get(path)).length < this.changesOf(path, id).length;
        // Two nodes that are to differ both override, and neither changes what they share.
        return { path, isRight, mayChange, holds: () => changesShared || nearer * 2 > changed };
      },
    );
    for (const [file, tree] of proved ? trees : []) {
      this.current.set(file, tree);
      if (!this.wanted.has(file)) this.followers.add(file);
    }
    return proved ? (changesShared ? changed : nearer) : 0;
  }

  /** Takes the first candidate that gives exactly this tree, and changes no other prefab. */
  private async reach(
    path: string,
    tree: Tree,
    candidates: Iterable<Edit[]>,
  ): Promise<Proved | undefined> {
    const { entry: old } = this.prover.revision.read(path);
    const isRight = (entry: PrefabEntry | undefined): boolean =>
      old !== undefined &&
      entry !== undefined &&
      keepsPopup(old, entry) &&
      sameTree(treeOf(entry.prefab), tree);
    const proved = await this.prover.first(asPatches(candidates), () => ({ path, isRight }));
    if (proved) this.current.set(path, tree);
    return proved;
  }

  private async takeStep(
    path: string,
    step: TreeStep,
    comments: readonly string[] = [],
  ): Promise<Proved | undefined> {
    const before = this.treeAt(path);
    const after = withStep(before, step);
    const rewrite = {
      current: before,
      wanted: after,
      comments: new Map([[step.node.id, comments]]),
    };
    if (step.kind === 'remove') {
      const node = this.subject(path, step.node.id);
      return this.reach(
        path,
        after,
        chain(
          () => removeEdits(node),
          () => writtenOut(node.parent ?? node, 'children', rewrite),
        ),
      );
    }
    const parent = this.subject(path, step.parentId);
    if (step.kind === 'insert')
      return this.reach(
        path,
        after,
        chain(
          () => insertEdits(parent, step.to, step.node, before, comments),
          () => writtenOut(parent, 'children', rewrite),
        ),
      );

    const moved = await this.reach(
      path,
      after,
      moveEdits(this.subject(path, step.node.id), parent, step.to),
    );
    if (moved) return moved;
    // Its text cannot go along, so it is taken out, and written again with its comments.
    const removed = await this.takeStep(path, { kind: 'remove', node: step.node });
    const to = placesIn(after).get(step.node.id)?.index ?? 0;
    return removed && this.takeStep(path, { ...step, kind: 'insert', to }, commentsLostTo(removed));
  }
}
