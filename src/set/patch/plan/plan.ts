// The source that gives the wanted prefabs, and all others as before.
import { inOlderSyntax } from '../../../js/older-syntax';
import { positionWarnings } from '../../../prefab/changes/positions';
import { popupCodeOf } from '../../../prefab/changes/same-popup';
import { prefabName } from '../../../prefab/fields';
import { popupSourceOf } from '../propose/popup';
import type { Outcome, Rules, Target } from '../protocol';
import type { Formatting } from '../render';
import type { Revision } from '../revision';
import { NoPatchError } from '../steps/progress';
import { isClassic } from '../trace/tracer';
import { Attempt } from './attempt';
import { type Task, tasksFor } from './tasks';

export interface Planned {
  readonly revision: Revision;
  readonly outcomes: Outcome[];
  readonly followers: string[];
}

function whyCannotSave(base: Revision, { path }: Task): string | undefined {
  if (path === undefined) return undefined;
  const { entry, error } = base.read(path);
  if (error !== undefined) return `Its source cannot be read as it is now. ${error}`;
  return entry ? undefined : `${path} no longer gives a prefab.`;
}

function warningsFor(base: Revision, task: Task): string[] {
  const { path, entry, nodeIds, sourceNodeIds, holders, keepsOriginal } = task;
  const { entry: old } = path === undefined ? {} : base.read(path);
  const names = holders
    .map((holder) => prefabName(base.read(holder).entry?.prefab ?? null))
    .join(', ');
  const popup =
    entry && (!old || popupCodeOf(old) !== popupCodeOf(entry)) ? popupSourceOf(entry) : undefined;
  return [
    ...(old && entry ? positionWarnings(old, entry, nodeIds, sourceNodeIds) : []),
    keepsOriginal &&
      `What imports it${names && ` (${names})`} keeps the earlier version, which its file now exports by name.`,
    !keepsOriginal && names && `These prefabs offer it as a child, and change with it: ${names}.`,
    popup !== undefined &&
      !isClassic(task.to) &&
      inOlderSyntax(popup) !== popup &&
      'Its pop-up has syntax that version 25 of the vendor’s build cannot read, such as ??= or satisfies.',
  ]
    .filter((warning) => typeof warning === 'string' && warning !== '')
    .map(String);
}

/** The next way to try a task that got stuck, if there is one. */
function retryOf(base: Revision, task: Task, reason: string): Task | undefined {
  const { path, entry, model, keepsOriginal, rewriteReason, mayRewrite } = task;
  if (model !== undefined) return { ...task, model: undefined };
  if (path === undefined || rewriteReason !== undefined) return undefined;
  if (!keepsOriginal && base.importersOf(path).length > 0) return { ...task, keepsOriginal: true };
  return mayRewrite && entry ? { ...task, keepsOriginal: false, rewriteReason: reason } : undefined;
}

/** A prefab that cannot be saved is left out, and the others are still saved. */
export async function planWrites(
  base: Revision,
  formatting: Formatting,
  targets: readonly Target[],
  rules: Rules,
): Promise<Planned> {
  let tasks = tasksFor(base, targets, rules.updatesCopies === true);
  const obstacles = new Map(
    tasks.map((task): [string, Partial<Outcome>] => [
      task.id,
      { obstacle: whyCannotSave(base, task) },
    ]),
  );
  const isOpen = ({ id }: Task): boolean => obstacles.get(id)?.obstacle === undefined;
  let isThorough = false;
  for (;;) {
    let hasRun = false;
    const attempt = new Attempt(base, formatting, tasks.filter(isOpen), { ...rules, isThorough });
    try {
      await attempt.run();
      hasRun = true;
      if (!rules.isPreview) attempt.proveWhole();
    } catch (error) {
      const task =
        error instanceof NoPatchError && tasks.filter(isOpen).find(({ to }) => to === error.path);
      if (!task) throw error;
      if (hasRun && !isThorough) {
        isThorough = true;
        continue;
      }
      const retry = retryOf(base, task, error.message);
      const canRewrite =
        task.path !== undefined && task.entry !== undefined && task.rewriteReason === undefined;
      if (retry) tasks = tasks.with(tasks.indexOf(task), retry);
      else obstacles.set(task.id, { obstacle: error.message, canRewrite });
      continue;
    }
    const { revision, touched } = attempt.prover;
    const outcomes = tasks.map((task) => ({
      id: task.id,
      path: task.to,
      files: [...new Set([task.to, task.path ?? ''].flatMap((path) => touched.get(path) ?? []))],
      rewriteReason: task.rewriteReason,
      warnings: isOpen(task) ? warningsFor(base, task) : [],
      ...obstacles.get(task.id),
    }));
    return { revision, outcomes, followers: attempt.followers };
  }
}
