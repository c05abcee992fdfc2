// What a save has to do for each prefab, and in which file.
import { holdsCopyOf } from '../../../prefab/changes/embedded';
import { popupCodeOf } from '../../../prefab/changes/same-popup';
import { sameMeaning } from '../../../prefab/changes/sameness';
import { type PrefabEntry, prefabName } from '../../../prefab/fields';
import { viewPrefab } from '../../../prefab/views';
import { prefabPathNamer } from '../../write/source-paths';
import type { Target } from '../protocol';
import type { Revision } from '../revision';
import { isClassic } from '../trace/tracer';

export interface Task extends Target {
  /** The prefab's file after the save. */
  readonly to: string;
  /** For a new prefab that is a copy: the file of the original, which its own file starts from. */
  readonly model?: string;
  /** The prefabs that hold a whole copy of it. */
  readonly holders: readonly string[];
  /** Whether the files that import this prefab keep its current version. */
  readonly keepsOriginal?: boolean;
  readonly rewriteReason?: string;
}

const isInPartials = (path: string): boolean => /(^|\/)partials\/[^/]+$/i.test(path);

function modelFor(base: Revision, entry: PrefabEntry): string | undefined {
  const { structure } = viewPrefab(entry.prefab);
  const isModel = (other: PrefabEntry | undefined): boolean =>
    other !== undefined &&
    (prefabName(entry.prefab).startsWith(`${prefabName(other.prefab)} copy`) ||
      (popupCodeOf(entry) !== '' && popupCodeOf(entry) === popupCodeOf(other)) ||
      (structure.length > 0 && sameMeaning(structure, viewPrefab(other.prefab).structure)));
  // Reading a classic file is slow, so only files that contain the name are read.
  const stem = prefabName(entry.prefab).replace(/ copy( \d+)?$/, '');
  return base.entries
    .map(({ path }) => path)
    .find(
      (path) =>
        (!isClassic(path) || base.files.get(path)?.text.includes(stem)) &&
        isModel(base.read(path).entry),
    );
}

function holdersOf(base: Revision, path: string | undefined): string[] {
  const prefab =
    path !== undefined && base.importersOf(path).length > 0 && base.read(path).entry?.prefab;
  return prefab
    ? base.modulePaths.filter((other) =>
        holdsCopyOf(base.read(other).entry?.prefab ?? null, prefab),
      )
    : [];
}

export function tasksFor(
  base: Revision,
  targets: readonly Target[],
  updatesCopies: boolean,
): Task[] {
  const paths = base.entries.map(({ path }) => path);
  const isUsuallyClassic = paths.filter(isClassic).length * 2 > paths.length;
  const taken = [...paths];
  return targets.map((target) => {
    const { path, entry } = target;
    const holders = holdersOf(base, path);
    const task = {
      ...target,
      holders,
      keepsOriginal: holders.length > 0 && !(updatesCopies && entry),
    };
    if (!entry || (path !== undefined && entry.isPartial === isInPartials(path)))
      return { ...task, to: path ?? '' };
    const model = path === undefined ? modelFor(base, entry) : undefined;
    const like = path ?? model;
    const format = (like === undefined ? isUsuallyClassic : isClassic(like)) ? 'classic' : 'sdk';
    const to =
      base.folder +
      prefabPathNamer(
        format,
        taken.filter((other) => isInPartials(other) === entry.isPartial),
      )(entry);
    taken.push(to);
    return { ...task, to, model };
  });
}
