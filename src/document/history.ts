import type { Doc, Edit } from './doc';
import type { Patch } from './records';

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
  /** Runs before the focus is noted, so that redo brings back what it selects. */
  readonly then?: (result: Result) => void;
}

type Listener = (step: {
  readonly label: string;
  readonly how: 'Done' | 'Undone' | 'Redone';
}) => void;

const MOST_STEPS = 1000;

function merge(earlier: readonly Patch[], later: readonly Patch[]): Patch[] {
  const byId = new Map(earlier.map((patch) => [patch.id, patch]));
  for (const patch of later) {
    byId.set(patch.id, { ...patch, before: (byId.get(patch.id) ?? patch).before });
  }
  return [...byId.values()];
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
    this.done.push({
      label,
      patches: start ? merge(start.patches, patches) : patches,
      before: start ? start.before : before,
      after: this.focus.get(),
    });
    if (this.done.length > MOST_STEPS) this.done.shift();
    this.undone = [];
    this.gesture = settings.gesture;
    this.notify({ label, how: 'Done' });
    return result;
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  undo(): void {
    this.travel(this.done, this.undone, 'before');
  }

  redo(): void {
    this.travel(this.undone, this.done, 'after');
  }

  private travel(from: Step<Focus>[], to: Step<Focus>[], side: 'before' | 'after'): void {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    this.endGesture();
    this.doc.change((draft) => {
      for (const { id, [side]: record } of step.patches) {
        if (record) draft.put(record);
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
