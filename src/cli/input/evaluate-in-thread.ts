import { createContext, Script } from 'node:vm';
import { SourceEvaluation } from '../../set/evaluate/evaluate';
import type { SourceEntry, SourceOutput, SourceRequest } from '../../set/evaluate/source-types';

/** Without loop guards, for a batch of files. With them, for one that they cannot stop. */
const LIMITS_MS = { unguarded: 3000, guarded: 10_000 };
const BATCH = 16;

const call = new Script('work()');

/** Returns whether the work finished in time. */
function createTimer(): (work: () => void, timeout: number) => boolean {
  const context = createContext({});
  return (work, timeout) => {
    context.work = work;
    try {
      call.runInContext(context, { timeout });
      return true;
    } catch {
      return false;
    }
  };
}

const finishesIn = createTimer();

/** For an evaluation that guards its loops. An entry that hangs all the same is given up on. */
export function readGuarded(evaluation: SourceEvaluation, entries: readonly SourceEntry[]): void {
  for (const entry of entries) {
    if (!finishesIn(() => evaluation.read(entry), LIMITS_MS.guarded)) evaluation.giveUpOn(entry);
  }
}

/** Runs the set's code right here, with this process's rights, as the vendor's build does. */
export function evaluateInThread(input: SourceRequest, keepsPopupSources = false): SourceOutput {
  const { entries } = input;

  // Guarding loops takes a second parse, so it waits until something has hung.
  let evaluation = new SourceEvaluation({ ...input, guardsLoops: false, keepsPopupSources });
  const readAll = (batch: readonly SourceEntry[]) => (): void =>
    batch.forEach((entry) => evaluation.read(entry));
  let hasHung = false;
  for (let start = 0; start < entries.length && !hasHung; start += BATCH) {
    hasHung = !finishesIn(readAll(entries.slice(start, start + BATCH)), LIMITS_MS.unguarded);
  }
  if (hasHung) {
    evaluation = new SourceEvaluation({ ...input, guardsLoops: true, keepsPopupSources });
    readGuarded(evaluation, entries);
  }
  return evaluation.finish();
}
