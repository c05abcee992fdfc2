// A trial's failures, each with the file and line that are to blame.
import type { TestPage } from '../../document/test-page';
import type { Culprit, TrialSet, TrialStage } from '../../document/trial-protocol';
import { lineAt } from '../../prefab/checks/file-problem';
import { objectsIn, type PrefabEntry, prefabName } from '../../prefab/fields';
import { listOf } from '../../set/files/code-files';
import { BUNDLE_FILES } from '../../set/files/component-set';
import { entryJobOf } from '../../set/files/package-jobs';
import { keyOfJob } from '../../set/files/packages';
import { bundlePartOf } from '../../set/read/read-bundle';
import type { Place } from '../input/places';
import type { Failed } from './lane';
import type { Subject } from './subject';

/** The shape that `test --json` prints, which programs rely on. */
export interface Failure extends Place {
  /** A prefab's name, or a test page's. Empty for a failure of the whole set. */
  readonly prefab: string;
  readonly stage: TrialStage | 'read';
  readonly message: string;
  /** True if `file` is relative to the base set. */
  readonly inBase?: boolean;
}

export type TrialTarget = { readonly entry: PrefabEntry } | { readonly page: TestPage };

function placeOfCode(
  { set, places, base }: Subject,
  { role, name, part, line }: Extract<Culprit, { kind: 'code' }>,
): Pick<Failure, 'file' | 'line' | 'inBase'> {
  const list = listOf(role);
  const isOwn = objectsIn(set.assets[list]).some((each) => each.name === name);
  const place = (isOwn ? places : base?.places)?.inAsset(list, name, part, line);
  return place?.file === undefined || isOwn ? (place ?? {}) : { ...place, inBase: true };
}

function placeInBundle(
  { set }: Subject,
  { role, name }: Extract<Culprit, { kind: 'code' }>,
): Place {
  const list = listOf(role);
  const beside = set.prefabs.find(({ file }) => file !== undefined && bundlePartOf(file))?.file;
  const isOwn = objectsIn(set.assets[list]).some((each) => each.name === name);
  return isOwn && beside !== undefined
    ? { file: beside.replace(/[^/]*$/, BUNDLE_FILES[list]) }
    : {};
}

function placeOfPage({ set: { shared } }: Subject, { file }: TestPage, dropId?: string): Place {
  const text = shared?.files.find(({ path }) => path === file)?.text;
  if (!shared || file === undefined || text === undefined) return {};
  const at =
    dropId === undefined
      ? 0
      : text.search(new RegExp(`"id"\\s*:\\s*"${dropId.replace(/\W/g, '')}"`));
  return { file: shared.folder + file, line: lineAt(text, Math.max(0, at)) };
}

export async function locateFailure(
  subject: Subject,
  tried: TrialTarget,
  { stage, message, culprit }: Failed,
): Promise<Failure> {
  const name = 'page' in tried ? tried.page.name : prefabName(tried.entry.prefab);
  const failure = { prefab: stage === 'setup' ? '' : name, stage, message };
  if (culprit?.kind === 'file') return { ...failure, file: culprit.path };
  if (culprit?.kind === 'code') {
    const place = placeOfCode(subject, culprit);
    // A bundle's code has no file of its own.
    const where =
      place.file === undefined && culprit.part
        ? ` (line ${culprit.line ?? 1} of its ${culprit.part})`
        : '';
    return {
      ...failure,
      message: message + where,
      ...(place.file === undefined ? placeInBundle(subject, culprit) : place),
    };
  }
  if ('page' in tried)
    return {
      ...failure,
      ...placeOfPage(subject, tried.page, culprit?.kind === 'drop' ? culprit.id : undefined),
    };
  if (culprit?.kind !== 'popup')
    return { ...failure, ...(await subject.places.inPrefab(tried.entry, [])) };
  const place = await subject.places.inPrefab(tried.entry, ['beforeCreate'], culprit.line);
  const where =
    place.line === undefined && culprit.line ? ` (line ${culprit.line} of the pop-up)` : '';
  return { ...failure, message: message + where, ...place };
}

/** The failures from before any trial: files that could not be read, and a bundle that could not be built. */
export function failuresOfSet({ set, base }: Subject, builds: TrialSet['builds']): Failure[] {
  const broken = set.fileProblems.filter(({ rule }) => rule === 'broken-file');
  return [
    ...broken.map(({ file, line, message }): Failure => ({
      prefab: '',
      stage: 'read',
      message,
      file,
      line,
    })),
    ...[set, base?.set].flatMap((each): Failure[] => {
      const job = entryJobOf(each?.assets);
      const build = job && builds[keyOfJob(job)];
      if (build?.state !== 'failed') return [];
      return [
        {
          prefab: '',
          stage: 'setup',
          message: build.text,
          file: each?.assets.entry?.path,
          inBase: each === set ? undefined : true,
        },
      ];
    }),
  ];
}

export const linkToFailure = ({ places, base }: Subject, failure: Failure): string | undefined =>
  (failure.inBase ? base?.places : places)?.linkTo(failure);

/** Groups failures with the same cause, such as a component that many prefabs use. */
export function groupedByCause(failures: readonly Failure[]): [Failure, ...Failure[]][] {
  const groups = new Map<string, [Failure, ...Failure[]]>();
  for (const failure of failures) {
    const key = JSON.stringify([failure.message, failure.file, failure.line]);
    if (!groups.get(key)?.push(failure)) groups.set(key, [failure]);
  }
  return [...groups.values()];
}

export const STAGE_WORDS: Record<Failure['stage'], string> = {
  read: 'while reading',
  setup: 'while loading',
  render: 'on the canvas',
  open: 'as its pop-up opened',
  save: 'in its pop-up',
  result: 'after its pop-up',
  play: 'in Play',
  page: 'as a test page',
};
