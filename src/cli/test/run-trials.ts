// Tries a set's prefabs and test pages in a browser, several at a time.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { TrialSet, TrialStage } from '../../document/trial-protocol';
import { groupByCategory } from '../../prefab/categories';
import { popupCodeOf } from '../../prefab/changes/same-popup';
import { type PrefabEntry, prefabName } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { UsageError } from '../input/usage-error';
import { type Failure, locateFailure, type TrialTarget } from './failures';
import { Lane, type TrialLog } from './lane';
import { type Subject, trialSetOf } from './subject';

/** A trial waits about as long as it works, so there is one more tab than cores, up to this limit. */
const MAX_LANES = 6;

export interface TrialPlan {
  readonly appFolder: string;
  readonly builds: TrialSet['builds'];
  readonly runsPopups: boolean;
  readonly plays: boolean;
  readonly tried: readonly Planned[];
  readonly wantsPicture: (name: string) => boolean;
  readonly onResult?: (result: TrialResult) => void;
}

export type Planned = TrialTarget & { readonly id: string; readonly name: string };

export interface TrialResult extends Omit<TrialLog, 'failures'> {
  readonly tried: Planned;
  readonly failures: readonly Failure[];
}

export const categoryOf = ({ prefab }: PrefabEntry): string =>
  viewPrefab(prefab).category || 'No category';

/** In the order of the editor's list. */
export function prefabsToTry({ set, doc }: Subject): (Planned & { entry: PrefabEntry })[] {
  const ids = doc.read.set().children;
  const all = set.prefabs.map((entry, index) => ({
    entry,
    id: ids[index] ?? '',
    name: prefabName(entry.prefab),
    category: categoryOf(entry),
  }));
  return groupByCategory(all).flatMap(({ items }) => items);
}

/** The results are in the order of the plan. */
export async function runTrials(
  browser: Browser,
  subject: Subject,
  plan: TrialPlan,
): Promise<TrialResult[]> {
  const { appFolder, builds, runsPopups: runsPopup, plays, wantsPicture } = plan;
  if (!existsSync(join(appFolder, 'index.html')))
    throw new UsageError('The editor has not been built. Run `npm run build` first.');
  const setText = JSON.stringify(trialSetOf(subject, builds));
  const waiting = plan.tried.entries();
  const results: TrialResult[] = [];
  async function work(): Promise<void> {
    const lane = new Lane({ browser, appFolder, setText, wantsPicture });
    for (const [index, tried] of waiting) {
      const { id } = tried;
      const log = await lane.run(
        'page' in tried ? { kind: 'page', id } : { kind: 'prefab', id, runsPopup, plays },
      );
      const failures = await Promise.all(
        log.failures.map((failure) => locateFailure(subject, tried, failure)),
      );
      const result = {
        ...log,
        tried,
        notes: [...new Set(log.notes)],
        failures: distinct(failures),
      };
      results[index] = result;
      plan.onResult?.(result);
    }
  }
  const count = Math.min(availableParallelism() + 1, MAX_LANES, Math.ceil(plan.tried.length / 2));
  await Promise.all(Array.from({ length: count }, work));
  return results;
}

export const distinct = (failures: readonly Failure[]): Failure[] => [
  ...new Map(failures.map((failure) => [JSON.stringify(failure), failure])).values(),
];

export interface Counts {
  readonly prefabs: number;
  readonly rendered: number;
  readonly placeholders: number;
  readonly popups: number;
  readonly opened: number;
  readonly saved: number;
}

export const hasPassed = (
  { stages, failures }: TrialResult,
  begun: TrialStage,
  ...others: TrialStage[]
): boolean =>
  stages.includes(begun) &&
  !failures.some(({ stage }) => [begun, ...others].some((each) => each === stage));

export function countsOf(results: readonly TrialResult[]): Counts {
  const count = (holds: (result: TrialResult) => boolean): number =>
    results.filter((result) => 'entry' in result.tried && holds(result)).length;
  return {
    prefabs: count(() => true),
    rendered: count((each) => hasPassed(each, 'render') && !each.placeholders.includes('render')),
    placeholders: count(
      (each) => hasPassed(each, 'render') && each.placeholders.includes('render'),
    ),
    popups: count(({ tried }) => 'entry' in tried && popupCodeOf(tried.entry) !== ''),
    opened: count((each) => hasPassed(each, 'open')),
    saved: count((each) => hasPassed(each, 'open', 'save')),
  };
}
