// A set's problems, and where each is written.
import type { Catalog } from '../../prefab/catalog';
import { checkAssets } from '../../prefab/checks/assets';
import { type FileProblem, findingOfFile } from '../../prefab/checks/file-problem';
import type { Finding } from '../../prefab/checks/problem';
import { checkPrefabs } from '../../prefab/checks/set';
import { type PrefabEntry, prefabName } from '../../prefab/fields';
import type { ComponentSet } from '../../set/files/component-set';
import { partsOn } from '../../set/parts';
import type { Place, Places } from '../input/places';

/** The shape that `check --json` prints, which programs rely on. */
export interface Reported extends Pick<Finding, 'severity' | 'rule' | 'path' | 'message'>, Place {
  /** Empty for a problem of a file, a component, a style or a global interaction. */
  readonly prefab: string;
  /** Present if the cause is in another file than the prefab's own. */
  readonly prefabFile?: string;
}

export interface Found extends Finding {
  readonly entry?: PrefabEntry;
  readonly ofFile?: FileProblem;
}

export function catalogOf({ assets }: ComponentSet, base?: ComponentSet): Catalog {
  const prefabs = base?.prefabs.map(({ prefab }) => prefabName(prefab)) ?? [];
  return partsOn(assets, base && { ...base, prefabs }).catalog;
}

/** The problems of the whole set or, with `only`, those of some of its prefabs. */
export function findProblems(
  set: ComponentSet,
  only?: readonly PrefabEntry[],
  catalog = catalogOf(set),
): Found[] {
  const ofPrefabs = checkPrefabs(set.prefabs, catalog, only).map((problem) => ({
    ...problem,
    entry: set.prefabs[problem.index],
  }));
  if (only) return ofPrefabs;
  const ofFiles = set.fileProblems.map((ofFile) => ({ ...findingOfFile(ofFile), ofFile }));
  return [...ofFiles, ...checkAssets(set.assets), ...ofPrefabs];
}

async function placeOf({ entry, ofFile, path, line }: Found, places: Places): Promise<Place> {
  if (ofFile) return { file: ofFile.file, line: ofFile.line ?? 1 };
  if (entry) return places.inPrefab(entry, path, line);
  const [list, index, part] = path;
  const isOfAsset = list === 'components' || list === 'interactions' || list === 'styles';
  return isOfAsset ? places.inAsset(list, Number(index), part?.toString(), line) : {};
}

export async function withPlace(problem: Found, places: Places): Promise<Reported> {
  const { severity, rule, path, message, entry } = problem;
  const place = await placeOf(problem, places);
  const prefabFile = entry?.file === place.file ? undefined : entry?.file;
  return {
    severity,
    rule,
    prefab: entry ? prefabName(entry.prefab) : '',
    path,
    message,
    ...place,
    prefabFile,
  };
}
