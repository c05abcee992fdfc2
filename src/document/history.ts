import { changedTexts, editAt, withEdit, withTextOf } from './code-edit';
import type { Doc, Edit } from './doc';
import { type Patch, prefabIdsIn, type SetRecord } from './records';
import type { TestPage } from './test-page';

/** `Focus` is whatever the screen wants back after an undo or redo, such as the selection. */
interface Step<Focus> {
  readonly label: string;
  readonly patches: readonly Patch[];
  readonly before: Focus;
  readonly after: Focus;
}

export interface FocusKeeper<Focus> {
  get(): Focus;
  restore(focus: Focus): void;
}

export interface EditSettings<Result> {
  /** Edits in a row with the same gesture form one step, until `endGesture`. */
  readonly gesture?: string;
  /** Runs before the focus is recorded, so that redo restores the selection that it makes. */
  readonly then?: (result: Result) => void;
}

/** Called without a step when only the available undo and redo steps may have changed. */
type Listener = (
  step: { readonly label: string; readonly how: 'Done' | 'Undone' | 'Redone' } | undefined,
) => void;

const MAX_STEPS = 1000;

function merge(earlier: readonly Patch[], later: readonly Patch[]): Patch[] {
  const byId = new Map(earlier.map((patch) => [patch.id, patch]));
  for (const patch of later) {
    byId.set(patch.id, { ...patch, before: (byId.get(patch.id) ?? patch).before });
  }
  return [...byId.values()];
}

/** Deep equality that skips identical objects. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const partsOf = (owner: object): unknown[] =>
    Object.entries(owner)
      .filter(([, value]) => value !== undefined)
      .flat();
  const [first, second] = [partsOf(a), partsOf(b)];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    first.length === second.length &&
    first.every((part, at) => isSame(part, second[at]))
  );
}

const changesNothing = ({ before, after }: Patch): boolean =>
  before?.kind === 'set' && after?.kind === 'set'
    ? changedTexts(before.code, after.code).length === 0 &&
      isSame({ ...before, code: undefined }, { ...after, code: undefined })
    : isSame(before, after);

/** The prefabs and the code files that patches change. */
const subjectsOf = (patches: readonly Patch[]): string[] => [
  ...prefabIdsIn(patches),
  ...patches.flatMap(({ before, after }) =>
    before?.kind === 'set' && after?.kind === 'set'
      ? changedTexts(before.code, after.code).map(({ path }) => path)
      : [],
  ),
];

/** Drops the steps that touch what `patches` change, and their dependents. `steps` ends with the nearest. */
function stepsUnaffectedBy<Focus>(
  patches: readonly Patch[],
  steps: readonly Step<Focus>[],
): Step<Focus>[] {
  const changed = new Set(subjectsOf(patches));
  const isUnaffected = (step: Step<Focus>): boolean => {
    const ids = subjectsOf(step.patches);
    if (!ids.some((id) => changed.has(id))) return true;
    for (const id of ids) changed.add(id);
    return false;
  };
  return steps.toReversed().filter(isUnaffected).reverse();
}

/** Test pages are also edited outside this history, so replay only the step's own changes to them. */
function replayOnPages(
  current: readonly TestPage[] = [],
  from: readonly TestPage[] = [],
  to: readonly TestPage[] = [],
): TestPage[] {
  const among = (pages: readonly TestPage[], { id }: TestPage): TestPage | undefined =>
    pages.find((page) => page.id === id);
  const kept = current.flatMap((page) => {
    const [before, after] = [among(from, page), among(to, page)];
    if (before === after) return [page];
    if (!before || !after) return after ? [page] : [];
    return [before.recipe === after.recipe ? { ...after, recipe: page.recipe } : after];
  });
  return [...kept, ...to.filter((page) => !among(from, page) && !among(current, page))];
}

