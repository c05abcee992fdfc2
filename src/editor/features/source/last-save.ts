// Lets a save after undoing the whole last save restore the author's original files. A reverse patch
// could not: a deleted file's text is gone, and an override would only be overridden again.
import type { Id } from '../../../document/records';
import { hashOfEntry } from '../../../prefab/changes/entry-hash';
import { type SetSource, withWrites } from '../../../set/files/set-source';
import type { Plan, Target } from '../../../set/patch/protocol';
import { DELETED, type TrackedFile } from './tracked-files';

export interface LastSave {
  readonly before: SetSource;
  readonly plan: Plan;
  /** The tracked file of each saved prefab, from before the save. Undefined for a new prefab. */
  readonly trackedFiles: ReadonlyMap<Id, TrackedFile | undefined>;
}

export const hashOfTarget = ({ entry }: Target): string => (entry ? hashOfEntry(entry) : DELETED);

function haveSameTexts(one: SetSource, other: SetSource): boolean {
  const texts = new Map(one.files.map(({ path, text }) => [path, text]));
  return (
    texts.size === other.files.length &&
    other.files.every(({ path, text }) => texts.get(path) === text)
  );
}

/** This plan needs no proof, since it restores the exact source that gave these prefabs before. */
export function planToUndoLastSave(
  { before, plan, trackedFiles }: LastSave,
  targets: readonly Target[],
  source: SetSource,
): Plan | undefined {
  const isAsBefore = (target: Target): boolean =>
    trackedFiles.has(target.id) &&
    hashOfTarget(target) === (trackedFiles.get(target.id)?.ownHash ?? DELETED);
  if (targets.length !== trackedFiles.size || !targets.every(isAsBefore)) return undefined;
  if (!haveSameTexts(withWrites(before, plan.writes), source)) return undefined;
  return {
    writes: plan.writes.map((write) => ({ ...write, text: write.expected, expected: write.text })),
    outcomes: plan.outcomes
      .filter(({ id }) => trackedFiles.has(id))
      .map(({ id, path, files }) => ({
        id,
        path: trackedFiles.get(id)?.key ?? path,
        files,
        warnings: [],
      })),
    followers: plan.followers,
  };
}
