import { createContext, Script } from 'node:vm';
import { SourceEvaluation } from '../../set/evaluate/evaluate';
import type { SourceEntry, SourceOutput, SourceRequest } from '../../set/evaluate/source-types';

/** `unguarded` limits a batch of files. `guarded` limits one file, in case loop guards cannot stop it. */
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

/** For an evaluation without loop guards. If this returns false, the evaluation must be discarded. */
export const evaluatesInTime = (
  evaluation: SourceEvaluation,
  entries: readonly SourceEntry[],
): boolean =>
  finishesIn(() => entries.forEach((entry) => evaluation.read(entry)), LIMITS_MS.unguarded);

/** For an evaluation with loop guards. An entry that still hangs is marked as broken. */
export function readGuarded(evaluation: SourceEvaluation, entries: readonly SourceEntry[]): void {
  for (const entry of entries) {
    if (!finishesIn(() => evaluation.read(entry), LIMITS_MS.guarded)) evaluation.giveUpOn(entry);
  }
}

/** Runs the set's code right here, with this process's rights, as the vendor's build does. */
export function evaluateInThread(input: SourceRequest, keepsPopupSources = false): SourceOutput {
  const { entries } = input;

  // Guarding loops takes a second parse, so it is only turned on after something has hung.
  let evaluation = new SourceEvaluation({ ...input, guardsLoops: false, keepsPopupSources });
  let hasHung = false;
  for (let start = 0; start < entries.length && !hasHung; start += BATCH) {
    hasHung = !evaluatesInTime(evaluation, entries.slice(start, start + BATCH));
  }
  if (hasHung) {
    evaluation = new SourceEvaluation({ ...input, guardsLoops: true, keepsPopupSources });
    readGuarded(evaluation, entries);
  }
  return evaluation.finish();
}

/** An output for each entry. The entries must import nothing. */
export function evaluateEach({ files, entries }: SourceRequest): SourceOutput[] {
  const outputs: SourceOutput[] = [];
  // Setting a timer takes as long as reading a file, so all files share one until something hangs.
  finishesIn(() => {
    for (const entry of entries) {
      const settings = { guardsLoops: false, keepsPopupSources: false };
      const evaluation = new SourceEvaluation({ files, entries: [entry], ...settings });
      evaluation.read(entry);
      outputs.push(evaluation.finish());
    }
  }, LIMITS_MS.unguarded);
  const rest = entries.slice(outputs.length);
  return [...outputs, ...rest.map((entry) => evaluateInThread({ files, entries: [entry] }))];
}