/** Makes only the step's own changes to the set's record, which an external edit may have changed too. */
function replayOnSet(current: SetRecord, from: SetRecord, to: SetRecord): SetRecord {
  if (current === from) return to;
  const pick = <Key extends keyof SetRecord>(key: Key): SetRecord[Key] =>
    from[key] === to[key] ? current[key] : to[key];
  const children = current.children.filter(
    (id) => to.children.includes(id) || !from.children.includes(id),
  );
  for (const [index, id] of to.children.entries())
    if (!from.children.includes(id)) children.splice(index, 0, id);
  return {
    ...current,
    name: pick('name'),
    fileProblems: pick('fileProblems'),
    mutedRules: pick('mutedRules'),
    canvas: pick('canvas'),
    sampleApp: pick('sampleApp'),
    base: pick('base'),
    // Replay only the text, because the file may have been saved since the step.
    code: changedTexts(from.code, to.code).reduce<SetRecord['code']>(
      (edits, edit) => withEdit(edits, withTextOf(editAt(edits, edit.path) ?? edit, edit)),
      current.code,
    ),
    testPages:
      from.testPages === to.testPages
        ? current.testPages
        : replayOnPages(current.testPages, from.testPages, to.testPages),
    children,
  };
}

/** A page that this undo or redo removes must later come back in its current state, not its first one. */
function withPagesAsIn(now: SetRecord, patch: Patch, side: 'before' | 'after'): Patch {
  const other = side === 'before' ? 'after' : 'before';
  const [left, reached] = [patch[other], patch[side]];
  if (left?.kind !== 'set' || reached?.kind !== 'set' || left.testPages === reached.testPages)
    return patch;
  const testPages = left.testPages?.map((page) =>
    reached.testPages?.some(({ id }) => id === page.id)
      ? page
      : (now.testPages?.find(({ id }) => id === page.id) ?? page),
  );
  return { ...patch, [other]: { ...left, testPages } };
}

export class History<Focus> {
  private done: Step<Focus>[] = [];
  private undone: Step<Focus>[] = [];
  private gesture: string | undefined;
  private readonly listeners = new Set<Listener>();

  constructor(
    private readonly doc: Doc,
    private readonly focus: FocusKeeper<Focus>,
  ) {}

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Runs an edit as one undo step. An edit that changes nothing leaves none. */
  perform<Result>(label: string, edit: Edit<Result>, settings: EditSettings<Result> = {}): Result {
    const before = this.focus.get();
    const { result, patches } = this.doc.change(edit);
    settings.then?.(result);
    if (patches.length === 0) return result;

    const continues = settings.gesture !== undefined && settings.gesture === this.gesture;
    const start = continues ? this.done.pop() : undefined;
    const merged = start ? merge(start.patches, patches) : patches;
    // A character that is typed and deleted again leaves nothing to undo.
    const cancelsOut = start !== undefined && merged.every(changesNothing);
    if (!cancelsOut)
      this.done.push({
        label,
        patches: merged,
        before: start ? start.before : before,
        after: this.focus.get(),
      });
    if (this.done.length > MAX_STEPS) this.done.shift();
    this.undone = [];
    this.gesture = cancelsOut ? undefined : settings.gesture;
    this.notify({ label, how: 'Done' });
    return result;
  }

  /**
   * Runs an edit that the user did not make and cannot undo. Undo steps in the prefabs that it changes no
   * longer apply, and are dropped.
   */
  applyExternal(edit: Edit<void>): readonly Patch[] {
    const { patches } = this.doc.change(edit);
    if (patches.length === 0) return patches;
    const count = this.done.length;
    this.done = stepsUnaffectedBy(patches, this.done);
    this.undone = stepsUnaffectedBy(patches, this.undone);
    if (this.done.length < count) this.endGesture();
    this.notify(undefined);
    return patches;
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  undo(): void {
    this.undoOrRedo(this.done, this.undone, 'before');
  }

  redo(): void {
    this.undoOrRedo(this.undone, this.done, 'after');
  }

  private undoOrRedo(from: Step<Focus>[], to: Step<Focus>[], side: 'before' | 'after'): void {
    const step = from.pop();
    if (!step) return;
    this.endGesture();
    const now = this.doc.read.set();
    to.push({ ...step, patches: step.patches.map((patch) => withPagesAsIn(now, patch, side)) });
    this.doc.change((draft) => {
      for (const {
        id,
        [side]: record,
        [side === 'before' ? 'after' : 'before']: left,
      } of step.patches) {
        if (record?.kind === 'set' && left?.kind === 'set')
          draft.put(replayOnSet(draft.set(), left, record));
        else if (record) draft.put(record);
        else draft.remove(id);
      }
    });
    this.focus.restore(step[side]);
    this.notify({ label: step.label, how: side === 'before' ? 'Undone' : 'Redone' });
  }

  private notify(step: Parameters<Listener>[0]): void {
    for (const listener of [...this.listeners]) listener(step);
  }
}
